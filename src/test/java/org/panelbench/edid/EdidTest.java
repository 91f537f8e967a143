package org.panelbench.edid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;

class EdidTest {
    private static final VideoTiming FULL_HD = new VideoTiming(148.5, 1920, 88, 44, 148, 1080, 4, 5, 36);

    @Test
    void readsTheBaseBlockAndCtaTimings() {
        Edid edid = Edid.of(Samples.withCta());
        assertThat(edid.id()).isEqualTo("ABC1234");
        assertThat(edid.model()).contains("SAMPLE 15");
        assertThat(edid.bitsPerColor()).isEqualTo(8);
        assertThat(edid.imageMm()).contains(new Size(344, 194));
        assertThat(edid.timings())
                .extracting(DetailedTiming::video)
                .containsExactly(FULL_HD, new VideoTiming(74.25, 1280, 110, 40, 220, 720, 5, 5, 20));
        assertThat(edid.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"7012170000 030014 013A00", "7020170000 220014 134402"})
    void readsDisplayIdTimingsOfBothTypes(String upToTheClock) {
        Edid edid = Edid.of(Samples.of(upToTheClock + "84 7F07 1701 5780 2B00 3704 2C00 0380 0400"));
        assertThat(edid.timings().get(1).video()).isEqualTo(FULL_HD);
    }

    @Test
    void tilesAddUpToTheResolution() {
        Edid edid = Edid.of(Samples.of("7012190000 120016 82 10 00 00 7F07 3704"));
        assertThat(edid.pixels()).contains(new Pixels(3840, 1080));
        assertThat(Edid.of(Samples.of()).pixels()).contains(new Pixels(1920, 1080));
    }

    @Test
    void aSpaceBeforeTheEndOfATextIsDropped() {
        byte[] bytes = Samples.of();
        System.arraycopy("AB123CD45.6 \n".getBytes(StandardCharsets.US_ASCII), 0, bytes, 0x4D, 13);
        bytes[0x4B] = (byte) 0xFE;
        assertThat(Edid.of(bytes).model()).contains("AB123CD45.6");
    }

    @ParameterizedTest
    @CsvSource({"DELL U2415, Dell U2415", "Ultra 24, Dell Ultra 24"})
    void aMakerIsNamedOnce(String productName, String title) {
        byte[] bytes = Samples.of();
        bytes[8] = 0x10;
        bytes[9] = (byte) 0xAC;
        System.arraycopy(
                (productName + "\n").getBytes(StandardCharsets.US_ASCII), 0, bytes, 0x4D, productName.length() + 1);
        assertThat(Edid.of(bytes).title()).isEqualTo(title);
    }

    @Test
    void damageIsAFindingThatPointsAtItsByte() {
        byte[] bytes = Samples.withCta();
        bytes[255]++;
        Finding checksum = Edid.of(bytes).findings().get(0);
        assertThat(checksum.code()).isEqualTo("edid-checksum");
        assertThat(Edid.offset(checksum)).hasValue(255);
        assertThat(codes(Arrays.copyOf(Samples.of(), 256))).containsExactly("edid-blocks");
        assertThat(codes(Arrays.copyOf(Samples.withCta(), 130))).containsExactly("edid-blocks", "edid-length");
        assertThat(codes(Samples.of("7012170000 0300F0"))).containsExactly("edid-extension");
    }

    @Test
    void refusesOnlyWhatHasNoFirstBlock() {
        assertThatThrownBy(() -> Edid.of(Arrays.copyOf(Samples.of(), 100))).hasMessageContaining("after 100");
        assertThatThrownBy(() -> Edid.of(new byte[128])).hasMessageContaining("starts with");
    }

    @Test
    void anyBytesAfterTheHeaderDecodeAndCanBeChecked() {
        Random random = new Random(1);
        Panel panel = Fixtures.panel("B160");
        for (int i = 0; i < 300; i++) {
            byte[] bytes = new byte[384];
            random.nextBytes(bytes);
            System.arraycopy(Samples.of(), 0, bytes, 0, 8);
            bytes[128] = 0x02;
            bytes[256] = 0x70;
            Edid edid = Edid.of(bytes);
            assertThat(edid.entries().stream().flatMap(entry -> entry.offsets().stream()))
                    .allMatch(offset -> offset < bytes.length);
            assertThat(PanelCheck.of(edid, panel)).extracting(Finding::code).contains("edid-product");
        }
    }

    @Test
    void aChangedTimingDiffersFromTheListedEdid() {
        Panel panel = Fixtures.panel("B160");
        byte[] bytes = panel.edid().bytes();
        bytes[0x37] = 0x7F;
        assertThat(PanelCheck.of(Edid.of(Samples.sealed(bytes)), panel))
                .extracting(Finding::code)
                .contains("edid-differs", "edid-timing")
                .doesNotContain("edid-matches");
    }

    @Test
    void withoutAListedEdidTheSpecsValuesAreChecked() {
        Edid edid = Edid.of(Samples.of());
        assertThat(PanelCheck.of(edid, Fixtures.panel("T460")))
                .extracting(Finding::code)
                .containsExactly("edid-size", "edid-maker", "edid-agrees", "edid-agrees");
        assertThat(PanelCheck.of(edid, Fixtures.partial("'display':{'pixels':{'h':800,'v':480}}")))
                .extracting(Finding::code)
                .containsExactly("edid-resolution", "edid-unchecked", "edid-unchecked");
    }

    private static List<String> codes(byte[] bytes) {
        return Edid.of(bytes).findings().stream().map(Finding::code).toList();
    }
}
