package org.panelbench.capture.judge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;

/** Reads the names of signals and channels as people write them. */
final class ProbeNames {
    private static final Pattern CHANNEL_WORD = Pattern.compile("^(?:CHANNEL|CANAL|KANAL|CHAN|CH|C)(?=\\d+$|[A-H]$)");

    private static final Map<Signal.Kind, Pattern> CUSTOMARY = Map.of(
            Signal.Kind.LCD_RAIL, Pattern.compile("(LCD|PANEL)?(VDD|VCC|VCCS|VLCD|VIN|SUPPLY|POWER)"),
            Signal.Kind.BACKLIGHT_RAIL, Pattern.compile("VDDB|VLED|VBL|(LED|BL)(VCCS?|VDD|POWER)"),
            Signal.Kind.VIDEO, Pattern.compile("(LVDS|EDP|RGB|VIDEO)(CLK|CLOCK|DATA)?[PN]?|[PD]?CLK|CLOCK|DE|[HV]SYNC"),
            Signal.Kind.DIMMING, Pattern.compile("(BL|LED|BACKLIGHT)?(PWM|[PE]?DIM)"),
            Signal.Kind.ENABLE, Pattern.compile("V?(BL|LED|BKL|BACKLIGHT)(EN|ON|ENABLE)|BL|EN|ENABLE"));

    private ProbeNames() {}

    static String signal(Panel panel, String typed) {
        List<Signal> signals = Probes.signals(panel);
        return meant(signals, typed)
                .orElseThrow(() -> new BadInput("The %s has no signal \"%s\". Its signals are %s."
                        .formatted(
                                panel.model(),
                                typed,
                                String.join(
                                        ", ", signals.stream().map(Signal::name).toList()))))
                .name();
    }

    /** The one signal that has this name or title, or customarily goes by it. */
    static Optional<Signal> meant(List<Signal> signals, String name) {
        String plain = Names.plain(name);
        return only(signals.stream()
                        .filter(signal -> signal.name().equals(name))
                        .toList())
                .or(() -> only(signals.stream()
                        .filter(signal -> Names.plain(signal.name()).equals(plain)
                                || Names.plain(signal.title()).equals(plain)
                                || (signal.name().equals("display") && plain.equals("DISP")))
                        .toList()))
                .or(() -> only(signals.stream()
                        .filter(signal -> {
                            Pattern custom = CUSTOMARY.get(signal.kind());
                            return custom != null && custom.matcher(plain).matches();
                        })
                        .toList()));
    }

    static String channel(Capture capture, String typed) {
        List<String> names = capture.channels().stream().map(Channel::name).toList();
        List<UnaryOperator<String>> spellings = List.of(String::strip, Names::plain, name -> CHANNEL_WORD
                .matcher(Names.plain(name))
                .replaceFirst(""));
        for (UnaryOperator<String> spelling : spellings) {
            List<String> found = names.stream()
                    .filter(name -> spelling.apply(name).equals(spelling.apply(typed)))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
            if (!found.isEmpty()) {
                throw new BadInput(
                        "\"%s\" could mean %s. Write one of those.".formatted(typed, String.join(" or ", found)));
            }
        }
        throw new BadInput(
                "The capture has no channel \"%s\". Its channels are %s.".formatted(typed, String.join(", ", names)));
    }

    private static Optional<Signal> only(List<Signal> found) {
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
