package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

class PanelFilterTest {
    private static List<String> passing(PanelFilter filter) {
        return Stream.of("B160", "T420", "T460", "T546", "T645")
                .filter(name -> filter.match(Fixtures.panel(name)) == PanelFilter.Match.YES)
                .toList();
    }

    private static PanelFilter figures(Double volts, Double hz, Double luminance) {
        return new PanelFilter("", Set.of(), Range.NONE, volts, hz, luminance);
    }

    @Test
    void wordsIgnoreCaseAndPunctuation() {
        assertThat(passing(new PanelFilter("auo hvd-01", Set.of(), Range.NONE, null, null, null)))
                .containsExactly("T460");
    }

    @Test
    void eachCriterionNarrows() {
        assertThat(passing(new PanelFilter("", Set.of(Link.Type.EDP), Range.NONE, null, null, null)))
                .containsExactly("B160");
        assertThat(passing(new PanelFilter("", Set.of(), new Range(42.0, null, 46.0), null, null, null)))
                .containsExactly("T420", "T460");
        assertThat(passing(figures(3.3, null, null))).containsExactly("B160");
        assertThat(passing(figures(12.0, 50.0, null))).containsExactly("T420", "T460");
        assertThat(passing(figures(12.0, 50.0, 350.0))).containsExactly("T460");
    }

    @Test
    void aMissingFigureIsNeitherYesNorNo() {
        assertThat(figures(12.0, null, null).match(Fixtures.partial(""))).isEqualTo(PanelFilter.Match.UNKNOWN);
        Panel onlyAMaximum = Fixtures.partial("'modes':[{'refreshHz':{'typ':60,'max':65}}]");
        assertThat(figures(null, 30.0, null).match(onlyAMaximum)).isEqualTo(PanelFilter.Match.UNKNOWN);
        assertThat(figures(null, 62.0, null).match(onlyAMaximum)).isEqualTo(PanelFilter.Match.YES);
        assertThat(figures(null, 70.0, null).match(onlyAMaximum)).isEqualTo(PanelFilter.Match.NO);
    }

    @Test
    void aPanelReplacesItselfButNotOneWithAnotherInterface() {
        PanelFilter filter = PanelFilter.NONE.suiting(null, Fixtures.panel("B160"));
        assertThat(passing(filter)).containsExactly("B160");
        assertThat(filter.match(Fixtures.partial(""))).isEqualTo(PanelFilter.Match.UNKNOWN);
    }

    @Test
    void aDualChannelHostDrivesNeitherFourChannelsNorEdp(@TempDir Path home) {
        Host host = Hosts.load(new Folders(Path.of("specs"), home))
                .find("SN65DSI84")
                .host();
        PanelFilter filter = PanelFilter.NONE.suiting(host, null);
        assertThat(passing(filter)).contains("T420").doesNotContain("B160");
        assertThat(filter.match(Fixtures.partial("'link':{'type':'lvds','channels':4}")))
                .isEqualTo(PanelFilter.Match.NO);
        assertThat(filter.match(Fixtures.partial(""))).isEqualTo(PanelFilter.Match.UNKNOWN);
    }

    @Test
    void aClockRangeStandsInForAMissingRate() {
        // 7.83 to 9.26 MHz over 525 x 286 is 52.1 to 61.7 Hz.
        Panel panel = Fixtures.panel("LQ043");
        assertThat(figures(null, 60.0, null).match(panel)).isEqualTo(PanelFilter.Match.YES);
        assertThat(figures(null, 50.0, null).match(panel)).isEqualTo(PanelFilter.Match.UNKNOWN);
    }

    @Test
    void wordsFindAKindOfBacklight() {
        PanelFilter bare = new PanelFilter("bare leds edp", Set.of(), Range.NONE, null, null, null);
        assertThat(Fixtures.bundled().stream().filter(panel -> bare.match(panel) == PanelFilter.Match.YES))
                .extracting(Panel::model)
                .containsExactly("LM315WR1-SSB1");
    }
}
