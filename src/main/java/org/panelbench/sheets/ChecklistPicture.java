package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Section;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Standing;
import org.panelbench.timing.TimingPlan;

/** The checks on the video link, the backlight and what the panel then shows. */
record ChecklistPicture(Panel panel, Plan plan) {
    private static final List<Parameter> RATES = List.of(Parameter.CLOCK, Parameter.LINE_RATE, Parameter.REFRESH);

    List<Checklist.Item> video() {
        List<Checklist.Item> items = new ArrayList<>();
        Link link = panel.link();
        items.add(Checklist.Item.look("The host's link, depth and bit order match the panel and its straps", link()));
        RATES.forEach(parameter -> items.add(rate(parameter)));
        if (link.samplingEdge() != null) {
            items.add(Checklist.Item.look(
                    "The data is steady at the clock edge on which the panel reads it",
                    link.remark("samplingEdge").mark(Names.of(link.samplingEdge()) + " edge")));
        }
        addStated(items, "Differential swing", link, "differentialMv", link.differentialMv(), "mV");
        addStated(items, "Common-mode voltage", link, "commonModeVolts", link.commonModeVolts(), "V");
        addStated(items, "Hot plug detect, high", link, "hotPlugVolts", link.hotPlugVolts(), "V");
        addStated(
                items,
                "Control pins, high",
                panel.logic(),
                "highVolts",
                panel.logic().highVolts(),
                "V");
        return items;
    }

    List<Checklist.Item> backlight() {
        List<Checklist.Item> items = new ArrayList<>();
        Backlight light = panel.backlight();
        if (light.kind() == Backlight.Kind.NONE) {
            items.add(Checklist.Item.look("Light the cell with your own backlight", BacklightFacts.OPEN_CELL));
        } else {
            addStated(items, "LED current", light, "ledMa", light.ledMa(), "mA");
            addStated(items, "LED voltage", light, "ledVolts", light.ledVolts(), "V");
            addStated(
                    items,
                    "Enable, high",
                    light.enable(),
                    "highVolts",
                    light.enable().highVolts(),
                    "V");
            addStated(items, "PWM, high", light.pwm(), "highVolts", light.pwm().highVolts(), "V");
            addStated(items, "PWM, low", light.pwm(), "lowVolts", light.pwm().lowVolts(), "V");
            for (PwmParameter parameter : PwmParameter.values()) {
                items.add(new Checklist.Item(
                        "PWM " + Names.of(parameter),
                        parameter.statedText(panel),
                        plan.get(Pwm.KEY)
                                .map(pwm -> planned(parameter, pwm.get(parameter)))
                                .orElse(""),
                        parameter.unit(),
                        "PWM " + Names.of(parameter)));
            }
            addStated(items, "Status pin, no fault", light, "statusOkVolts", light.statusOkVolts(), "V");
            addStated(
                    items,
                    "Luminance of full white",
                    panel.optics(),
                    "luminanceCdM2",
                    panel.optics().luminanceCdM2(),
                    "cd/m²");
        }
        items.add(Checklist.Item.look(
                "Show a grey ramp. Bands point to a wrong depth or bit order", "smooth, black to white"));
        items.add(Checklist.Item.look("Show a one-pixel frame and fine text", "all four edges, no jagged strokes"));
        if (!panel.vcom().steps().isEmpty()) {
            items.add(new Checklist.Item("Tune VCOM by the steps in this report", "least flicker", "", "value"));
        }
        return items;
    }

    private String link() {
        Integer bits = panel.display().bitsPerColor();
        return panel.link().text()
                + (bits == null
                        ? ""
                        : ", " + panel.display().remark("bitsPerColor").mark(bits + " bits"));
    }

    private String planned(PwmParameter parameter, double value) {
        return parameter.text(value) + (parameter.of(panel).allows(value) ? "" : ", out of range");
    }

    private Checklist.Item rate(Parameter parameter) {
        PanelMode table = TimingPlan.of(plan, panel).table(panel);
        String planned = TimingPlan.current(plan, panel)
                .flatMap(drive -> Optional.ofNullable(table.value(drive.timing(), parameter))
                        .map(value -> parameter.text(value)
                                + (drive.standing(parameter) == Standing.OUTSIDE ? ", out of range" : "")))
                .orElse("");
        return new Checklist.Item(
                parameter.label() + (table.factor(parameter) > 1 ? ", per " + table.share() : ""),
                ReportTiming.limits(table, parameter),
                planned,
                parameter.unit());
    }

    private static void addStated(
            List<Checklist.Item> items, String check, Section section, String field, Range range, String unit) {
        if (!range.isEmpty() || section.remark(field).status() == Remark.Status.TBD) {
            items.add(Checklist.Item.measure(check, section, field, range, unit));
        }
    }
}
