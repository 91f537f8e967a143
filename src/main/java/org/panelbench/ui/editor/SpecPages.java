package org.panelbench.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.panelbench.ui.form.Form;

/** The editor's pages. Between them they have a field for every part of a panel. */
final class SpecPages {
    /** @param members the members of the spec that the page edits */
    record Page(String title, List<String> members, Consumer<Form> fields) {
        boolean holds(String pointer) {
            return members.stream().anyMatch(member -> (pointer + "/").startsWith("/" + member + "/"));
        }
    }

    private SpecPages() {}

    static List<Page> all() {
        return List.of(
                new Page("General", List.of("maker", "model", "datasheet"), BodyForms::general),
                new Page("Display", List.of("display", "mechanical"), BodyForms::display),
                new Page("Optics", List.of("optics"), form -> form.within("optics", BodyForms::optics)),
                new Page("Supplies", List.of("supplies"), form -> form.hint(
                                "One supply for each rail that the board must provide.")
                        .list("Supply", "supplies", PowerForms::supply)),
                new Page("Ratings", List.of("ratings"), form -> form.within("ratings", PowerForms::ratings)),
                new Page("Backlight", List.of("backlight"), form -> form.within("backlight", PowerForms::backlight)),
                new Page("Interface", List.of("link", "logic"), SignalForms::link),
                new Page("Timing", List.of("modes"), form -> form.hint(
                                "One mode for each timing table of the datasheet.")
                        .list("Mode", "modes", SignalForms::mode)),
                new Page("Connectors", List.of("connectors"), SignalForms::connectors),
                new Page("Straps", List.of("straps"), form -> form.hint(
                                "Pins whose level chooses a setting, such as the LVDS mapping.")
                        .list("Strap", "straps", SignalForms::strap)),
                new Page("Sequences", List.of("sequences"), SequenceForms::sequences),
                new Page("VCOM", List.of("vcom"), form -> form.within("vcom", SignalForms::vcom)),
                new Page("EDID", List.of("edid"), form -> form.within("edid", SignalForms::edid)),
                new Page("Packing", List.of("packing"), form -> form.within("packing", BodyForms::packing)),
                new Page("Other facts", List.of("reliability", "standards", "facts"), BodyForms::facts),
                new Page("Cautions", List.of("cautions", "discrepancies"), BodyForms::cautions));
    }
}
