package org.panelbench.sequence;

import java.util.Optional;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;

/**
 * One row of one panel's table.
 *
 * @param applies false where open strap pins void it
 */
public record Limit(Panel panel, Interval interval, Remark remark, boolean applies) {
    public String label() {
        return interval.label();
    }

    /** The limits in force. */
    public Range ms() {
        return applies ? interval.ms() : Range.NONE;
    }

    /** "50 ms short" or "2 ms too long"; empty where the value is allowed. */
    public Optional<String> breach(double valueMs) {
        return breach(ms(), valueMs);
    }

    String details() {
        return "%s %s: %s%s, edges %s. %s"
                .formatted(
                        panel.model(),
                        label(),
                        remark.mark(interval.ms().limits("ms")),
                        remark.source().isEmpty() ? "" : " (section " + remark.source() + ")",
                        Names.of(interval.basis()),
                        interval.note())
                .strip();
    }

    static Optional<String> breach(Range ms, double valueMs) {
        if (ms.allows(valueMs)) {
            return Optional.empty();
        }
        return Optional.of(
                valueMs < ms.low()
                        ? Numbers.text(ms.low() - valueMs, "ms") + " short"
                        : Numbers.text(valueMs - ms.high(), "ms") + " too long");
    }
}
