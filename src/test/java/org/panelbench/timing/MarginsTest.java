package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;

class MarginsTest {
    private static final PanelMode T460 = PanelMode.of(Fixtures.panel("T460")).get(0);

    @Test
    void noTypicalModeIsAtAnEdge() {
        List<Drive> typical = Fixtures.bundled().stream()
                .flatMap(panel -> PanelMode.of(panel).stream())
                .map(table -> new Drive(table, Typical.stated(table).orElseThrow()))
                .toList();
        assertThat(typical).isNotEmpty();
        assertThat(Margins.added(List.of(), typical, new Spread(0, false))).isEmpty();
    }

    @Test
    void downSpreadNeverRaisesTheClock() {
        List<Drive> fast = List.of(new Drive(T460, Timing.of(81, 1120, 1200)));
        assertThat(Margins.added(List.of(), fast, new Spread(2, true))).isEmpty();
        assertThat(Margins.added(List.of(), fast, new Spread(2, false)))
                .extracting(Finding::code)
                .containsExactly("timing.spread-clock", "timing.spread-line-rate");
    }

    @Test
    void aSuggestedSplitFitsAnEdid() {
        for (int extra = 3; extra < 2000; extra += 7) {
            VideoTiming whole =
                    T460.whole(Timing.of(74, 960 + extra, 1080 + extra)).orElseThrow();
            assertThat(List.of(whole.vFront(), whole.vSync())).allMatch(lines -> lines >= 1 && lines <= 63);
            assertThat(List.of(whole.hFront(), whole.hSync()))
                    .allMatch(pixels -> pixels >= 2 && pixels <= 1023 && pixels % 2 == 0);
            assertThat(whole.vTotal()).isEqualTo(1080 + extra);
            assertThat(whole.hTotal()).isEqualTo(2 * (960 + extra));
        }
    }
}
