package org.panelbench.fit.host;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Strap;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;
import org.panelbench.timing.link.Reception;

/** The bit order and depth, and the strap levels that select them. */
final class FormatRules {
    private FormatRules() {}

    /** The format to set the panel to, or null. */
    static @Nullable LvdsFormat lvds(Tally tally) {
        List<LvdsFormat> taken = PanelFormats.of(tally.panel);
        List<LvdsFormat> sent = HostFacts.formats(tally.host.transmitter());
        if (!tally.stated(Aspect.FORMAT, "the mapping and depth", !sent.isEmpty(), !taken.isEmpty())) {
            taken.forEach(
                    format -> tally.set("If it sends " + format.id(), PanelFormats.selection(tally.panel, format)));
            return null;
        }
        List<Reception> pairings = taken.stream()
                .flatMap(panel -> sent.stream().map(host -> new Reception(host, panel)))
                .sorted(Comparator.comparing((Reception pairing) -> pairing.host() != pairing.panel())
                        .thenComparingInt(pairing -> Math.abs(spareBits(pairing))))
                .toList();
        Optional<Reception> working =
                pairings.stream().filter(FormatRules::works).findFirst();
        if (working.isEmpty()) {
            Reception nearest = pairings.get(0);
            String message =
                    "The host sends %s, but the panel takes %s. %s".formatted(ids(sent), ids(taken), nearest.symptom());
            tally.add(Aspect.FORMAT, Finding.error("host.mapping", message).at(new Finding.Value("link.mappings")));
            return null;
        }
        Reception pairing = working.get();
        tally.passed(Aspect.FORMAT);
        tally.set(
                "Mapping",
                pairing.host().id()
                        + (tally.host.transmitter().mappingByWiring()
                                ? ", by the wiring of the transmitter's inputs"
                                : "")
                        + (spareBits(pairing) > 0 ? ", with " + sparePairs(pairing) + " left off" : ""));
        tally.set("Straps", PanelFormats.selection(tally.panel, pairing.panel()));
        if (spareBits(pairing) < 0) {
            tally.add(
                    Aspect.FORMAT,
                    Finding.warning(
                            "host.depth",
                            "The host sends %d of the panel's %d bits per colour. Set the panel to %s, and hold its %s at zero."
                                    .formatted(
                                            pairing.host().bitsPerColor(),
                                            pairing.panel().bitsPerColor(),
                                            pairing.panel().id(),
                                            sparePairs(pairing))));
        }
        return pairing.panel();
    }

    /** The depth of any interface but LVDS. */
    static void depth(Tally tally) {
        Integer bits = tally.panel.display().bitsPerColor();
        List<Integer> sent = tally.host.transmitter().bitsPerPixel();
        if (!tally.stated(Aspect.FORMAT, "the depth", !sent.isEmpty(), bits != null) || bits == null) {
            return;
        }
        int used = bitsPerPixel(tally.panel, tally.host).orElseThrow();
        boolean parallel = tally.panel.link().type() == Link.Type.RGB;
        if (used > 3 * bits && !parallel) {
            tally.add(
                    Aspect.FORMAT,
                    Finding.error(
                            "host.depth",
                            "The host sends %s bits per pixel, but the panel takes %d."
                                    .formatted(Tally.anyOf(sent), 3 * bits)));
            return;
        }
        tally.passed(Aspect.FORMAT);
        tally.set(
                "Depth",
                used + " bits per pixel" + (parallel && used != 3 * bits ? ", with the top bits wired together" : ""));
        if (used < 3 * bits) {
            tally.add(
                    Aspect.FORMAT,
                    Finding.warning(
                            "host.depth",
                            "The host sends %d of the panel's %d bits per pixel.".formatted(used, 3 * bits)));
        }
    }

    /** The host's deepest format that the panel can show, or else its shallowest. */
    static Optional<Integer> bitsPerPixel(Panel panel, Host host) {
        List<Integer> sent = host.transmitter().bitsPerPixel();
        return Optional.ofNullable(panel.display().bitsPerColor()).map(bits -> sent.stream()
                .filter(each -> each <= 3 * bits)
                .max(Comparator.naturalOrder())
                .or(() -> sent.stream().min(Comparator.naturalOrder()))
                .orElse(3 * bits));
    }

    /** The levels that keep 3D, rotation and the like off. */
    static void otherStraps(Tally tally) {
        for (Strap strap : tally.panel.straps()) {
            List<Strap.Level> off = Stream.of(Strap.Level.values())
                    .filter(level -> Boolean.FALSE.equals(strap.at(level).active()))
                    .toList();
            if (!off.isEmpty() && strap.purpose() != Strap.Purpose.WRITE_PROTECT) {
                String levels = off.stream()
                        .map(level -> strap.remark(Names.of(level)).mark(Names.of(level)))
                        .collect(Collectors.joining(" or "));
                String meaning = strap.at(off.get(0)).meaning();
                tally.set(strap.symbol(), levels + (meaning.isEmpty() ? "" : ": " + meaning));
            }
        }
    }

    /** JEIDA puts the top bits on the first pairs at every depth, so its depths work together. */
    private static boolean works(Reception pairing) {
        return pairing.host() == pairing.panel()
                || (pairing.host().mapping() == Link.Mapping.JEIDA
                        && pairing.panel().mapping() == Link.Mapping.JEIDA);
    }

    private static int spareBits(Reception pairing) {
        return pairing.host().bitsPerColor() - pairing.panel().bitsPerColor();
    }

    private static String sparePairs(Reception pairing) {
        int first =
                Math.min(pairing.host().pairs().size(), pairing.panel().pairs().size());
        return Math.abs(spareBits(pairing)) == 2 ? "pair " + first : "pairs " + first + " and " + (first + 1);
    }

    private static String ids(List<LvdsFormat> formats) {
        return formats.stream().map(LvdsFormat::id).collect(Collectors.joining(" or "));
    }
}
