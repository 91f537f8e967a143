package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.edid.BaseBlock;
import org.panelbench.edid.Edid;
import org.panelbench.edid.PnpIds;
import org.panelbench.edid.WrittenName;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.VideoTiming;

/** The EDID that the datasheet lists, or else an EDID 1.4 made from the spec and the planned timing. */
public final class EdidExport {
    private EdidExport() {}

    public static byte[] of(Panel panel, Plan plan) {
        try {
            byte[] own = panel.edid().bytes();
            if (own.length % Edid.BLOCK != 0) {
                throw new BadInput("the spec lists " + own.length + " EDID bytes, which are not whole blocks of 128.");
            }
            return own.length > 0 ? own : made(panel, plan);
        } catch (BadInput e) {
            throw new BadInput(panel.title() + ": " + e.getMessage(), e);
        }
    }

    /** Names the fields of a made EDID that hold no fact about the panel. */
    static List<Finding> placeholders(Panel panel) {
        if (!panel.edid().hex().isEmpty()) {
            return List.of();
        }
        List<String> fields = new ArrayList<>();
        if (PnpIds.of(panel.maker()).isEmpty()) {
            fields.add("the maker ID (" + BaseBlock.UNKNOWN_MAKER + ")");
        }
        fields.addAll(List.of("the product code (0)", "the serial number (0)"));
        return List.of(Finding.note(
                "export.edid-placeholders",
                "The spec lists no EDID, so " + String.join(", ", fields) + " and the year (2006) are placeholders."
                        + changedName(panel.model())));
    }

    private static String changedName(String model) {
        WrittenName name = WrittenName.of(model);
        if (name.product().equals(model)) {
            return "";
        }
        return " A product name holds 13 ASCII characters, so it is \"%s\"%s."
                .formatted(
                        name.product(),
                        name.freeText().isEmpty()
                                ? ""
                                : ", with \"" + String.join("", name.freeText()) + "\" as free text");
    }

    private static byte[] made(Panel panel, Plan plan) {
        Drive drive = TimingPlan.current(plan, panel)
                .orElseThrow(() -> new BadInput("an EDID needs a timing, and neither the spec nor the plan has one."));
        VideoTiming timing = drive.whole()
                .orElseThrow(() -> new BadInput("an EDID needs the resolution, and totals that are larger than it."));
        return BaseBlock.of(panel, drive.table().mode(), timing);
    }
}
