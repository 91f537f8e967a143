package org.panelbench.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Polarity;
import org.panelbench.timing.Modelines;

/** An X11 modeline. A polarity that the spec does not state is left out. */
final class Modeline {
    private Modeline() {}

    static String of(Setup setup, List<Finding> findings) {
        Mode mode = setup.drive().table().mode();
        String flags = flag(mode.hSyncPolarity(), "hsync ") + flag(mode.vSyncPolarity(), "vsync");
        return setup.comments("#", setup.timingNotes(), findings)
                + Modelines.write(setup.timing(), flags).strip() + "\n";
    }

    private static String flag(@Nullable Polarity polarity, String name) {
        return polarity == null ? "" : (polarity == Polarity.POSITIVE ? "+" : "-") + name;
    }
}
