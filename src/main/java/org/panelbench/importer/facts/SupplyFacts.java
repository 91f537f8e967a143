package org.panelbench.importer.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Texts;
import org.panelbench.spec.Names;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** The power rails. An absolute maximum rating never becomes an operating range. */
final class SupplyFacts {
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z][\\w+-]{1,11}");
    private static final Pattern SYMBOL_IN_LABEL = Pattern.compile("\\b(?:LED_|[AD]|IO)?V[A-Z_]{2,5}\\d{0,2}\\b");
    /** An operating range is narrow; a rating starts at or below zero. */
    private static final double LEAST_VOLTS = 0.8;

    private final DraftBuilder draft;
    private final List<Rail> rails = new ArrayList<>();

    private SupplyFacts(DraftBuilder draft) {
        this.draft = draft;
    }

    private record Rail(int index, String name, Statement from) {
        Field field(String field, String label, String unit, double low, double high) {
            return new Field("/supplies/" + index + "/" + field, "Supplies", name + " " + label, unit, low, high);
        }
    }

    static void read(List<Statement> statements, DraftBuilder draft) {
        SupplyFacts facts = new SupplyFacts(draft);
        List<Statement> rows = statements.stream().filter(Statement::inColumns).toList();
        List<Statement> operating =
                rows.stream().filter(each -> !each.absolute()).toList();
        rows.stream().filter(each -> isRail(each, operating)).forEach(facts::addRail);
        for (Rail rail : facts.rails) {
            List<Statement> own =
                    operating.stream().filter(each -> facts.belongs(each, rail)).toList();
            facts.loads(rail, own);
            facts.first(rail.field("inrushAmps", "inrush", "A", 0.01, 50), own, "inrush");
            facts.first(rail.field("rippleMv", "ripple", "mV", 1, 2500), own, "ripple");
            facts.rating(rail, statements);
        }
    }

    static boolean hasDriver(DraftBuilder draft) {
        return draft.at("/supplies").findValuesAsText("feeds").contains("backlight") || draft.has("/backlight/pwmHz");
    }

    private static boolean isRail(Statement row, List<Statement> operating) {
        if (!row.is("supply") || !row.measures("V") || row.is("/logic/highVolts") || row.is("/logic/lowVolts")) {
            return false;
        }
        Range volts = row.range("V");
        if (row.absolute()
                || (volts.min() != null && volts.low() < LEAST_VOLTS && volts.high() > -LEAST_VOLTS)
                || (volts.min() == null && volts.typ() == null)) {
            return false;
        }
        // Without a driver, what a backlight table calls its supply is the LEDs' forward voltage.
        return !row.backlight()
                || (!row.is("led string")
                        && operating.stream().anyMatch(other -> other.backlight() && other.is("driver")));
    }

    private void addRail(Statement row) {
        String name = name(row);
        if (rails.stream().anyMatch(rail -> Names.plain(rail.name()).equals(Names.plain(name)))) {
            return;
        }
        Rail rail = new Rail(rails.size(), name, row);
        Field volts = rail.field("volts", "voltage", "V", -30, 60);
        Range range = row.range("V");
        if (!LimitRow.ordered(range) || !volts.isPlausible(range)) {
            draft.gap(
                    "/supplies",
                    name + " voltage",
                    row.quote() + " is out of order or implausible.",
                    row.row().place());
            return;
        }
        rails.add(rail);
        draft.set("/supplies/" + rail.index(), Map.of("name", name));
        draft.set("/supplies/" + rail.index() + "/feeds", row.backlight() ? Supply.Feeds.BACKLIGHT : Supply.Feeds.LCD);
        volts.putRange(draft, range, row);
    }

    private static String name(Statement row) {
        String symbol = Texts.withoutNotes(row.row().symbol()).replaceAll("\\(.*\\)| |- ?(VSS|GND)", "");
        if (SYMBOL.matcher(symbol).matches()) {
            return symbol;
        }
        Matcher inLabel = SYMBOL_IN_LABEL.matcher(row.row().label());
        if (inLabel.find()) {
            return inLabel.group();
        }
        return row.backlight() ? "Backlight" : "LCD";
    }

    /** By its symbol, as IDD belongs to VDD; or else as the only rail of its kind, in its table or at all. */
    private boolean belongs(Statement row, Rail rail) {
        List<Rail> named = rails.stream().filter(each -> isNamedFor(row, each)).toList();
        if (!named.isEmpty()) {
            return named.equals(List.of(rail));
        }
        List<Rail> alike = rails.stream()
                .filter(each -> each.from().backlight() == row.backlight())
                .toList();

        return alike.equals(List.of(rail))
                && (row.inOneTableWith(rail.from()) || row.absolute() || (row.backlight() && row.is("backlight")));
    }

    private static boolean isNamedFor(Statement row, Rail rail) {
        String symbol = Names.plain(row.row().symbol());
        String name = Names.plain(rail.name());
        return symbol.length() > 2
                && name.length() > 2
                && (symbol.substring(1).equals(name) || symbol.substring(1).equals(name.substring(1)));
    }

    private void loads(Rail rail, List<Statement> own) {
        load(rail.field("amps", "current", "A", 0, 30), own, "amps");
        load(rail.field("watts", "power", "W", 0, 800), own, "watts");
    }

    /** Of several operating points, the typical value is the first one's and the maximum is the worst. */
    private void load(Field field, List<Statement> own, String term) {
        List<Statement> all = own.stream()
                .filter(each -> each.is(term) && each.measures(field.unit()))
                .filter(each -> !each.is("led string"))
                .toList();
        // A second table repeats the first, or is about something else.
        List<Statement> points =
                all.stream().filter(each -> each.inOneTableWith(all.get(0))).toList();
        if (points.isEmpty()) {
            return;
        }
        Range first = points.get(0).range(field.unit());
        List<Range> ranges =
                points.stream().map(each -> each.range(field.unit())).toList();
        Double worst = ranges.stream()
                .map(Range::max)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
        boolean covers =
                worst != null && ranges.stream().allMatch(range -> range.typ() == null || range.typ() <= worst);
        Range range = points.size() == 1 ? first : new Range(null, first.typ(), covers ? worst : null);
        if (field.putRange(draft, range, points.get(0)) && points.size() > 1) {
            draft.note(
                    field.pointer(),
                    "Typical is the first and maximum the worst of "
                            + points.stream().map(Statement::quote).collect(Collectors.joining(", ")) + ".");
        }
    }

    private void first(Field field, List<Statement> own, String term) {
        own.stream()
                .filter(each -> each.is(term) && each.measures(field.unit()))
                .findFirst()
                .ifPresent(row -> field.putRange(draft, row.range(field.unit()), row));
    }

    private void rating(Rail rail, List<Statement> statements) {
        List<Statement> ratings = statements.stream()
                .filter(each -> each.absolute()
                        && each.is("supply")
                        && !each.is("signal input")
                        && each.range("V").hasLimit())
                .filter(each -> each.backlight() == rail.from().backlight())
                .toList();
        List<Statement> named = ratings.stream()
                .filter(each -> Names.plain(name(each)).equals(Names.plain(rail.name())))
                .toList();
        boolean onlyPair = ratings.size() == 1 && belongs(ratings.get(0), rail);
        if (named.isEmpty() && !onlyPair) {
            return;
        }
        Statement rating = (named.isEmpty() ? ratings : named).get(0);
        Field field = rail.field("absoluteVolts", "absolute maximum", "V", -50, 80);
        Range volts = rail.from().range("V");
        Range limits = rating.range("V");
        if (Stream.of(volts.min(), volts.typ(), volts.max()).allMatch(value -> value == null || limits.allows(value))) {
            field.putRange(draft, new Range(limits.min(), null, limits.max()), rating);
        } else {
            field.leaveOut(draft, rating, "does not hold the operating range");
        }
    }
}
