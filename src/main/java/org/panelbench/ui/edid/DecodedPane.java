package org.panelbench.ui.edid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.edid.Edid;
import org.panelbench.edid.Entry;
import org.panelbench.edid.PanelCheck;
import org.panelbench.importer.edid.FoundEdid;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;

/** One EDID's bytes, fields and findings. Choosing any of them shows it in the others. */
final class DecodedPane {
    private static final double FINDINGS_HEIGHT = 112;
    private static final int MOST_ROWS_ABOVE = 7;

    private final HexView hex = new HexView(this::pick);
    private final TableView<Line> fields = Tables.table("Decoded fields", "No EDID is open.");
    private final ListView<Finding> findings = new ListView<>();
    private final Label summary = Layouts.heading("");
    private final Label legend = Layouts.muted("Underlined bytes differ from the panel's listed EDID.");
    private final Label chosen = Layouts.wrapped(new Label());
    private final VBox view;

    /** A field, or the heading of a group of them. */
    record Line(Entry entry, boolean heading) {}

    DecodedPane() {
        fields.setId("edid-fields");
        Tables.column(fields, "Field", 250, line -> line.entry.name());
        Tables.column(fields, "Value", 300, line -> line.entry.value());
        Tables.column(fields, "Bytes (hex)", 140, line -> line.heading ? "" : line.entry.place());
        fields.setRowFactory(owner -> new FieldRow());
        fields.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> mark(line));
        findings.setId("edid-findings");
        findings.setAccessibleText("Findings");
        findings.setPlaceholder(Layouts.muted("Every checksum is right, and every announced block is there."));
        findings.setPrefHeight(FINDINGS_HEIGHT);
        findings.setMinHeight(FINDINGS_HEIGHT);
        findings.setCellFactory(owner -> new FindingRow());
        findings.getSelectionModel().selectedItemProperty().addListener((property, before, finding) -> {
            if (finding != null) {
                Edid.offset(finding).ifPresent(this::pick);
            }
        });
        chosen.setId("edid-chosen");
        view = Layouts.grow(new VBox(
                6,
                Layouts.grow(new HBox(Layouts.GAP, hex.view(), Layouts.grow(fields))),
                chosen,
                Layouts.toolbar(summary, Layouts.spacer(), legend),
                findings));
    }

    Node view() {
        return view;
    }

    /** @param panel to check it against, if any */
    void show(FoundEdid found, @Nullable Panel panel) {
        Edid edid = found.edid();
        List<Finding> all = new ArrayList<>(found.findings());
        List<Integer> differing = List.of();
        if (panel != null) {
            all.addAll(PanelCheck.of(edid, panel));
            differing = PanelCheck.differingBytes(edid, panel);
        }
        all.sort(Comparator.comparing(Finding::severity));
        findings.getItems().setAll(all);
        summary.setText("Findings: " + Finding.summary(all));
        legend.setVisible(!differing.isEmpty());
        hex.show(edid, differing);
        fields.getSelectionModel().clearSelection();
        fields.getItems().setAll(lines(edid.entries()));
        fields.getSelectionModel().clearAndSelect(1);
        fields.scrollTo(0);
    }

    private static List<Line> lines(List<Entry> entries) {
        List<Line> lines = new ArrayList<>();
        String group = "";
        for (Entry entry : entries) {
            if (!entry.group().equals(group)) {
                group = entry.group();
                List<Integer> offsets = entries.stream()
                        .filter(other -> other.group().equals(entry.group()))
                        .flatMap(other -> other.offsets().stream())
                        .toList();
                String[] title = (group + ": ").split(": ", -1);
                lines.add(new Line(new Entry(group, title[0], title[1], offsets), true));
            }
            lines.add(new Line(entry, false));
        }
        return lines;
    }

    /** The value is repeated in full, since its cell may be too narrow. */
    private void mark(@Nullable Line line) {
        hex.mark(line == null ? List.of() : line.entry.offsets());
        chosen.setText(
                line == null ? "" : line.heading ? line.entry.group() : line.entry.name() + ": " + line.entry.value());
    }

    private void pick(int offset) {
        List<Line> lines = fields.getItems();
        int index = IntStream.range(0, lines.size())
                .filter(i ->
                        !lines.get(i).heading && lines.get(i).entry.offsets().contains(offset))
                .findFirst()
                .orElse(-1);
        fields.getSelectionModel().clearSelection();
        if (index < 0) {
            hex.mark(List.of(offset));
            chosen.setText("Byte %02X belongs to no decoded field.".formatted(offset));
            return;
        }
        fields.getSelectionModel().select(index);
        int top = index;
        while (!lines.get(top).heading && top > index - MOST_ROWS_ABOVE) {
            top--;
        }
        fields.scrollTo(top);
    }

    private static final class FieldRow extends TableRow<Line> {
        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            HexView.style(this, "heading", line != null && line.heading);
        }
    }

    private static final class FindingRow extends ListCell<Finding> {
        FindingRow() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setText(finding == null ? null : finding.message());
            setGraphic(finding == null ? null : Layouts.icon(finding.severity()));
        }
    }
}
