package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Size;
import org.panelbench.spec.Supply;
import org.panelbench.timing.VideoTiming;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.wiring.BareLeds;
import org.panelbench.wiring.PixelSignals;

/** A Linux overlay with the panel, its timing, its ports and its backlight. */
final class Devicetree {
    private static final Map<Link.Type, String> BINDINGS =
            Map.of(Link.Type.LVDS, "panel-lvds", Link.Type.RGB, "panel-dpi", Link.Type.EDP, "edp-panel");

    /** Linux's vendor prefixes leave these out. */
    private static final String COMPANY_WORDS =
            "(?i)[ ,]+(displays?|corp|corporation|inc|co|ltd|technology|electronics)\\b.*";

    private final Setup setup;
    private final Panel panel;
    private final Schedule schedule;
    private final DtsText dts;
    private final boolean edp;

    Devicetree(Setup setup) {
        this.setup = setup;
        panel = setup.panel();
        schedule = setup.schedule();
        dts = new DtsText(panel.title());
        edp = panel.link().type() == Link.Type.EDP;
    }

    /** What the overlay lacks, or cannot say. */
    List<Finding> findings() {
        List<Finding> found = new ArrayList<>(setup.mappingFindings());
        Link link = panel.link();
        if (binding().isEmpty()) {
            found.add(incomplete(link.text() + ": no generic binding fits, so the panel needs a driver of its own."));
        }
        if (link.type() == Link.Type.LVDS && setup.mapping().isEmpty()) {
            found.add(incomplete("The LVDS mapping is not known. Choose one: panel-lvds needs data-mapping."));
        }
        if (link.type() == Link.Type.LVDS && link.channels() == null) {
            found.add(incomplete("The number of LVDS channels is not stated; one port is written."));
        }
        if (!edp && panel.display().activeAreaMm() == null) {
            found.add(incomplete("The active area is not stated: add width-mm and height-mm."));
        }
        if (setup.pwm().isPresent()) {
            found.addAll(DevicetreeBacklight.findings(setup, schedule));
        }
        return found;
    }

    String text(List<Finding> findings) {
        dts.node("&{/}", () -> {
            setup.pwm().ifPresent(pwm -> DevicetreeBacklight.write(dts, setup, schedule, pwm));
            dts.node("panel", this::panelNode);
        });
        return setup.opening("//", notes(), findings) + "\n/dts-v1/;\n/plugin/;\n\n" + dts + "\n"
                + Comments.of("//", SequenceNotes.of(schedule, edp));
    }

    static void supplies(DtsText dts, Panel panel, Supply.Feeds feeds) {
        String rails = panel.supplies(feeds).stream()
                .map(rail -> rail.name() + ", "
                        + rail.remark("volts").mark(rail.volts().text("V")))
                .collect(Collectors.joining("; "));
        dts.comment("Add power-supply" + (rails.isEmpty() ? "." : " for " + rails + "."));
        if (panel.supplies(feeds).size() > 1) {
            dts.comment("It takes only one regulator: your board must switch the others, in the order at the end.");
        }
    }

    private static Finding incomplete(String message) {
        return Finding.warning("export.incomplete", message);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (edp) {
            notes.add("Mode and size come from the EDID, so edp-panel has no properties for them.");
            notes.add("Move the panel node under your eDP controller's aux-bus ("
                    + panel.link().text() + ").");
        } else {
            notes.addAll(setup.timingNotes());
        }
        if (panel.link().type() == Link.Type.RGB) {
            notes.add(
                    "A kernel that knows the panel's own compatible uses its built-in timing instead. Set the bus width on your display controller.");
        }
        if (lvdsChannels() > 2) {
            notes.add("The binding cannot express " + lvdsChannels()
                    + " channels: one port stands for them all, and your transmitter's driver must split the pixels.");
        }
        if (setup.pwm().isEmpty()) {
            notes.add("There is no backlight node: " + whyNoBacklight());
        }
        notes.add("The binding cannot express the panel's delays, so the power sequence is not enforced: see the end.");
        return notes;
    }

    private String whyNoBacklight() {
        Backlight light = panel.backlight();
        if (light.kind() == Backlight.Kind.BARE_LEDS) {
            return "the LEDs are bare, and need a constant-current driver on your board: " + BareLeds.text(light) + ".";
        }
        return light.kind() == Backlight.Kind.NONE ? "this is an open cell." : "the PWM frequency is not stated.";
    }

    private void panelNode() {
        compatible();
        setup.pwm().ifPresent(pwm -> dts.line("backlight = <&" + DevicetreeBacklight.LABEL + ">;"));
        if (panel.backlight().kind() == Backlight.Kind.BARE_LEDS) {
            dts.comment(
                    "Add backlight for your LED driver: a pwm-backlight node if a PWM dims it, or led-backlight if Linux knows it as an LED.");
        }
        supplies(dts, panel, Supply.Feeds.LCD);
        Double displayOnMs = schedule.timesMs().get(Edge.of("display.on"));
        Double videoOnMs = schedule.timesMs().get(Edge.of("video.on"));
        if (displayOnMs != null && videoOnMs != null && displayOnMs > videoOnMs) {
            dts.comment(
                    "The plan raises the display on/off pin after the video starts, but enable-gpios rises before it.");
        }
        if (edp) {
            hotPlugDelay();
        } else {
            setup.mapping().ifPresent(this::mapping);
            size();
            dts.node("panel-timing", this::timing);
        }
        if (lvdsChannels() == 2) {
            dts.node("ports", () -> {
                dts.cell("#address-cells", 1);
                dts.cell("#size-cells", 0);
                dualPort(0, "odd");
                dualPort(1, "even");
            });
        } else {
            dts.node("port", () -> endpoint("panel_in"));
        }
    }

    private Optional<String> binding() {
        return Optional.ofNullable(panel.link().type()).map(BINDINGS::get);
    }

    /** All generic bindings but edp-panel ask for the panel's own name first. */
    private void compatible() {
        String own = Stream.of(panel.maker().replaceFirst(COMPANY_WORDS, ""), panel.model())
                .map(name -> Setup.identifier(name).toLowerCase(Locale.ROOT).replace('_', '-'))
                .map(name -> name.isEmpty() ? "unknown" : name)
                .collect(Collectors.joining(","));
        dts.line(Stream.concat(edp ? Stream.empty() : Stream.of(own), binding().stream())
                .collect(Collectors.joining("\", \"", "compatible = \"", "\";")));
    }

    /** The longest that HPD may take, which the driver uses as its time-out. */
    private void hotPlugDelay() {
        schedule.network().spans().stream()
                .filter(span -> span.place() instanceof Span.Between between
                        && between.from().isOfRail()
                        && between.to().equals(Edge.of("hpd.on"))
                        && span.ms().max() != null)
                .findFirst()
                .ifPresent(span -> {
                    dts.comment(span.label() + ", " + span.place().title() + ". Allow for your supply's rise too.");
                    dts.cell("hpd-absent-delay-ms", (long) Math.ceil(span.ms().high()));
                });
    }

    private void mapping(LvdsFormat format) {
        setup.mappingNotes().forEach(dts::comment);
        if (format.bitsPerColor() == 10) {
            dts.comment("Older kernels do not know the 30-bit mappings.");
        }
        dts.line("data-mapping = \"" + format.id() + "\";");
    }

    private void size() {
        Size area = panel.display().activeAreaMm();
        if (area != null) {
            Remark remark = panel.display().remark("activeAreaMm");
            if (remark.status() != null) {
                dts.comment("Not final: " + remark.mark("the active area") + ".");
            }
            dts.cell("width-mm", Math.round(area.h()));
            dts.cell("height-mm", Math.round(area.v()));
        }
    }

    private void timing() {
        VideoTiming timing = setup.timing();
        dts.cell("clock-frequency", Math.round(timing.clockMHz() * 1e6));
        axis("h", timing.hActive(), timing.hFront(), timing.hSync(), timing.hBack());
        axis("v", timing.vActive(), timing.vFront(), timing.vSync(), timing.vBack());
        Mode mode = setup.drive().table().mode();
        List<String> unstated = new ArrayList<>();
        level("hsync-active", mode.hSyncPolarity(), mode.deOnly(), unstated);
        level("vsync-active", mode.vSyncPolarity(), mode.deOnly(), unstated);
        if (panel.link().samplingEdge() == null) {
            if (panel.link().type() != Link.Type.LVDS) {
                unstated.add("pixelclk-active");
            }
        } else {
            // The binding names the driving edge, which is the opposite one.
            dts.cell("pixelclk-active", panel.link().samplingEdge() == Link.ClockEdge.RISING ? 0 : 1);
        }
        if (PixelSignals.lacks(panel, PixelSignals.ENABLE)) {
            dts.comment("The panel has no DE pin, so the porches alone place the picture.");
        } else {
            unstated.add("de-active (1 on nearly all panels)");
        }
        if (mode.deOnly()) {
            dts.comment("The panel follows DE alone, and ignores the syncs.");
        }
        if (!unstated.isEmpty()) {
            dts.comment("Not in the spec: " + String.join(", ", unstated) + ".");
        }
    }

    private void level(String name, @Nullable Polarity polarity, boolean ignored, List<String> unstated) {
        if (polarity != null) {
            dts.cell(name, polarity == Polarity.POSITIVE ? 1 : 0);
        } else if (!ignored) {
            unstated.add(name);
        }
    }

    private void axis(String axis, int active, int front, int sync, int back) {
        dts.cell(axis + "active", active);
        dts.cell(axis + "front-porch", front);
        dts.cell(axis + "sync-len", sync);
        dts.cell(axis + "back-porch", back);
    }

    private int lvdsChannels() {
        return panel.link().type() == Link.Type.LVDS
                ? Objects.requireNonNullElse(panel.link().channels(), 1)
                : 0;
    }

    private void dualPort(int index, String pixels) {
        dts.node("port@" + index, () -> {
            dts.cell("reg", index);
            dts.line("dual-lvds-" + pixels + "-pixels;");
            endpoint("panel_in_" + pixels);
        });
    }

    private void endpoint(String label) {
        dts.node(label + ": endpoint", () -> dts.comment("Add remote-endpoint for your transmitter's output."));
    }
}
