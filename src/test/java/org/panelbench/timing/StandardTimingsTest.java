package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;

class StandardTimingsTest {
    private static final Pattern DECODED = Pattern.compile(
            "(?s)(\\d+)x(\\d+) .*?([\\d.]+) MHz.*?Hfront +(\\d+) Hsync +(\\d+) Hback +(\\d+).*?Vfront +(\\d+) Vsync +(\\d+) Vback +(\\d+)");

    private static VideoTiming decoded(String option, String value) {
        Matcher found =
                DECODED.matcher(Fixtures.tool("edid-decode", option, value).output());
        assertThat(found.find()).as(value).isTrue();
        int[] n = IntStream.of(1, 4, 5, 6, 2, 7, 8, 9)
                .map(group -> Integer.parseInt(found.group(group)))
                .toArray();
        return new VideoTiming(Double.parseDouble(found.group(3)), n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7]);
    }

    @Test
    void cvtEqualsEdidDecode() {
        Random random = new Random(861);
        int[][] ratios = {{4, 3}, {16, 9}, {16, 10}, {5, 4}, {15, 9}, {21, 9}, {9, 16}};
        double[] rates = {24, 30, 50, 59.94, 60, 75, 120, 144, 240};
        for (int i = 0; i < Integer.getInteger("cvt.cases", 200); i++) {
            int height = random.nextBoolean() ? 240 + random.nextInt(4000) : 120 * (2 + random.nextInt(30));
            int[] ratio = ratios[random.nextInt(ratios.length)];
            int width = i % 3 == 0 ? 200 + random.nextInt(7500) : height * ratio[0] / ratio[1];
            double hz = i % 4 == 0 ? (2000 + random.nextInt(46_000)) / 100.0 : rates[random.nextInt(rates.length)];
            for (Cvt formula : Cvt.values()) {
                String request = "w=" + width + ",h=" + height + ",fps=" + hz + ",rb="
                        + List.of(Cvt.values()).indexOf(formula);
                assertThat(formula.timing(width, height, hz)).as(request).isEqualTo(decoded("--cvt", request));
            }
        }
    }

    @Test
    void presetsEqualEdidDecode() {
        assertThat(CtaMode.COMMON).isNotEmpty().allSatisfy(mode -> assertThat(mode.timing())
                .isEqualTo(decoded("--vic", "" + mode.vic())));
    }

    @Test
    void valuesStoredFromEdidDecode() {
        assertThat(Cvt.STANDARD.timing(1920, 1080, 60))
                .isEqualTo(new VideoTiming(173, 1920, 128, 200, 328, 1080, 3, 5, 32));
        assertThat(Cvt.STANDARD.timing(320, 240, 30)).isEqualTo(new VideoTiming(2.75, 320, 8, 32, 40, 240, 3, 4, 7));
        assertThat(Cvt.REDUCED.timing(1366, 768, 60)).isEqualTo(new VideoTiming(72, 1366, 48, 32, 80, 768, 3, 10, 9));
        assertThat(Cvt.REDUCED_V2.timing(1366, 768, 60))
                .isEqualTo(new VideoTiming(68.54, 1366, 8, 32, 40, 768, 8, 8, 6));
    }

    @Test
    void requestsWithoutASignalAreRefused() {
        assertThatThrownBy(() -> Cvt.STANDARD.timing(8, 8, 60)).hasMessageContaining("rounds down to zero");
        assertThatThrownBy(() -> Cvt.REDUCED.timing(800, 600, Double.NaN)).hasMessageContaining("refresh rate");
        assertThatThrownBy(() -> CtaMode.of(5)).hasMessageContaining("progressive");
    }
}
