package org.panelbench.ui.edid;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.edid.Edid;
import org.panelbench.ui.common.Layouts;

/** An EDID's bytes, sixteen to a row. A click or an arrow key picks one. */
final class HexView {
    private static final int ROW = 16;
    private static final double WIDTH = 472;

    private final ListView<Integer> rows = new ListView<>();
    private final VBox view;
    private final IntConsumer pick;
    private byte[] bytes = {};
    private int ownLength;
    private int cursor;
    private Set<Integer> marked = Set.of();
    private Set<Integer> differing = Set.of();

    HexView(IntConsumer pick) {
        this.pick = pick;
        rows.setId("edid-bytes");
        rows.setAccessibleText("Bytes. The arrow keys pick one and show its field.");
        rows.setCellFactory(owner -> new Row());
        rows.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        HBox ruler = row("");
        ruler.getStyleClass().add("hex-ruler");
        IntStream.range(0, ROW).forEach(i -> ruler.getChildren().add(new Label("%X".formatted(i))));
        view = new VBox(ruler, Layouts.grow(rows));
        view.setMinWidth(WIDTH);
        view.setPrefWidth(WIDTH);
    }

    Node view() {
        return view;
    }

    void show(Edid edid, List<Integer> differingBytes) {
        bytes = edid.bytes();
        ownLength = edid.ownBytes().length;
        differing = Set.copyOf(differingBytes);
        marked = Set.of();
        cursor = 0;
        rows.getItems()
                .setAll(IntStream.iterate(0, at -> at < bytes.length, at -> at + ROW)
                        .boxed()
                        .toList());
        rows.refresh();
    }

    void mark(List<Integer> offsets) {
        marked = Set.copyOf(offsets);
        if (!offsets.isEmpty() && !marked.contains(cursor)) {
            cursor = offsets.get(0);
        }
        rows.refresh();
        if (rows.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(cursor / ROW);
        }
    }

    private void press(KeyEvent event) {
        int step =
                switch (event.getCode()) {
                    case LEFT -> -1;
                    case RIGHT -> 1;
                    case UP -> -ROW;
                    case DOWN -> ROW;
                    default -> 0;
                };
        if (step != 0) {
            moveTo(Math.max(0, Math.min(bytes.length - 1, cursor + step)));
            event.consume();
        }
    }

    private void moveTo(int offset) {
        cursor = offset;
        pick.accept(offset);
    }

    private static HBox row(String address) {
        Label label = new Label(address);
        label.getStyleClass().add("address");
        HBox row = new HBox(label);
        row.getStyleClass().add("hex-row");
        return row;
    }

    private Label cell(int offset) {
        Label label = new Label("%02X".formatted(bytes[offset]));
        label.setId("byte-%02X".formatted(offset));
        style(label, "marked", marked.contains(offset));
        style(label, "differs", differing.contains(offset));
        style(label, "surplus", offset >= ownLength);
        label.setOnMousePressed(event -> {
            rows.requestFocus();
            moveTo(offset);
        });
        return label;
    }

    static void style(Node node, String name, boolean on) {
        node.getStyleClass().remove(name);
        if (on) {
            node.getStyleClass().add(name);
        }
    }

    private final class Row extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer start, boolean empty) {
            super.updateItem(start, empty);
            style(this, "block-start", start != null && start > 0 && start % Edid.BLOCK == 0);
            if (start == null) {
                setGraphic(null);
                return;
            }
            HBox row = row("%04X".formatted(start));
            IntStream.range(start, Math.min(bytes.length, start + ROW))
                    .forEach(offset -> row.getChildren().add(cell(offset)));
            setGraphic(row);
        }
    }
}
