package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.backlight.Dimming;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmCheck;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.backlight.PwmTimer;
import org.panelbench.backlight.Verdict;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backlight", description = "Shows the backlight's limits, or checks a PWM setting against them.")
final class BacklightCommand extends PlanCommand {
    @Parameters(arity = "0..*", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable List<String> names;

    @Option(names = "--pwm-hz", paramLabel = "X", description = "The PWM frequency, such as 180 or 22kHz.")
    private @Nullable String frequency;

    @Option(names = "--duty", paramLabel = "PERCENT", description = "The PWM duty, from 0 to 100.")
    private @Nullable String duty;

    @Option(
            names = "--timer-mhz",
            paramLabel = "X",
            description = "The timer's clock, for its prescaler, period and compare.")
    private @Nullable String clock;

    @Option(names = "--timer-bits", paramLabel = "N", description = "The counter's width; 16 unless given.")
    private @Nullable Integer bits;

    private final Map<PwmParameter, Double> values = new EnumMap<>(PwmParameter.class);

    @Override
    public Integer call() {
        read("--pwm-hz", frequency, PwmParameter.FREQUENCY);
        read("--duty", duty, PwmParameter.DUTY);
        List<Panel> panels = panels(names);
        Plan plan = plan();
        plan.get(Pwm.KEY).ifPresent(saved -> Arrays.stream(PwmParameter.values())
                .forEach(parameter -> values.putIfAbsent(parameter, saved.get(parameter))));
        Pwm suggested = Pwm.suggested(panels);
        Pwm pwm = new Pwm(
                values.getOrDefault(PwmParameter.FREQUENCY, suggested.hz()),
                values.getOrDefault(PwmParameter.DUTY, suggested.dutyPercent()));
        Optional<PwmTimer> timer = timer(plan.get(PwmTimer.KEY));
        ObjectNode result = result(panels);
        String text = values.isEmpty() ? limits(panels) : verdicts(panels);
        List<Finding> findings = new ArrayList<>(PwmCheck.of(panels, values));
        if (!values.isEmpty() || timer.isPresent()) {
            plan = plan.with(Pwm.KEY, pwm);
            text = text.stripTrailing() + effects(panels, pwm, plan, result.putArray("estimates"));
        }
        if (values.containsKey(PwmParameter.FREQUENCY)) {
            for (Panel panel : panels) {
                findings.addAll(new Dimming(panel, pwm, plan).findings());
            }
        }
        if (timer.isPresent()) {
            plan = plan.with(PwmTimer.KEY, timer.get());
            text += timer.get().text(pwm);
            result.putPOJO("timer", timer.get().counts(pwm).orElse(null));
            findings.addAll(timer.get().findings(panels, pwm));
        }
        keep(names, plan);
        return report(result, text, findings);
    }

    private Optional<PwmTimer> timer(Optional<PwmTimer> saved) {
        int width = bits != null ? bits : saved.map(PwmTimer::bits).orElse(PwmTimer.USUAL_BITS);
        if (clock != null) {
            return Optional.of(new PwmTimer(number("--timer-mhz", clock, "MHz"), width));
        }
        if (bits != null && saved.isEmpty()) {
            throw new BadInput("--timer-bits needs --timer-mhz.");
        }
        return saved.map(timer -> new PwmTimer(timer.clockMHz(), width));
    }

    private static String effects(List<Panel> panels, Pwm pwm, Plan plan, ArrayNode list) {
        TextTable table = new TextTable();
        table.row("");
        table.row("");
        for (Panel panel : panels) {
            Dimming dimming = new Dimming(panel, pwm, plan);
            if (!dimming.rows().isEmpty()) {
                table.row("%s at %s and %s"
                        .formatted(
                                panel.model(),
                                PwmParameter.FREQUENCY.text(pwm.hz()),
                                PwmParameter.DUTY.text(pwm.dutyPercent())));
                dimming.rows().forEach(row -> table.row("  " + row.label(), row.text()));
                list.addObject()
                        .put("model", panel.model())
                        .put("luminanceCdM2", dimming.luminanceCdM2())
                        .put("watts", dimming.watts())
                        .put("shortestPulseS", dimming.shortestPulseS())
                        .put("refreshHz", dimming.refreshHz())
                        .put("beatHz", dimming.beatHz());
            }
        }
        return table.toString();
    }

    private void read(String option, @Nullable String text, PwmParameter parameter) {
        try {
            if (text != null) {
                values.put(parameter, parameter.require(Quantity.parse(text, parameter.unit())));
            }
        } catch (BadInput e) {
            throw new BadInput(option + ": " + e.getMessage(), e);
        }
    }

    private static String limits(List<Panel> panels) {
        TextTable table = new TextTable();
        for (Panel panel : panels) {
            table.row(panel.title());
            for (BacklightFacts.Row row : BacklightFacts.of(panel)) {
                String source = row.remark().source();
                table.row("  " + row.label(), row.text(), source.isEmpty() ? "" : "section " + source);
            }
            table.row("");
        }
        return table + common(panels);
    }

    private String verdicts(List<Panel> panels) {
        TextTable table = new TextTable();
        for (Panel panel : panels) {
            table.row(panel.title());
            if (panel.backlight().kind() == Backlight.Kind.NONE) {
                table.row("  " + BacklightFacts.OPEN_CELL);
            } else {
                values.forEach((parameter, value) -> table.row(
                        "  " + parameter.label(),
                        parameter.text(value),
                        parameter.statedText(panel),
                        new Verdict(panel, parameter, value).text()));
            }
            table.row("");
        }
        Double hz = values.get(PwmParameter.FREQUENCY);
        Double percent = values.get(PwmParameter.DUTY);
        if (hz != null && percent != null) {
            Pwm pwm = new Pwm(hz, percent);
            table.row("Period %s: high for %s, low for %s"
                    .formatted(Pwm.timeText(pwm.periodS()), Pwm.timeText(pwm.highS()), Pwm.timeText(pwm.lowS())));
        }
        return table + common(panels);
    }

    private static String common(List<Panel> panels) {
        return panels.size() < 2
                ? ""
                : "Suits all: frequency %s; duty %s"
                        .formatted(PwmParameter.FREQUENCY.commonText(panels), PwmParameter.DUTY.commonText(panels));
    }

    private static ObjectNode result(List<Panel> panels) {
        ObjectNode result = object();
        ArrayNode list = result.putArray("panels");
        for (Panel panel : panels) {
            list.addObject()
                    .put("maker", panel.maker())
                    .put("model", panel.model())
                    .putPOJO("kind", panel.backlight().kind())
                    .putPOJO("pwmHz", PwmParameter.FREQUENCY.of(panel))
                    .putPOJO("dutyPercent", PwmParameter.DUTY.of(panel))
                    .putPOJO("ledVolts", panel.backlight().ledVolts())
                    .putPOJO("ledMa", panel.backlight().ledMa());
        }
        result.putObject("common")
                .putPOJO("pwmHz", PwmParameter.FREQUENCY.common(panels).orElse(null))
                .putPOJO("dutyPercent", PwmParameter.DUTY.common(panels).orElse(null));
        return result;
    }
}
