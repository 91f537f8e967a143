package org.panelbench.fit.swap;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** Channels, depth, resolution and mapping. */
record VideoRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    void check() {
        if (from.link().type() == null || to.link().type() == null) {
            unchecked.add("interface");
        }
        channels(from.link().channels(), to.link().channels());
        same(
                "swap-depth",
                "bits per colour",
                from.display().bitsPerColor(),
                to.display().bitsPerColor());
        Pixels was = from.display().pixels();
        Pixels now = to.display().pixels();
        if (was == null || now == null) {
            unchecked.add("resolution");
        } else if (!was.equals(now)) {
            found.add(Finding.error(
                    "swap-resolution", "The resolution changes from " + was.text() + " to " + now.text() + "."));
        }
        if (to.link().type() == Link.Type.LVDS && !(hasOneBitOrder(from) && hasOneBitOrder(to))) {
            mapping(from.link().mappings(), to.link().mappings());
        }
        if (to.link().type() == Link.Type.RGB) {
            clockEdge(from.link().samplingEdge(), to.link().samplingEdge());
        }
    }

    private static boolean hasOneBitOrder(Panel panel) {
        return PanelFormats.of(panel).equals(List.of(LvdsFormat.JEIDA_18));
    }

    private void clockEdge(Link.@Nullable ClockEdge was, Link.@Nullable ClockEdge now) {
        if (was == null || now == null) {
            unchecked.add("clock edge");
        } else if (was != now) {
            found.add(Finding.warning(
                    "swap-clock-edge",
                    "The panel reads data on the " + Names.of(now) + " clock edge, not the " + Names.of(was)
                            + " one."));
        }
    }

    private void channels(@Nullable Integer sent, @Nullable Integer needed) {
        if (sent == null || needed == null) {
            if (to.link().type() != Link.Type.RGB) {
                unchecked.add("channels or lanes");
            }
        } else if (!sent.equals(needed)) {
            String unit = to.link().type() == Link.Type.LVDS ? "channel" : "lane";
            found.add(Finding.error(
                    "swap-channels",
                    "The board sends " + Numbers.count(sent, unit) + " and the panel takes " + needed
                            + (needed > sent ? ": " + (needed - sent) + " missing." : ".")));
        }
    }

    private void same(String code, String what, @Nullable Integer was, @Nullable Integer now) {
        if (was == null || now == null) {
            unchecked.add(what);
        } else if (!was.equals(now)) {
            found.add(Finding.warning(
                    code,
                    "The panel has " + now + " " + what + " in place of " + was
                            + ". Check the depth that the board sends and straps."));
        }
    }

    private void mapping(List<Link.Mapping> was, List<Link.Mapping> now) {
        if (was.isEmpty() || now.isEmpty()) {
            unchecked.add("bit mapping");
        } else if (!now.containsAll(was)) {
            String message = "The panel takes only the " + now.get(0) + " mapping; the board sends "
                    + (was.size() == 1 ? was.get(0) : "either") + ".";
            found.add(
                    Collections.disjoint(was, now)
                            ? Finding.error("swap-mapping", message)
                            : Finding.warning("swap-mapping", message));
        }
    }
}
