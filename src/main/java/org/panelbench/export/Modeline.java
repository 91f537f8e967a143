package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Polarity;
import org.panelbench.timing.Modelines;

/** An X11 modeline. It always has both sync flags, so that no driver picks its own. */
final class Modeline {
    private Modeline() {}

    static String of(Setup setup, List<Finding> findings) {
        Mode mode = setup.drive().table().mode();
        List<String> notes = new ArrayList<>(setup.timingNotes());
        if (mode.hSyncPolarity() == null || mode.vSyncPolarity() == null) {
            notes.add(
                    mode.deOnly()
                            ? "The panel follows DE alone, so either sync polarity works."
                            : "A sync polarity that the spec does not state is written as negative: check it.");
        }
        String flags = sign(mode.hSyncPolarity()) + "hsync " + sign(mode.vSyncPolarity()) + "vsync";
        return setup.opening("#", notes, findings) + Modelines.write(setup.timing(), flags) + "\n";
    }

    private static String sign(@Nullable Polarity polarity) {
        return polarity == Polarity.POSITIVE ? "+" : "-";
    }
}
