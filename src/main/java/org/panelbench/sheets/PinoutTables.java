package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.figures.PinLook;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.ConnectorFacts;
import org.panelbench.wiring.PinText;

/**
 * The tables and lists of a pinout sheet, at one text size.
 *
 * @param doubts what the datasheet check says about this connector's pins
 */
record PinoutTables(ConnectorFacts facts, List<String> doubts, double textSize) {
    private static final int MOST_PINS_IN_ONE_COLUMN = 20;
    private static final int MOST_PINS_IN_TWO_COLUMNS = 64;

    Grid parts() {
        return new Grid(
                List.of(
                        new Grid.Column("Connector on the panel", 3),
                        new Grid.Column("Mating part", 2.4),
                        new Grid.Column("Pins", 1.4),
                        new Grid.Column("Pitch", 1.4),
                        new Grid.Column("Datasheet section", 2.4)),
                List.of(Grid.row(facts.part(), facts.matingPart(), facts.pinCount(), facts.pitch(), facts.source())),
                textSize);
    }

    /** A long connector is set in two or three columns, with no pair of neighbours parted. */
    Drawing pins(double width) {
        List<Pin> pins = facts.connector().pins();
        if (pins.size() <= MOST_PINS_IN_ONE_COLUMN) {
            return wide().draw(width);
        }
        Drawing three = inColumns(pins, 3, width);
        if (pins.size() > MOST_PINS_IN_TWO_COLUMNS) {
            return three;
        }
        // Short descriptions, as on a pixel bus, do not wrap in a third column, and the room goes to larger type.
        Drawing two = inColumns(pins, 2, width);
        return pins.size() > 2 * MOST_PINS_IN_ONE_COLUMN && three.height() < 0.75 * two.height() ? three : two;
    }

    private Drawing inColumns(List<Pin> pins, int columns, double width) {
        double gap = 1.5 * textSize;
        double columnWidth = (width + gap) / columns - gap;
        Sketch sketch = new Sketch();
        double height = 0;
        int start = 0;
        for (int i = 0; i < columns; i++) {
            int even = (int) Math.ceil(pins.size() * (i + 1.0) / columns);
            int end = even < pins.size() && pins.get(even - 1).samePair(pins.get(even)) ? even + 1 : even;
            Drawing column = narrow(pins.subList(start, end), columnWidth).draw(columnWidth);
            sketch.place(column, i * (columnWidth + gap), 0, 1);
            height = Math.max(height, column.height());
            start = end;
        }
        return sketch.finish(width, height);
    }

    Grid wide() {
        return new Grid(
                List.of(
                        new Grid.Column("Pin", 0.7),
                        new Grid.Column("Symbol", 1.9),
                        new Grid.Column("Role", 2.3),
                        new Grid.Column("Description", 7)),
                facts.connector().pins().stream()
                        .map(pin -> row(pin, PinText.role(pin), PinText.description(pin)))
                        .toList(),
                textSize);
    }

    /** The straps and the supplies, where the connector has any. */
    List<Grid> settings() {
        Grid straps = new Grid(
                columns("Strap", facts.levelNames().toArray(String[]::new)),
                facts.straps().stream()
                        .map(strap -> named(strap.pins(), strap.symbol(), strap.levels()))
                        .toList(),
                textSize);
        Grid supplies = new Grid(
                columns("Supply", "Operating voltage", "Absolute maximum", "Current, whole rail"),
                facts.supplies().stream()
                        .map(supply -> named(
                                supply.pins(),
                                supply.name(),
                                List.of(supply.volts(), supply.absoluteVolts(), supply.amps())))
                        .toList(),
                textSize);
        return Stream.of(straps, supplies)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    /** The doubts, the notes and the cautions, where there are any. */
    List<Drawing> remarks(double width) {
        return Stream.of(
                        list("Check before wiring", doubts, width),
                        list("Notes", facts.notes(), width),
                        list("Cautions", facts.cautions(), width))
                .filter(list -> list.height() > 0)
                .toList();
    }

    private Grid narrow(List<Pin> pins, double width) {
        TextStyle bold = TextStyle.of(textSize).strong();
        double number = 2.8 * textSize;
        double longest = pins.stream()
                .mapToDouble(pin -> bold.width(PinText.symbol(pin)))
                .max()
                .orElse(0);
        double symbol = Math.min(width / 3, Math.max(longest, bold.width("Symbol")) + 1.2 * textSize);
        return new Grid(
                List.of(
                        new Grid.Column("Pin", number),
                        new Grid.Column("Symbol", symbol),
                        new Grid.Column("Function", width - number - symbol)),
                pins.stream().map(pin -> row(pin, PinText.function(pin))).toList(),
                textSize);
    }

    /** Supplies are bold on a band, and pins to leave open on a lighter one: both still show in black and white. */
    private static List<Grid.Cell> row(Pin pin, String... rest) {
        List<Grid.Cell> cells = new ArrayList<>();
        cells.add(Grid.Cell.of(Integer.toString(pin.number())).strong());
        cells.add(Grid.Cell.of(PinText.symbol(pin)).strong());
        cells.addAll(Grid.row(rest));
        Ink ink = PinLook.of(pin).ink();
        cells.replaceAll(cell -> switch (pin.role()) {
            case SUPPLY -> cell.strong().on(ink.faded(0.24));
            case LEAVE_OPEN -> cell.on(ink.faded(0.07));
            default -> cell;
        });
        return cells;
    }

    private static List<Grid.Column> columns(String name, String... values) {
        return Stream.concat(
                        Stream.of(new Grid.Column(name, 2.1), new Grid.Column("Pins", 1.2)),
                        Arrays.stream(values).map(title -> new Grid.Column(title, 2.8)))
                .toList();
    }

    private static List<Grid.Cell> named(String pins, String name, List<String> values) {
        return Stream.concat(
                        Stream.of(Grid.Cell.of(name).strong(), Grid.Cell.of(pins)),
                        values.stream().map(Grid.Cell::of))
                .toList();
    }

    private Drawing list(String title, List<String> items, double width) {
        if (items.isEmpty()) {
            return Drawing.EMPTY;
        }
        Sketch sketch = new Sketch();
        TextStyle style = TextStyle.of(textSize);
        double indent = 0.45 * textSize;
        double y = sketch.paragraph(indent, 0, width - indent, title, style.strong());
        for (String item : items) {
            sketch.text(indent, y + style.lineHeight() / 2, "•", style);
            y = sketch.paragraph(indent + textSize, y, width - indent - textSize, item, style);
        }
        return sketch.finish(width, y);
    }
}
