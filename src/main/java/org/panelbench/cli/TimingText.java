package org.panelbench.cli;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.spec.Range;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;

/** A timing beside the datasheet's table, for a terminal. */
final class TimingText {
    private TimingText() {}

    static String of(Drive drive) {
        PanelMode table = drive.table();
        boolean shared = table.pixelsPerClock() > 1;
        TextTable text = new TextTable();
        text.row(table.panel().title()
                + (table.panel().modes().isEmpty()
                        ? ""
                        : ", mode " + table.mode().name())
                + " (" + table.panel().link().text() + ")");
        text.row(
                shared
                        ? List.of("", "Per " + table.share(), "Whole picture", "Datasheet, per " + table.share())
                        : List.of("", "Value", "Datasheet"));
        for (Parameter parameter : Parameter.values()) {
            Double value = table.value(drive.timing(), parameter);

            if (value == null) {
                continue;
            }
            List<String> row = new ArrayList<>(List.of(parameter.label(), parameter.text(value)));
            if (shared) {
                row.add(parameter.text(value * table.factor(parameter)).replace("clock", "pixel"));
            }
            Range range = table.range(parameter);
            row.add(range.isEmpty() ? table.mode().remark(parameter.field()).absence() : range.text(""));
            if (drive.suggested(parameter)) {
                row.add("suggested");
            }
            text.row(row);
        }
        return text.toString();
    }
}
