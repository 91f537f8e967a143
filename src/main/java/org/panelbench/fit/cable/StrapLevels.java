package org.panelbench.fit.cable;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Strap;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** The LVDS mapping that works over the pairs that both ends have, and the strap levels for a plain picture. */
final class StrapLevels {
    /** Ground is always at hand, while a high level needs a rail within the logic limits. */
    private static final List<Strap.Level> EASIEST_FIRST = List.of(Strap.Level.LOW, Strap.Level.OPEN, Strap.Level.HIGH);

    private final Panel panel;
    private final @Nullable LvdsFormat format;

    /** @param agreed the format that the host check found, if any */
    StrapLevels(Panel panel, Host host, @Nullable LvdsFormat agreed) {
        this.panel = panel;

        format = agreed == null && host.transmitter().formats().isEmpty() ? carried(panel, lanes(host.pins())) : agreed;
    }

    /** For a bare header: the deepest format that its pairs carry, or else JEIDA, whose last pairs are the low bits. */
    private static @Nullable LvdsFormat carried(Panel panel, int lanes) {
        List<LvdsFormat> taken = PanelFormats.of(panel);
        return taken.stream()
                .filter(each -> each.pairs().size() <= lanes)
                .max(Comparator.comparingInt(LvdsFormat::bitsPerColor))
                .or(() -> taken.stream()
                        .filter(each -> each.mapping() == Link.Mapping.JEIDA)
                        .findFirst())
                .orElse(null);
    }

    private static int lanes(Stream<Pin> pins) {
        return (int) pins.filter(pin -> pin.role() == Pin.Role.DATA)
                .map(Pin::lane)
                .distinct()
                .count();
    }

    Link.@Nullable Mapping mapping() {
        return format == null ? null : format.mapping();
    }

    boolean isSpare(int lane) {
        return format != null && lane >= format.pairs().size();
    }

    Optional<Strap.Level> level(Strap strap) {
        Link.Mapping mapping = mapping();
        return switch (strap.purpose()) {
            case MAPPING -> first(strap, setting -> mapping != null && setting.mapping() == mapping);
            case DEPTH -> depth(strap);
            case WRITE_PROTECT -> first(strap, setting -> Boolean.TRUE.equals(setting.active()));
            default -> first(strap, setting -> Boolean.FALSE.equals(setting.active()));
        };
    }

    private Optional<Strap.Level> depth(Strap strap) {
        return first(strap, setting -> format != null && Objects.equals(setting.bitsPerColor(), format.bitsPerColor()));
    }

    private static Optional<Strap.Level> first(Strap strap, Predicate<Strap.Setting> wanted) {
        return EASIEST_FIRST.stream()
                .filter(level -> wanted.test(strap.at(level)))
                .findFirst();
    }

    List<Finding> findings() {
        if (panel.link().type() != Link.Type.LVDS) {
            return List.of();
        }
        Finding finding;
        if (format != null) {
            finding = Finding.note(
                    "cable.mapping",
                    (PanelFormats.of(panel).size() > 1 ? "The cable sets the panel to " : "The panel takes only ")
                            + format.id() + ". Set the host to suit.");
        } else if (PanelFormats.of(panel).isEmpty()) {
            finding = Finding.warning(
                    "cable.mapping-unknown", "The spec states no mapping or depth, so neither was checked.");
        } else {
            finding = Finding.error("cable.no-mapping", "No mapping was found that suits both ends.");
        }
        return List.of(finding.of(panel));
    }
}
