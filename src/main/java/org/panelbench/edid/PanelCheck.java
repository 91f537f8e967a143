package org.panelbench.edid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Size;

/** Says whether an EDID is that of a panel: byte by byte where the spec lists one, or else by what the spec states. */
public final class PanelCheck {
    private static final List<String> OF_ONE_UNIT =
            List.of("Date of manufacture", "Serial number", "Serial number text", "Checksum");
    private static final int MOST_DIFFERENCES = 12;
    /** Makers often round the image size to whole centimetres. */
    private static final double SIZE_TOLERANCE_MM = 10;

    private final Edid edid;
    private final Panel panel;
    private final List<Finding> findings = new ArrayList<>();

    private PanelCheck(Edid edid, Panel panel) {
        this.edid = edid;
        this.panel = panel;
    }

    public static List<Finding> of(Edid edid, Panel panel) {
        PanelCheck check = new PanelCheck(edid, panel);
        Optional<Edid> listed = listed(panel);
        listed.ifPresent(check::compare);
        if (listed.isEmpty()
                || check.findings.stream().anyMatch(finding -> finding.severity() != Finding.Severity.NOTE)) {
            check.maker();
            check.resolution();
            check.size();
            check.timings();
        }
        return check.findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .map(finding -> finding.of(panel))
                .toList();
    }

    /** The EDID in a panel's spec. */
    public static Optional<Edid> listed(Panel panel) {
        return listed(panel.edid().bytes());
    }

    public static Optional<Edid> listed(byte[] bytes) {
        return bytes.length >= Edid.BLOCK && bytes.length <= Edid.MAX_BYTES && Edid.startsAt(bytes, 0)
                ? Optional.of(Edid.of(bytes))
                : Optional.empty();
    }

    /** The offsets at which an EDID differs from the one that a panel lists, where both have a byte. */
    public static List<Integer> differingBytes(Edid edid, Panel panel) {
        byte[] ours = edid.ownBytes();
        byte[] theirs = listed(panel).map(Edid::ownBytes).orElse(ours);
        return IntStream.range(0, Math.min(ours.length, theirs.length))
                .filter(i -> ours[i] != theirs[i])
                .boxed()
                .toList();
    }

    private void compare(Edid listed) {
        Set<Integer> differing = new TreeSet<>(differingBytes(edid, panel));
        Set<Integer> unexplained = new TreeSet<>(differing);
        List<Finding> found = new ArrayList<>();
        for (Entry entry : edid.entries()) {
            Optional<String> theirs = listed.entries().stream()
                    .filter(other ->
                            other.name().equals(entry.name()) && other.offsets().equals(entry.offsets()))
                    .map(Entry::value)
                    .findFirst();
            if (!Collections.disjoint(entry.offsets(), differing) && !theirs.equals(Optional.of(entry.value()))) {
                entry.offsets().forEach(unexplained::remove);
                found.add(difference(entry, theirs.orElse("another field there")));
            }
        }
        if (found.size() > MOST_DIFFERENCES) {
            findings.add(Finding.warning(
                    "edid-differs",
                    "%s fields differ from the EDID listed for the %s.".formatted(found.size(), panel.model())));
        } else {
            findings.addAll(found);
            if (!unexplained.isEmpty()) {
                add(
                        Finding.warning(
                                "edid-differs",
                                "Bytes that are not decoded differ from the listed EDID: " + Numbers.runs(unexplained)
                                        + "."),
                        Collections.min(unexplained));
            }
        }
        if (edid.ownBytes().length != listed.ownBytes().length) {
            findings.add(Finding.warning(
                    "edid-differs",
                    "The EDID has %s bytes, and the listed one %s."
                            .formatted(edid.ownBytes().length, listed.ownBytes().length)));
        }
        if (!edid.id().equals(listed.id())) {
            add(
                    Finding.error(
                            "edid-product",
                            "This is the EDID of product %s, and the %s is %s."
                                    .formatted(edid.id(), panel.model(), listed.id())),
                    BaseFields.PRODUCT);
        } else if (findings.stream().allMatch(finding -> finding.severity() == Finding.Severity.NOTE)) {
            findings.add(
                    0,
                    Finding.note(
                            "edid-matches",
                            "This is the EDID listed for the " + panel.model()
                                    + (differing.isEmpty()
                                            ? ", byte for byte."
                                            : ", but for what varies from unit to unit.")));
        }
    }

    private static Finding difference(Entry entry, String listed) {
        String name =
                (entry.group().startsWith("Timing") ? entry.group().replaceFirst(":.*", ", ") : "") + entry.name();
        String message = "%s: %s. The listed EDID has %s."
                .formatted(name, entry.value(), listed)
                .replace(", right", "");
        return Decoding.pointing(
                OF_ONE_UNIT.contains(entry.name())
                        ? Finding.note("edid-unit-differs", message)
                        : Finding.warning("edid-differs", message),
                entry.offsets().get(0));
    }

    private void maker() {
        List<String> ids = PnpIds.of(panel.maker());
        if (!ids.isEmpty() && !ids.contains(edid.maker())) {
            add(
                    Finding.warning(
                            "edid-maker",
                            "The EDID's maker is %s, and the ID of %s is %s."
                                    .formatted(edid.maker(), panel.maker(), ids.get(0))),
                    BaseFields.MAKER);
        }
    }

    private void resolution() {
        Pixels pixels = panel.display().pixels();
        Pixels read = edid.pixels().orElse(null);
        if (pixels == null || read == null) {
            unchecked("the resolution", pixels == null);
        } else {
            add(
                    pixels.equals(read)
                            ? Finding.note("edid-agrees", "The resolution agrees: " + pixels.text() + ".")
                            : Finding.error(
                                    "edid-resolution",
                                    "The EDID's resolution is %s, and the panel's %s."
                                            .formatted(read.text(), pixels.text())),
                    edid.nativeTiming().map(DetailedTiming::offset).orElse(BaseBlock.DESCRIPTORS) + 4);
        }
    }

    private void size() {
        Size area = panel.display().activeAreaMm();
        Size image = edid.imageMm().orElse(null);
        if (area == null || image == null) {
            unchecked("the size", area == null);
        } else {
            String both = "%s in the EDID, %s in the spec.".formatted(image.text("mm"), area.text("mm"));
            add(
                    Math.max(Math.abs(area.h() - image.h()), Math.abs(area.v() - image.v())) <= SIZE_TOLERANCE_MM
                            ? Finding.note("edid-agrees", "The size agrees within 10 mm: " + both)
                            : Finding.error("edid-size", "The size differs: " + both),
                    BaseBlock.WIDTH.low().offset());
        }
    }

    private void timings() {
        List<DetailedTiming> timings = edid.timings();
        if (timings.isEmpty() || panel.modes().isEmpty()) {
            unchecked("the timings", panel.modes().isEmpty());
            return;
        }
        for (int i = 0; i < timings.size(); i++) {
            DetailedTiming timing = timings.get(i);
            add(timing("Timing " + (i + 1) + " (" + timing.text() + ")", timing), timing.offset());
        }
    }

    private Finding timing(String name, DetailedTiming timing) {
        if (timing.interlaced()) {
            return Finding.note("edid-unchecked", name + " is not checked: timing tables are progressive.");
        }
        Mode nearest =
                Collections.min(panel.modes(), Comparator.comparingInt(mode -> ModeFit.of(timing.video(), panel, mode)
                        .conflicts()
                        .size()));
        ModeFit fit = ModeFit.of(timing.video(), panel, nearest);
        if (!fit.conflicts().isEmpty()) {
            return Finding.warning(
                    "edid-timing",
                    "%s fits no mode. Against %s, it has %s."
                            .formatted(
                                    name,
                                    nearest.name(),
                                    fit.conflicts()
                                            .getOrDefault(
                                                    "hActive",
                                                    String.join(
                                                            ", ",
                                                            fit.conflicts().values()))));
        }
        return fit.checked()
                ? Finding.note("edid-agrees", name + " is within the limits of the mode " + nearest.name() + ".")
                : Finding.note(
                        "edid-unchecked", name + " is not checked: the mode " + nearest.name() + " states no limits.");
    }

    private void unchecked(String what, boolean specLacksIt) {
        findings.add(Finding.note(
                "edid-unchecked",
                "Could not check " + what + ": the " + (specLacksIt ? "spec" : "EDID") + " gives none."));
    }

    private void add(Finding finding, int offset) {
        findings.add(Decoding.pointing(finding, offset));
    }
}
