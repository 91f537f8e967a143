package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.Pwm;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Polarity;
import org.panelbench.spec.Range;
import org.panelbench.spec.Size;
import org.panelbench.timing.VideoTiming;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.PanelFormats;

/** A Linux overlay with the panel, its timing, its ports and its backlight. */
final class Devicetree {
    private final Setup setup;
    private final Panel panel;
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private int depth;

    private Devicetree(Setup setup) {
        this.setup = setup;
        this.panel = setup.panel();
    }

    static String of(Setup setup, List<Finding> findings) {
        Devicetree tree = new Devicetree(setup);
        tree.node("&{/}", tree::root);
        return setup.comments("//", tree.notes, findings) + "\n/dts-v1/;\n/plugin/;\n\n" + tree.body
                + Step.text(setup.schedule())
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> "\n" + Setup.comment("//", line))
                        .collect(Collectors.joining())
                + "\n";
    }

    private void root() {
        notes.add("Add your board's power-supply and enable-gpios, and a remote-endpoint in each endpoint.");
        boolean dimmed = panel.backlight().kind() == Backlight.Kind.WITH_DRIVER
                && panel.backlight().pwmHz().hasLimit();
        if (dimmed) {
            node("panel_backlight: backlight", () -> {
                notes.add("Replace pwm0 with the label of your board's PWM controller.");
                if (panel.backlight().dutyPercent().hasLimit()) {
                    notes.add("Add brightness-levels that keep the duty within the datasheet's range.");
                }
                line("compatible = \"pwm-backlight\";");
                line("pwms = <&pwm0 0 " + periodNs() + " 0>;");
                delay("post-pwm-on-delay-ms", "dimming.on", "backlight.on");
                delay("pwm-off-delay-ms", "backlight.off", "dimming.off");
            });
        } else {
            notes.add("There is no backlight node: the spec gives no LED driver with a PWM range.");
        }
        node("panel", () -> {
            if (dimmed) {
                line("backlight = <&panel_backlight>;");
            }
            panel();
        });
        notes.add("This overlay cannot express the panel's delays, so the power sequence is not enforced.");
    }

    private long periodNs() {
        Range hz = panel.backlight().pwmHz();
        return whole(
                1e9 / Pwm.of(setup.plan(), List.of(panel)).hz(), ns -> 1e9 / ns >= hz.low() && 1e9 / ns <= hz.high());
    }

    private void delay(String name, String from, String to) {
        Schedule schedule = setup.schedule();
        Edge first = Edge.of(from);
        Edge second = Edge.of(to);
        if (!schedule.timesMs().containsKey(first) || !schedule.timesMs().containsKey(second)) {
            return;
        }
        double ms = Math.round((schedule.ms(second) - schedule.ms(first)) * 1e6) / 1e6;
        if (ms < 0) {
            notes.add("The binding cannot put " + second.title() + " before " + first.title() + ".");
            return;
        }
        boolean up = first.rises();
        Range window = schedule.legalWindow(up ? second : first);
        cell(name, whole(ms, delay -> {
            double atMs = up ? schedule.ms(first) + delay : schedule.ms(second) - delay;
            return atMs >= window.low() && atMs <= window.high();
        }));
    }

    /** Rounds up, unless only the whole number below is legal. */
    private static long whole(double value, DoublePredicate legal) {
        double above = Math.ceil(value);
        double below = Math.floor(value);
        return (long) (!legal.test(above) && legal.test(below) ? below : above);
    }

    private void panel() {
        Link.Type type = panel.link().type();
        if (type == Link.Type.EDP) {
            notes.add("The mode comes from the EDID. Move the panel node under your eDP controller's aux-bus.");
            line("compatible = \"edp-panel\";");
            port();
        } else if (type == Link.Type.RGB) {
            compatible("panel-dpi");
            picture();
            port();
        } else if (type == Link.Type.LVDS) {
            compatible("panel-lvds");
            line("data-mapping = \"" + Names.of(mapping()).replace('_', '-') + "\";");
            picture();
            lvdsPorts();
        } else {
            throw setup.lacks("an LVDS, eDP or parallel RGB interface");
        }
    }

    /** The generic bindings ask for the panel's own name first. */
    private void compatible(String generic) {
        String maker = Setup.identifier(panel.maker());
        String model = Setup.identifier(panel.model());
        String own = (maker + "," + model).toLowerCase(Locale.ROOT).replace('_', '-');
        line("compatible = " + (maker.isEmpty() || model.isEmpty() ? "" : "\"" + own + "\", ") + "\"" + generic
                + "\";");
    }

    private LvdsFormat mapping() {
        List<LvdsFormat> offered = PanelFormats.of(panel);
        LvdsFormat chosen = BitMapPlan.of(setup.plan()).panel();
        if (chosen != null && !offered.isEmpty() && !offered.contains(chosen)) {
            throw new BadInput(panel.title() + " cannot be set to " + chosen.label() + ".");
        }
        if (offered.size() > 1) {
            notes.add("The panel takes several mappings: strap it to match data-mapping.");
        }
        LvdsFormat format = chosen != null
                ? chosen
                : offered.stream().findFirst().orElseThrow(() -> setup.lacks("an LVDS mapping"));
        if (format.name().endsWith("30")) {
            notes.add("Check that your kernel knows this 30-bit mapping.");
        }
        return format;
    }

    private void picture() {
        VideoTiming timing = setup.timing();
        Size area = panel.display().activeAreaMm();
        if (area == null) {
            throw setup.lacks("the active area");
        }
        notes.addAll(setup.timingNotes());
        cell("width-mm", Math.round(area.h()));
        cell("height-mm", Math.round(area.v()));
        node("panel-timing", () -> {
            cell("clock-frequency", Math.round(timing.clockMHz() * 1e6));
            axis("h", timing.hActive(), timing.hFront(), timing.hSync(), timing.hTotal());
            axis("v", timing.vActive(), timing.vFront(), timing.vSync(), timing.vTotal());
            Mode mode = setup.drive().table().mode();
            level("hsync-active", mode.hSyncPolarity());
            level("vsync-active", mode.vSyncPolarity());
            if (panel.link().samplingEdge() != null) {
                // The binding names the driving edge, which is the opposite one.
                cell("pixelclk-active", panel.link().samplingEdge() == Link.ClockEdge.RISING ? 0 : 1);
            }
        });
    }

    private void lvdsPorts() {
        Integer channels = panel.link().channels();
        if (channels == null) {
            throw setup.lacks("the number of LVDS channels");
        }
        if (channels != 2) {
            if (channels > 2) {
                notes.add("The binding cannot express " + channels + " channels; one port stands for them all.");
            }
            port();
            return;
        }
        node("ports", () -> {
            cell("#address-cells", 1);
            cell("#size-cells", 0);
            dualPort(0, "odd");
            dualPort(1, "even");
        });
    }

    private void dualPort(int index, String pixels) {
        node("port@" + index, () -> {
            cell("reg", index);
            line("dual-lvds-" + pixels + "-pixels;");
            line("panel_in_" + pixels + ": endpoint { };");
        });
    }

    private void port() {
        node("port", () -> line("panel_in: endpoint { };"));
    }

    private void axis(String axis, int active, int front, int sync, int total) {
        cell(axis + "active", active);
        cell(axis + "front-porch", front);
        cell(axis + "sync-len", sync);
        cell(axis + "back-porch", total - active - front - sync);
    }

    private void level(String name, @Nullable Polarity polarity) {
        if (polarity != null) {
            cell(name, polarity == Polarity.POSITIVE ? 1 : 0);
        }
    }

    private void cell(String name, long value) {
        if (value > 0xffffffffL) {
            throw new BadInput(panel.title() + ": " + name + " is " + value + ", which does not fit 32 bits.");
        }
        line(name + " = <" + value + ">;");
    }

    private void node(String name, Runnable content) {
        line(name + " {");
        depth++;
        content.run();
        depth--;
        line("};");
    }

    private void line(String text) {
        body.append("\t".repeat(depth)).append(text).append('\n');
    }
}
