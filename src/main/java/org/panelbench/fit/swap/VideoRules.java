package org.panelbench.fit.swap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;

/** Channels, depth, mapping and timing. The board is taken to send the typical timing of the old panel's first mode. */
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
        if (to.link().type() == Link.Type.LVDS) {
            mapping(from.link().mappings(), to.link().mappings());
        }
        timing();
    }

    private void channels(@Nullable Integer sent, @Nullable Integer needed) {
        if (sent == null || needed == null) {
            unchecked.add("channels or lanes");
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
            String message = "The panel takes only the " + now.get(0) + " mapping.";
            found.add(
                    Collections.disjoint(was, now)
                            ? Finding.error("swap-mapping", message)
                            : Finding.warning("swap-mapping", message));
        }
    }

    private void timing() {
        if (from.modes().isEmpty() || to.modes().isEmpty()) {
            unchecked.add("timing");
            return;
        }
        Mode sent = from.modes().get(0);
        Comparison best = to.modes().stream()
                .map(mode -> compare(sent, mode))
                .min(Comparator.comparingInt((Comparison one) -> one.breaches.size())
                        .thenComparingInt(one -> one.gaps.size()))
                .orElseThrow();
        unchecked.addAll(best.gaps);
        if (!best.breaches.isEmpty()) {
            found.add(Finding.error(
                    "swap-timing", "The board's timing is out of range: " + String.join("; ", best.breaches) + "."));
        }
    }

    private Comparison compare(Mode sent, Mode taken) {
        Comparison result = new Comparison(new ArrayList<>(), new ArrayList<>());
        result.add("refresh", sent.refreshHz(), taken.refreshHz(), "Hz");
        result.add("clock", sent.clockMHz(), taken.clockMHz(), "MHz");
        result.add(
                "line length",
                sent.hTotal().times(from.pixelsPerClock(sent)),
                taken.hTotal().times(to.pixelsPerClock(taken)),
                "pixels");
        result.add("frame height", sent.vTotal(), taken.vTotal(), "lines");
        return result;
    }

    private record Comparison(List<String> breaches, List<String> gaps) {
        void add(String what, Range sent, Range taken, String unit) {
            Double value = sent.typ();
            if (value != null && !taken.allows(value)) {
                breaches.add(what + " " + Numbers.text(value, unit) + " (allowed: " + taken.limits(unit) + ")");
            } else if (value == null
                    ? !sent.hasLimit() || !taken.hasLimit() || sent.low() < taken.low() || sent.high() > taken.high()
                    : !taken.hasLimit() && !value.equals(taken.typ())) {
                gaps.add(what);
            }
        }
    }
}
