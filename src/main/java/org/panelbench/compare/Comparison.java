package org.panelbench.compare;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Panel;

/**
 * Panels side by side: groups of rows, with a cell per panel.
 *
 * @param differencesOnly rows in which all panels agree have been left out
 */
public record Comparison(List<Panel> panels, @Nullable Panel baseline, boolean differencesOnly, List<Group> groups) {
    private static final List<Measure> KEY_FIGURES = List.of(
            BodyRows.DIAGONAL,
            BodyRows.DENSITY,
            OpticsRows.LUMINANCE,
            OpticsRows.CONTRAST,
            TimingRows.TOP_REFRESH,
            PowerRows.TOTAL);

    private static final Pattern BOUND = Pattern.compile("\\.(min|typ|max)$");
    private static final Pattern MODE_NAME = Pattern.compile("^modes\\..*(\\.\\w+)$");
    /** The greatest ratio of diagonals that still counts as one size. */
    private static final double LIKE_SIZE = 1.1;

    public record Group(String title, List<Row> rows) {}

    public static Comparison of(List<Panel> panels) {
        return of(panels, Choices.DEFAULT);
    }

    public static Comparison of(List<Panel> panels, Choices choices) {
        Optional<Panel> baseline = panels.stream()
                .filter(panel -> panel.key().equals(choices.baseline()))
                .findFirst();
        return of(panels, baseline.orElse(null), choices.differencesOnly());
    }

    /** A lone panel differs from nothing, so it keeps all its rows and has no baseline. */
    public static Comparison of(List<Panel> panels, @Nullable Panel against, boolean hideEqualRows) {
        Panel baseline = panels.size() > 1 ? against : null;
        boolean differencesOnly = panels.size() > 1 && hideEqualRows;
        List<Group> groups = new ArrayList<>();
        measures(panels).forEach((title, measures) -> {
            List<Row> rows = measures.stream()
                    .flatMap(measure -> row(measure, panels, baseline).stream())
                    .filter(row -> !differencesOnly || row.differs())
                    .toList();
            if (!rows.isEmpty()) {
                groups.add(new Group(title, rows));
            }
        });
        return new Comparison(List.copyOf(panels), baseline, differencesOnly, List.copyOf(groups));
    }

    /** The few rows that sum a panel up. */
    public static List<Row> keyFigures(List<Panel> panels) {
        return KEY_FIGURES.stream()
                .flatMap(measure -> row(measure.always(), panels, null).stream())
                .toList();
    }

    /** The basic rows and the key figures, whether or not the panels agree in them. */
    public List<Row> essentials() {
        return measures(panels).values().stream()
                .flatMap(List::stream)
                .filter(measure -> measure.essential() || KEY_FIGURES.contains(measure))
                .flatMap(measure -> row(measure, panels, baseline).stream())
                .toList();
    }

    public Stream<Row> rows() {
        return groups.stream().flatMap(group -> group.rows().stream());
    }

    /** The row that shows the value at a {@link Finding.Value} path, or else the first row of that part of the spec. */
    public Optional<Row> rowAt(String panelKey, String path) {
        int column = panels.stream().map(Panel::key).toList().indexOf(panelKey);
        for (String place = general(path); column >= 0 && !place.isEmpty(); ) {
            String prefix = place + ".";
            Optional<Row> found = rows().filter(
                            row -> (general(row.cells().get(column).reading().path()) + ".").startsWith(prefix))
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
            place = place.substring(0, Math.max(0, place.lastIndexOf('.')));
        }
        return Optional.empty();
    }

    /** The panel's name at the head of its column. */
    public String heading(Panel panel) {
        return panel.title() + (panel.equals(baseline) ? " (baseline)" : "");
    }

    /** How to read the marks of {@link Cell#text}. */
    public String legend() {
        return "A value is typical, with its limits beside it. Best is marked only among figures that are alike,"
                + " and for power and weight only among panels of about one size."
                + (baseline == null ? "" : " Signed amounts are differences from " + baseline.title() + ".");
    }

    /** A sentence for each figure that was converted or left out of a ranking. */
    public List<String> caveats(List<Row> among) {
        return among.stream()
                .flatMap(row -> IntStream.range(0, panels.size()).boxed().flatMap(column -> Stream.of(
                                row.cells().get(column).unlike(),
                                row.cells().get(column).reading().conversion())
                        .filter(sentence -> !sentence.isEmpty())
                        .map(sentence -> row.label() + ", " + panels.get(column).model() + ". " + sentence)))
                .toList();
    }

    /** One row serves a range's three bounds and all of a panel's modes. */
    private static String general(String path) {
        return MODE_NAME.matcher(BOUND.matcher(path).replaceFirst("")).replaceFirst("modes$1");
    }

    private static Optional<Row> row(Measure measure, List<Panel> panels, @Nullable Panel baseline) {
        List<Reading> readings = panels.stream().map(measure.read()).toList();
        boolean said = readings.stream()
                .anyMatch(reading -> reading.state().hasValue() || reading.state() == Reading.State.TBD);
        if (panels.isEmpty() || !(said || measure.essential())) {
            return Optional.empty();
        }
        Reading base = baseline == null ? null : readings.get(panels.indexOf(baseline));
        List<Cell> cells = Ranking.cells(readings, measure.better(), base);
        if (measure.better() == Measure.Better.LOWER_FOR_ITS_SIZE && sizesDiffer(panels, cells)) {
            cells = cells.stream()
                    .map(cell -> cell.withoutBest("None is marked best: the panels differ in size."))
                    .toList();
        }
        if (measure.better() != Measure.Better.HIGHER && partLosesToWhole(cells)) {
            cells = cells.stream()
                    .map(cell -> cell.withoutBest("None is marked best: a figure that leaves nothing out is lower."))
                    .toList();
        }
        return Optional.of(new Row(measure.label(), measure.derived(), cells));
    }

    /** The lowest power without a driver's losses, say, is not the best where a panel takes less with them. */
    private static boolean partLosesToWhole(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> cell.best() && !cell.reading().method().isEmpty())
                .flatMap(cell -> Stream.ofNullable(cell.reading().figure().typ()))
                .anyMatch(part -> cells.stream()
                        .filter(cell -> cell.reading().method().isEmpty())
                        .flatMap(cell ->
                                Stream.ofNullable(cell.reading().figure().typ()))
                        .anyMatch(whole -> whole <= part));
    }

    /** Among the panels that take part in the ranking and whose diagonal is known. */
    private static boolean sizesDiffer(List<Panel> panels, List<Cell> cells) {
        DoubleSummaryStatistics inches = IntStream.range(0, panels.size())
                .filter(column -> cells.get(column).isAlike())
                .mapToObj(column -> BodyRows.DIAGONAL
                        .read()
                        .apply(panels.get(column))
                        .figure()
                        .typ())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return inches.getCount() > 1 && inches.getMax() > inches.getMin() * LIKE_SIZE;
    }

    private static Map<String, List<Measure>> measures(List<Panel> panels) {
        Map<String, List<Measure>> all = new LinkedHashMap<>();
        all.put("Display", BodyRows.display());
        all.put("Optics", OpticsRows.flat());
        all.put("Power", PowerRows.totals());
        all.put("Interface", LinkRows.link());
        all.put("Timing", TimingRows.rows());
        all.put("Mechanical", BodyRows.mechanical());
        all.put("Construction", BodyRows.construction());
        all.put("Supplies", PowerRows.rails(panels));
        all.put("Backlight", PowerRows.backlight());
        all.put("Power sequence", SequenceRows.rows(panels));
        all.put("Connectors and straps", LinkRows.wiring(panels));
        all.put("Signal levels", LinkRows.levels());
        all.put("Colour", OpticsRows.colour());
        all.put("3D", OpticsRows.stereo());
        all.put("Absolute maximum ratings", BodyRows.ratings());
        all.put("Reliability tests", FactRows.rows(panels, "reliability", Panel::reliability));
        all.put("Standards", FactRows.rows(panels, "standards", Panel::standards));
        all.put("Packing", BodyRows.packing());
        all.put("Other facts", FactRows.rows(panels, "facts", Panel::facts));
        all.put("Datasheet", BodyRows.datasheet());
        return all;
    }
}
