package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.fit.swap.Swap;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Pin;

/** The verdict of a swap, the connectors drawn against each other, and the findings, whose numbers mark the pins. */
public final class SwapFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final TextStyle SMALL = TextStyle.of(11);
    private static final double GUTTER = 48;
    private static final double LEAST_PITCH = 17;
    private static final double LABEL = 62;
    private static final double WIRE = 36;

    private static final double NAMES = 200;

    /** The places in a spec, as in {@link Finding.Value}, that a board is built for. */
    private static final Pattern BOARD_VALUES = Pattern.compile("link\\.(type|channels|mappings|laneRatesGbps)"
            + "|display\\.(pixels|bitsPerColor)|modes\\..*\\.(refreshHz|clockMHz)|supplies\\..*\\.(volts|amps)"
            + "|backlight\\.(kind|pwmHz)|connectors\\..*\\.part|mechanical\\.outlineMm");

    private SwapFigure() {}

    /** The id of the pins and the line that belong to a finding. */
    public static String id(Swap swap, Finding finding) {
        return "finding-" + swap.findings().indexOf(finding);
    }

    public static Drawing of(Swap swap, String selected, double width) {
        List<Drawing> parts = new ArrayList<>(List.of(banner(swap, width)));
        // The main connector leads; the findings follow it closely, so that both are in view.
        swap.matings().stream().limit(1).forEach(mating -> parts.add(mating(swap, mating, selected, width)));
        parts.add(findings(swap, selected, width));
        swap.matings().stream().skip(1).forEach(mating -> parts.add(mating(swap, mating, selected, width)));
        if (swap.matings().isEmpty()) {
            parts.add(sideBySide(swap, width));
        }
        return Drawing.stack(parts, 10);
    }

    /** Where no pins meet, what a bridge or a new board would have to make up for. */
    private static Drawing sideBySide(Swap swap, double width) {
        Sketch sketch = new Sketch();
        double column = Math.min(400, (width - NAMES) / 2);
        List<String> heads = List.of(
                "Board, made for " + swap.from().model(), "Panel, " + swap.to().model());
        double y = line(sketch, 10, column, "What differs", heads, TEXT.strong());
        for (Row row : Comparison.of(List.of(swap.from(), swap.to())).rows().toList()) {
            if (row.differs()
                    && row.cells().stream()
                            .anyMatch(cell -> concernsBoard(cell.reading().path()))) {
                List<String> values =
                        row.cells().stream().map(cell -> cell.reading().text()).toList();
                y = line(sketch, y, column, row.title(), values, TEXT);
            }
        }
        return sketch.finish(width, y);
    }

    private static boolean concernsBoard(String path) {
        return BOARD_VALUES.matcher(path).matches();
    }

    private static double line(
            Sketch sketch, double y, double column, String name, List<String> values, TextStyle style) {
        double bottom = sketch.paragraph(6, y, NAMES - 16, name, style);
        for (int i = 0; i < values.size(); i++) {
            bottom = Math.max(bottom, sketch.paragraph(NAMES + i * column, y, column - 12, values.get(i), style));
        }
        sketch.line(0, bottom + 4, NAMES + 2 * column, bottom + 4, Pen.of(Ink.LINE, 0.5));
        return bottom + 9;
    }

    private static Drawing banner(Swap swap, double width) {
        Ink ink =
                switch (swap.verdict()) {
                    case DROP_IN -> Ink.OK;
                    case NEEDS_CHANGES -> Ink.WARNING;
                    case WILL_DAMAGE, INCOMPATIBLE -> Ink.ERROR;
                    case CANNOT_TELL -> Ink.MUTED;
                };
        Sketch sketch = new Sketch();
        sketch.rounded(new Box(1, 1, width - 2, 48), 6, new Paint.Faded(ink, 0.1), Pen.of(ink, 1));
        sketch.text(16, 25, swap.verdict().label(), TextStyle.of(20).strong().in(ink));
        sketch.text(200, 16, TEXT.strong().clipped(swap.title(), width - 210), TEXT.strong());
        sketch.text(200, 34, "Findings: " + Finding.summary(swap.findings()), TEXT);
        return sketch.finish(width, 50);
    }

    private static Drawing findings(Swap swap, String selected, double width) {
        Sketch sketch = new Sketch();
        double y = 2;
        int number = 1;
        for (Finding finding : swap.findings()) {
            double height = TEXT.wrapped(finding.message(), width - 104).size() * TEXT.lineHeight();
            Box box = new Box(0, y - 2, width, height + 4);
            if (id(swap, finding).equals(selected)) {
                sketch.rounded(box, 4, new Paint.Faded(Ink.ACCENT, 0.18), null);
            }
            sketch.text(
                    6,
                    y + TEXT.lineHeight() / 2,
                    number++ + "  " + Names.of(finding.severity()),
                    TEXT.strong().in(ink(finding)));
            y = sketch.paragraph(100, y, width - 104, finding.message(), TEXT) + 5;
            sketch.hit(box, id(swap, finding), finding.code());
        }
        return sketch.finish(width, y);
    }

    private static Drawing mating(Swap swap, Swap.Mating mating, String selected, double width) {
        Sketch sketch = new Sketch();
        String heading = "Board's " + mating.board().name() + " plug into the panel's "
                + mating.panel().name() + " connector" + (mating.fits() ? "" : ": does not fit");
        sketch.text(0, 9, TEXT.strong().clipped(heading, width), TEXT.strong());
        int pins = Stream.of(mating.board(), mating.panel())
                .flatMap(connector -> connector.pins().stream())
                .mapToInt(Pin::number)
                .max()
                .orElse(1);
        int perRow = Math.max(1, Math.min(pins, (int) ((width - GUTTER) / LEAST_PITCH)));
        double pitch = Math.min(28, (width - GUTTER) / perRow);
        double rowHeight = 2 * LABEL + WIRE + 48;
        double middle = 0;
        for (int number = 1; number <= pins; number++) {
            int column = (number - 1) % perRow;
            int row = (number - 1) / perRow;
            middle = 20 + (row + 0.5) * rowHeight;
            if (column == 0) {
                sketch.text(0, middle - WIRE / 2 - 9, "Board", SMALL.in(Ink.MUTED));
                sketch.text(0, middle + WIRE / 2 + 9, "Panel", SMALL.in(Ink.MUTED));
            }
            Box box = new Box(GUTTER + column * pitch, middle - rowHeight / 2, pitch, rowHeight);
            contact(sketch, swap, mating, number, box, selected);
        }
        return sketch.finish(width, middle + rowHeight / 2);
    }

    private static void contact(Sketch sketch, Swap swap, Swap.Mating mating, int number, Box box, String selected) {
        Finding finding = swap.findings().stream()
                .filter(one -> one.target() instanceof Finding.Pins pins
                        && pins.connector().equals(mating.panel().name())
                        && pins.numbers().contains(number))
                .findFirst()
                .orElse(null);
        double x = box.centerX();
        double y = box.centerY();
        Ink ink = finding == null ? Ink.LINE : ink(finding);
        if (finding != null && id(swap, finding).equals(selected)) {
            sketch.rect(box, new Paint.Faded(Ink.ACCENT, 0.18), null);
        }
        List<String> symbols = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            Optional<Pin> pin = (side < 0 ? mating.board() : mating.panel()).pin(number);
            symbols.add(pin.map(Pin::symbol).orElse("no pin"));
            if (pin.isPresent()) {
                double pad = y + side * (WIRE / 2 + 9);
                sketch.rounded(
                        new Box(box.x() + 0.5, pad - 9, box.width() - 1, 18),
                        2,
                        new Paint.Faded(ink, 0.15),
                        Pen.of(ink, 0.7));
                sketch.text(x, pad, Integer.toString(number), SMALL.centered());
                TextStyle style =
                        (side < 0 ? SMALL : SMALL.ended()).turned().in(finding == null ? Ink.MUTED : Ink.TEXT);
                sketch.text(x, pad + side * 13, SMALL.clipped(pin.get().symbol(), LABEL), style);
            }
            if (pin.isPresent() && mating.fits()) {
                sketch.line(
                        x,
                        y + side * (finding == null ? 0 : 8),
                        x,
                        y + side * WIRE / 2,
                        Pen.of(ink, finding == null ? 1 : 2));
            }
        }
        String tip = "Pin " + number + ": " + String.join(" meets ", symbols);
        if (finding != null) {
            sketch.text(
                    x,
                    y,
                    Integer.toString(swap.findings().indexOf(finding) + 1),
                    SMALL.strong().centered().in(ink));
        }
        sketch.hit(
                box,
                finding == null ? "pin-" + number : id(swap, finding),
                finding == null ? tip : tip + "\n" + finding.message());
    }

    private static Ink ink(Finding finding) {
        return switch (finding.severity()) {
            case ERROR -> Ink.ERROR;
            case WARNING -> Ink.WARNING;
            case NOTE -> Ink.MUTED;
        };
    }
}
