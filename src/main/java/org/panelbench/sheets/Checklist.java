package org.panelbench.sheets;

import java.util.List;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Section;

/** What to check on the bench for one panel, in the order that keeps it from harm. */
record Checklist(Panel panel, List<Stage> stages) {
    record Stage(String title, List<Item> items) {}

    /**
     * @param unit of the value to write down; empty where there is only a box to tick
     * @param captured the label of the capture's result that answers it; empty where none does
     */
    record Item(String check, String limits, String planned, String unit, String captured) {
        Item(String check, String limits, String planned, String unit) {
            this(check, limits, planned, unit, "");
        }

        Item capturedAs(String label) {
            return new Item(check, limits, planned, unit, label);
        }

        static Item look(String check, String expected) {
            return new Item(check, expected, "", "");
        }

        static Item measure(String check, Section section, String field, Range range, String unit) {
            return new Item(check, section.stated(field, range, range.text(unit)), "", unit);
        }
    }

    static Checklist of(Panel panel, Plan plan, Schedule schedule) {
        ChecklistPower power = new ChecklistPower(panel, schedule);
        ChecklistPicture picture = new ChecklistPicture(panel, plan);
        return new Checklist(
                panel,
                List.of(
                        new Stage("Before power", new ChecklistWiring(panel).items()),
                        new Stage("Supplies", power.supplies()),
                        new Stage("Power-up sequence", power.up()),
                        new Stage("Video", picture.video()),
                        new Stage("Backlight and picture", picture.backlight()),
                        new Stage("Power-down", power.down())));
    }
}
