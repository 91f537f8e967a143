package org.panelbench.timing.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Strap;

/** The LVDS formats that a panel takes, and the strap levels that select each. */
public final class PanelFormats {
    private PanelFormats() {}

    /** The formats at the panel's own depth come first. Empty where it is not LVDS, or its spec says too little. */
    public static List<LvdsFormat> of(Panel panel) {
        if (panel.link().type() != Link.Type.LVDS) {
            return List.of();
        }
        List<Link.Mapping> mappings = Stream.concat(
                        panel.link().mappings().stream(),
                        settings(panel).map(Strap.Setting::mapping).filter(Objects::nonNull))
                .toList();
        return Stream.concat(
                        Stream.ofNullable(panel.display().bitsPerColor()),
                        settings(panel).map(Strap.Setting::bitsPerColor).filter(Objects::nonNull))
                .flatMap(bits -> bits == 6
                        ? Stream.of(LvdsFormat.JEIDA_18)
                        : mappings.stream().flatMap(mapping -> LvdsFormat.of(mapping, bits).stream()))
                .distinct()
                .toList();
    }

    /** How to set the panel to a format, or why that cannot be said. */
    public static String selection(Panel panel, LvdsFormat format) {
        Link.Type type = panel.link().type();
        if (type != Link.Type.LVDS) {
            return type == null
                    ? "Unknown: the interface is not stated."
                    : "Not applicable: the interface is " + type.label() + ".";
        }
        List<LvdsFormat> formats = of(panel);
        if (formats.isEmpty()) {
            return "Unknown: the spec needs a mapping and a depth of 6, 8 or 10 bits.";
        }
        if (!formats.contains(format)) {
            return "Not offered. It takes "
                    + formats.stream().map(LvdsFormat::label).collect(Collectors.joining(", ")) + ".";
        }
        List<String> parts = new ArrayList<>();
        if (format != LvdsFormat.JEIDA_18) {
            parts.addAll(levels(panel, formats, format, "mapping", Strap.Setting::mapping, LvdsFormat::mapping));
        }
        parts.addAll(levels(panel, formats, format, "depth", Strap.Setting::bitsPerColor, LvdsFormat::bitsPerColor));
        return parts.isEmpty() ? "Its only format: no strap to set." : String.join("; ", parts);
    }

    private static List<String> levels(
            Panel panel,
            List<LvdsFormat> formats,
            LvdsFormat format,
            String what,
            Function<Strap.Setting, @Nullable Object> ofSetting,
            Function<LvdsFormat, Object> ofFormat) {
        Object wanted = ofFormat.apply(format);
        List<String> found = new ArrayList<>();
        for (Strap strap : panel.straps()) {
            String levels = Stream.of(Strap.Level.values())
                    .filter(level -> wanted.equals(ofSetting.apply(strap.at(level))))
                    .map(level -> strap.remark(Names.of(level)).mark(Names.of(level)))
                    .collect(Collectors.joining(" or "));
            if (!levels.isEmpty()) {
                found.add(strap.symbol() + pins(panel, strap) + " " + levels);
            }
        }
        boolean hasChoice = formats.stream().map(ofFormat).distinct().count() > 1;
        return found.isEmpty() && hasChoice ? List.of("the level that selects this " + what + " is not stated") : found;
    }

    private static String pins(Panel panel, Strap strap) {
        List<Integer> numbers = panel.pins()
                .filter(pin -> panel.strap(pin.symbol()).equals(Optional.of(strap)))
                .map(Pin::number)
                .toList();
        return numbers.size() == 1 ? " (pin " + numbers.get(0) + ")" : "";
    }

    private static Stream<Strap.Setting> settings(Panel panel) {
        return panel.straps().stream()
                .flatMap(strap -> Stream.of(Strap.Level.values()).map(strap::at));
    }
}
