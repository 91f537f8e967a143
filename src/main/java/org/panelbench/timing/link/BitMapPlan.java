package org.panelbench.timing.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** The colour (0xRRGGBB) and formats that the user tries. A format left null follows the panels. */
public record BitMapPlan(int rgb, @Nullable LvdsFormat panel, @Nullable LvdsFormat host) {
    public static final Plan.Key<BitMapPlan> KEY = new Plan.Key<>("bitmap", BitMapPlan.class);

    /** Its three levels differ, and none reads the same in both mappings. */
    private static final int TELLING_COLOUR = 0xe08a2c;

    public static BitMapPlan of(Plan plan) {
        return plan.get(KEY).orElse(new BitMapPlan(TELLING_COLOUR, null, null));
    }

    public Reception reception(List<Panel> panels) {
        LvdsFormat taken = panel != null
                ? panel
                : panels.stream()
                        .flatMap(each -> PanelFormats.of(each).stream())
                        .findFirst()
                        .orElse(LvdsFormat.VESA_24);
        return new Reception(host == null ? taken : host, taken);
    }

    /** The chosen format serves all ticked panels, so one that cannot take it keeps its own first. */
    public Optional<LvdsFormat> formatFor(Panel one) {
        List<LvdsFormat> offered = PanelFormats.of(one);
        return Optional.ofNullable(panel)
                .filter(chosen -> offered.isEmpty() || offered.contains(chosen))
                .or(() -> offered.stream().findFirst())
                .filter(format -> one.link().type() == Link.Type.LVDS);
    }

    public List<Finding> findings(List<Panel> panels) {
        Reception reception = reception(panels);
        List<Finding> found = new ArrayList<>();
        if (!reception.drives()) {
            found.add(Finding.error(
                    "bitmap.mismatch",
                    "A " + reception.host().label() + " host does not drive a "
                            + reception.panel().label() + " panel. " + reception.symptom()));
        }
        for (Panel each : panels) {
            List<LvdsFormat> offered = PanelFormats.of(each);
            if (panel != null && !offered.isEmpty() && !offered.contains(panel)) {
                found.add(
                        Finding.warning("bitmap.not-offered", each.model() + " cannot be set to " + panel.label() + ".")
                                .of(each));
            }
        }
        return found;
    }

    public BitMapPlan withColour(int other) {
        return new BitMapPlan(other, panel, host);
    }

    public BitMapPlan withPanel(LvdsFormat format) {
        return new BitMapPlan(rgb, format, host);
    }

    public BitMapPlan withHost(LvdsFormat format) {
        return new BitMapPlan(rgb, panel, format);
    }
}
