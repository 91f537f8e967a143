package org.panelbench.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtremesTest {
    @Test
    void agreesWithLookingAtEverySample() {
        Random random = new Random(1);
        Samples values = new Samples();
        for (int i = 0; i < 70_001; i++) {
            values.add(i % 97 == 0 ? Float.NaN : (float) random.nextGaussian());
        }
        Extremes extremes = new Extremes(values);
        for (int run = 0; run < 300; run++) {
            int from = random.nextInt(values.size());
            int to = Math.min(values.size(), from + random.nextInt(1 << random.nextInt(18)));
            DoubleSummaryStatistics all = IntStream.range(from, to)
                    .mapToDouble(values::get)
                    .filter(value -> !Double.isNaN(value))
                    .summaryStatistics();
            assertThat(extremes.of(from, to)).isEqualTo(new Extremes.Band((float) all.getMin(), (float) all.getMax()));
        }
    }
}
