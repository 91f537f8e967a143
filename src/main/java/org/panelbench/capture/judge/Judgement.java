package org.panelbench.capture.judge;

import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;

/**
 * A capture held against one panel. Plain data, so that a project can keep it without the samples.
 *
 * @param cycles each power cycle in the file, in order
 * @param worst for each label, the cycle's result that is nearest to a limit or furthest past it
 */
public record Judgement(List<Results> cycles, Results worst, List<Finding> findings) {
    /** @param levels supply levels, ripple, PWM and the like */
    public record Results(Finding.Moment when, List<Measured> intervals, List<Measured> levels) {
        public Stream<Measured> rows() {
            return Stream.concat(intervals.stream(), levels.stream());
        }
    }
}
