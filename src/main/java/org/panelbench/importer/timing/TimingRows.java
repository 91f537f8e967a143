package org.panelbench.importer.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Units;
import org.panelbench.importer.document.Wording;
import org.panelbench.spec.Range;

/** Tells from its words, symbol and unit which figure a row of limits gives. */
final class TimingRows {
    static final Wording WORDS = new Wording(TimingRows.class);

    private static final List<String> PARTS = List.of("front", "back", "blank", "sum", "active", "sync", "total");

    private static final Pattern WORDS_AND_SYMBOL =
            Pattern.compile("((?![Tt][hvHVdbc])\\S*[a-z]{4}.*?)(?: ([tTfF1]\\S{1,4}(?<![a-z]me|erm|otal|ront)|-))?");
    private static final Pattern WITH_ALTERNATIVE = Pattern.compile("^([\\d.]+)\\s?\\(\\d\\d[\\d.]*\\)$");

    /** In clocks or lines. A longer "period" is the whole line or frame, whatever its symbol. */
    private static final int LONGEST_SYNC = 256;

    private TimingRows() {}

    static Stream<Figure> figures(LimitRow printed) {
        LimitRow row = tidied(printed);
        return WORDS.occurs("other", Texts.withoutNotes(row.label()))
                ? Stream.of()
                : unstacked(row).flatMap(each -> figure(each).stream()).filter(figure -> !figure.range()
                        .isEmpty());
    }

    /** Words in the symbol column belong to the label. Of "1125 (1350)", the second is for another rate. */
    private static LimitRow tidied(LimitRow row) {
        Matcher worded = WORDS_AND_SYMBOL.matcher(row.symbol());
        boolean split = worded.matches();
        return new LimitRow(
                row.passage(),
                row.band(),
                split
                        ? Stream.concat(row.labels().stream(), Stream.of(worded.group(1)))
                                .toList()
                        : row.labels(),
                split ? Objects.toString(worded.group(2), "") : row.symbol(),
                row.condition(),
                row.unit(),
                first(row.min()),
                first(row.typ()),
                first(row.max()),
                row.note(),
                row.set(),
                row.setTitle(),
                row.place());
    }

    private static String first(String cell) {
        return WITH_ALTERNATIVE.matcher(cell).replaceFirst("$1");
    }

    /** One row may give a period twice, line by line: in microseconds and in clocks. */
    private static Stream<LimitRow> unstacked(LimitRow row) {
        List<String> units = List.of(row.unit().split(" ", -1));
        if (units.size() < 2 || row.typ().lines().count() != units.size()) {
            return Stream.of(row);
        }
        return IntStream.range(0, units.size())
                .mapToObj(at -> new LimitRow(
                        row.passage(),
                        row.band(),
                        row.labels(),
                        row.symbol(),
                        row.condition(),
                        units.get(at),
                        line(row.min(), at, units.size()),
                        line(row.typ(), at, units.size()),
                        line(row.max(), at, units.size()),
                        row.note(),
                        row.set(),
                        row.setTitle(),
                        row.place()));
    }

    private static String line(String cell, int at, int count) {
        List<String> lines = cell.lines().toList();
        return lines.size() == count ? lines.get(at) : "-";
    }

    private static Optional<Figure> figure(LimitRow row) {
        String words = row.label() + " " + row.symbol();
        String axis = axis(row);
        boolean clock = WORDS.occurs("clock", words) && axis.isEmpty();
        return switch (Units.name(row.unit())) {
            case "MHz" ->
                when(
                        WORDS.occurs("clock", words)
                                || words.isBlank()
                                || row.label().equalsIgnoreCase("frequency"),
                        Field.CLOCK,
                        row.range("MHz"),
                        row);
            case "kHz" ->
                clock
                        ? when(true, Field.CLOCK, row.range("MHz"), row)
                        : when(axis.equals("H"), Field.LINE, row.range("kHz"), row);
            case "Hz" -> when(axis.equals("V"), Field.REFRESH, row.range("Hz"), row);
            case "ns" -> clock && WORDS.occurs("period", words) ? Optional.of(fromPeriod(row)) : Optional.empty();
            case "", "h" -> count(row, axis);
            default -> Optional.empty();
        };
    }

    private static Optional<Figure> when(boolean fits, Field field, Range range, LimitRow row) {
        return fits ? Optional.of(new Figure(field, range, row, "")) : Optional.empty();
    }

    private static Figure fromPeriod(LimitRow row) {
        Range ns = row.range("ns");
        // Some makers put the longest period under "Min", beside the lowest frequency.
        Range rising = ns.low() > ns.high() ? new Range(/* min= */ ns.max(), ns.typ(), /* max= */ ns.min()) : ns;
        Range mhz = new Range(megahertz(rising.max()), megahertz(rising.typ()), megahertz(rising.min()));
        return new Figure(Field.CLOCK, mhz, row, "Computed from the clock period, " + rising.text("ns") + ".");
    }

    private static @Nullable Double megahertz(@Nullable Double ns) {
        return ns == null || ns <= 0 ? null : Math.round(1e6 / ns) / 1e3;
    }

    private static Optional<Figure> count(LimitRow row, String named) {
        String byUnit = either("unit", row.unit());
        String axis = named.isEmpty() ? byUnit : named;
        String part = part(row);
        if (axis.isEmpty() || part.isEmpty() || (named.isEmpty() && WORDS.occurs("clock", row.label()))) {
            return Optional.empty();
        }
        Field field = Field.of(axis, part.toUpperCase(Locale.ROOT));
        Figure figure = new Figure(field, row.range(), row, "");
        if (field.isActive()) {
            List<Double> values = figure.values().stream().distinct().toList();
            return Optional.of(
                    values.size() == 1 ? new Figure(field, new Range(null, values.get(0), null), row, "") : figure);
        }
        // In text, a value that spanned the columns lands in the first, where it is no minimum.
        boolean spanned =
                row.place().page() == 0 && row.typ().isEmpty() && row.max().isEmpty();
        boolean otherUnit =
                !byUnit.isEmpty() && !byUnit.equals(axis) && !(part.equals("total") && figure.isPlausible());
        return spanned || otherUnit ? Optional.empty() : Optional.of(figure);
    }

    /** "H", "V" or empty. The words nearest to the values count first. */
    private static String axis(LimitRow row) {
        return Stream.of(
                        innermostFirst(row).stream().map(label -> either("word", label)),
                        Stream.of(either("symbol", symbol(row)), either("word", row.band())))
                .flatMap(axes -> axes)
                .filter(axis -> !axis.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String either(String kind, String text) {
        boolean h = kind.equals("word") ? WORDS.occurs("h-word", text) : WORDS.is("h-" + kind, text);
        boolean v = kind.equals("word") ? WORDS.occurs("v-word", text) : WORDS.is("v-" + kind, text);
        return h == v ? "" : h ? "H" : "V";
    }

    private static String part(LimitRow row) {
        String bySymbol = PARTS.stream()
                .filter(part -> !part.equals("sum") && WORDS.is(part + "-symbol", symbol(row)))
                .findFirst()
                .orElse("");
        String byWords = innermostFirst(row).stream()
                .flatMap(label -> PARTS.stream().filter(part -> WORDS.occurs(part + "-word", label)))
                .findFirst()
                .orElse("");
        // Every part of a line is called a period by someone.
        Range range = row.range();
        boolean tooLong = bySymbol.equals("sync") && (range.typ() == null ? range.low() : range.typ()) > LONGEST_SYNC;
        boolean vague = byWords.isEmpty() || (byWords.equals("total") && !bySymbol.isEmpty() && !tooLong);
        return vague ? bySymbol : byWords.equals("sum") ? "total" : byWords;
    }

    private static String symbol(LimitRow row) {
        boolean inLabel = row.symbol().isEmpty() && !row.labels().isEmpty();
        String symbol = inLabel ? row.labels().get(row.labels().size() - 1) : row.symbol();
        return inLabel && symbol.length() > 5 ? "" : symbol.replace(" ", "");
    }

    private static List<String> innermostFirst(LimitRow row) {
        List<String> labels = new ArrayList<>();
        row.labels().forEach(label -> labels.add(0, label));
        return labels;
    }
}
