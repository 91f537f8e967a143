package org.panelbench.importer.facts;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Units;
import org.panelbench.importer.cells.Values;
import org.panelbench.spec.Range;

/** The ranges that ranges.tsv lists. */
final class RangeFacts {
    private static final List<Rule> RULES = Vocabulary.lines("ranges.tsv").stream()
            .map(line -> line.split("\t", -1))
            .map(cells -> new Rule(
                    new Field(
                            cells[0],
                            cells[1],
                            cells[2],
                            cells[4],
                            Double.parseDouble(cells[5]),
                            Double.parseDouble(cells[6])),
                    Scope.valueOf(cells[3])))
            .toList();

    private static final Pattern OVER_RAIL = Pattern.compile("(\\w+)\\+(0\\.\\d+)");

    private static final String LED_CURRENT = "/backlight/ledMa";
    /** A white LED drops less, so a forward voltage below this is that of a single one. */
    private static final double ONE_LED_VOLTS = 4.5;

    private RangeFacts() {}

    /** Which statements a field may come from. */
    private enum Scope {
        ANY,
        /** Any that gives limits rather than one figure. */
        LIMITS,
        ABSOLUTE,
        OPERATING,
        LCD,
        BACKLIGHT,
        /** The backlight, where it has no driver. */
        LEDS,
        OPTICS,
        ANGLE
    }

    private record Rule(Field field, Scope scope) {}

    static void read(List<Statement> statements, DraftBuilder draft) {
        List<Statement> surestFirst = statements.stream()
                .sorted(Comparator.comparing((Statement each) -> !each.inColumns())
                        .thenComparing(each -> !each.isUnder("optical")))
                .toList();
        for (Rule rule : RULES) {
            for (Statement statement : surestFirst) {
                if (!applies(rule, statement, statements, draft)) {
                    continue;
                }
                if (rule.field().pointer().equals(LED_CURRENT) && isOfOneString(statement, statements)) {
                    rule.field().leaveOut(draft, statement, "is for one string. Multiply it by the number of strings");
                } else if (read(rule, statement, draft)) {
                    break;
                }
            }
        }
    }

    /** A spec holds the current of all strings together. */
    private static boolean isOfOneString(Statement current, List<Statement> statements) {
        return Vocabulary.says(
                        "one string", current.fullName() + " " + current.row().note())
                || statements.stream()
                        .filter(each -> each.inOneTableWith(current) && each.is("/backlight/ledVolts"))
                        .map(each -> Amounts.largest(each.range("V")))
                        .anyMatch(volts -> volts != null && volts < ONE_LED_VOLTS);
    }

    /** θ12 is also a mere index; it is a position on a clock's face where there is a θ6 too. */
    private static boolean isTwelveOClock(Statement angle, List<Statement> statements) {
        return angle.is("12 o-clock") && statements.stream().anyMatch(each -> each.is("6 o-clock"));
    }

    /** Returns whether the field is settled. A sibling of a row that failed holds under other conditions. */
    private static boolean read(Rule rule, Statement statement, DraftBuilder draft) {
        Field field = rule.field();
        String printed = statement.row().unit();
        boolean optical = rule.scope() == Scope.OPTICS || rule.scope() == Scope.ANGLE;
        // Optical units are often mangled or merged away, and each of these figures has only one.
        boolean assumed = optical
                && statement.inColumns()
                && Units.name(printed).isEmpty()
                && !printed.matches("(?i).*(f.?l|lm|mcd).*");
        if (!assumed && !field.unit().isEmpty() && !statement.measures(field.unit())) {
            return false;
        }
        Range range = Amounts.range(statement, assumed ? field.unit() : printed, field.unit());
        if (range.isEmpty() && !statement.inColumns()) {
            return false;
        }
        if ((rule.scope() == Scope.LIMITS || rule.scope() == Scope.ABSOLUTE) && !range.hasLimit()) {
            return false;
        }
        if (optical && range.max() != null && range.min() == null && range.typ() == null) {
            field.leaveOut(draft, statement, "has only a maximum, so its columns may be out of step");
        } else if (field.putRange(draft, range, statement) && rule.scope() == Scope.LEDS) {
            draft.note(
                    field.pointer(), "Printed as " + statement.quote() + ". It may be per string or for all strings.");
        }
        Matcher overRail = OVER_RAIL.matcher(statement.row().max().replaceAll("\\s", ""));
        if (field.pointer().equals("/ratings/signalVolts")
                && overRail.matches()
                && draft.at("/supplies").findValuesAsText("name").contains(overRail.group(1))) {
            draft.set("/ratings/signalOverRail", overRail.group(1));
            new Field("/ratings/signalOverRailVolts", field.group(), "Signal voltage above " + overRail.group(1))
                    .put(draft, Values.parse(overRail.group(2)), statement);
        }
        return !range.isEmpty();
    }

    private static boolean applies(Rule rule, Statement statement, List<Statement> statements, DraftBuilder draft) {
        String term = rule.field().pointer();
        boolean operating = statement.inColumns() && !statement.absolute();
        return switch (rule.scope()) {
            case ANY, LIMITS -> statement.is(term);
            case ABSOLUTE -> statement.absolute() && statement.is(term);
            case OPERATING -> operating && statement.is(term);
            case LCD -> operating && !statement.backlight() && statement.is(term);
            case BACKLIGHT -> operating && statement.backlight() && Vocabulary.says(term, statement.fullName());
            case LEDS -> operating && statement.backlight() && statement.is(term) && !SupplyFacts.hasDriver(draft);
            case OPTICS ->
                statement.is(term)
                        && (statement.isUnder("optical") || statement.is("lcd") || !statement.isUnder("backlight"));
            case ANGLE ->
                statement.inColumns()
                        && Vocabulary.says("viewing angle", statement.row().band() + " " + statement.name())
                        && (Vocabulary.says(term, statement.fullName())
                                || (term.equals("/optics/viewUpDeg") && isTwelveOClock(statement, statements)));
        };
    }
}
