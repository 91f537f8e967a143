package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbench.spec.BadInput;

class PastedTimingTest {
    private static final String NUMBERS = "148.50 1920 2008 2052 2200 1080 1084 1089 1125";
    private static final String PROPERTIES =
            """
            clock-frequency = <148500000>; // hactive = <1>;
            hactive = <0x780>; vactive = <1080>;
            hfront-porch = <40 88 100>; /* typical
            is used */ hsync-len = <(40 + 4)>;
            hback-porch = <148>;
            vfront-porch = <4>; vsync-len = <5>; vback-porch = <36>;
            """;

    static List<String> fullHd() {
        return List.of(
                NUMBERS,
                "# 1920x1080 60.00 Hz\r\nModeline \"1920x1080_60.00\"  " + NUMBERS + " +hsync +vsync\r\n",
                "$ xrandr --newmode 1920x1080 \\\n " + NUMBERS,
                "\u201Cfull hd\u201D\u00A0" + NUMBERS.replace('.', ','),
                "[ 9.1] (II) modeset(0): Modeline \"1920x1080\"x60.0  " + NUMBERS + " +hsync (67.5 kHz eP)",
                """
                  1280x720 (0x47) 74.250MHz +HSync +VSync +preferred
                        h: width  1280 start 1390 end 1430 total 1650 skew    0 clock  45.00KHz
                        v: height  720 start  725 end  730 total  750           clock  60.00Hz
                  1920x1080 (0x48) 148.500MHz +HSync +VSync *current
                        h: width  1920 start 2008 end 2052 total 2200 skew    0 clock  67.50KHz
                        v: height 1080 start 1084 end 1089 total 1125           clock  60.00Hz
                """,
                PROPERTIES,
                "i2c { clock-frequency = <400000>; };\npanel-timing {\n" + PROPERTIES + "};",
                "display-timings { native-mode = <&b>; a: t0 {" + PROPERTIES.replace("<36>", "<9>") + "}; b: t1 {"
                        + PROPERTIES + "}; };",
                """
                static const struct drm_display_mode mode = {
                    .clock = 148500, .hdisplay = 1920, .hsync_start = 1920 + 88,
                    .hsync_end = 1920 + 88 + 44, .htotal = 2200,
                    .vdisplay = 1080, .vsync_start = 1084, .vsync_end = 1089, .vtotal = 1125 };
                """);
    }

    @ParameterizedTest
    @MethodSource("fullHd")
    void everyFormReadsAsVic16(String text) {
        assertThat(PastedTiming.read(text).timing())
                .isEqualTo(new VideoTiming(148.5, 1920, 88, 44, 148, 1080, 4, 5, 36));
    }

    @Test
    void faultsNameTheLineAndTheCause() {
        Map.of(
                        "\nModeline \"a\" 148.5 1920 2008 2052",
                        "Line 2: a modeline needs a clock and eight numbers",
                        "148.5 1920 88 44 148 1080 4 5 36",
                        "Line 1: hsync_start (88) is less than hdisplay (1920)",
                        NUMBERS + " Interlace",
                        "only progressive",
                        NUMBERS.replace("148.50", "148500"),
                        "written in MHz",
                        PROPERTIES.replace("<148>", "<1 2>"),
                        "Line 5: hback-porch has 2 values",
                        PROPERTIES.replace("<148>", "<HBP>"),
                        "Line 5: \"<HBP>\" is not a whole number",
                        PROPERTIES.replace("vsync-len", "vsync"),
                        "has no vsync-len",
                        PROPERTIES + "interlaced;",
                        "Line 7: the timing is marked",
                        PROPERTIES + "hactive = <2>;",
                        "Line 7: hactive is given twice",
                        "hello",
                        "No timing was found")
                .forEach((text, message) -> assertThatThrownBy(() -> PastedTiming.read(text))
                        .isInstanceOf(BadInput.class)
                        .hasMessageContaining(message));
    }
}
