package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.Pwm;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Polarity;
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
        return setup.comments("//", tree.notes, findings) + "\n/dts-v1/;\n/plugin/;\n\n" + tree.body;
    }

    private void root() {
        notes.add("Add your board's power-supply and enable-gpios, and a remote-endpoint in each endpoint.");
        boolean dimmed = panel.backlight().kind() == Backlight.Kind.WITH_DRIVER
                && panel.backlight().pwmHz().hasLimit();
        if (dimmed) {
            node("panel_backlight: backlight", () -> {
                notes.add("Replace pwm0 with the label of your board's PWM controller.");
                line("compatible = \"pwm-backlight\";");
                line("pwms = <&pwm0 0 "
                        + Math.round(1e9 / Pwm.of(setup.plan(), List.of(panel)).hz()) + " 0>;");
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
        notes.add("This overlay cannot express the delays, so the power sequence is not enforced.");
        notes.addAll(Step.text(setup.schedule())
                .lines()
                .filter(line -> !line.isBlank())
                .toList());
    }

    private void panel() {
        Link.Type type = panel.link().type();
        if (type == Link.Type.EDP) {
            notes.add("The mode comes from the EDID. Move the panel node under your eDP controller's aux-bus.");
            line("compatible = \"edp-panel\";");
            port();
        } else if (type == Link.Type.RGB) {
            line("compatible = \"panel-dpi\";");
            picture();
            port();
        } else if (type == Link.Type.LVDS) {
            line("compatible = \"panel-lvds\";");
            line("data-mapping = \"" + Names.of(mapping()).replace('_', '-') + "\";");
            picture();
            lvdsPorts();
        } else {
            throw setup.lacks("an LVDS, eDP or parallel RGB interface");
        }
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
