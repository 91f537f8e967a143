package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.LaneUse;
import org.panelbench.timing.link.LinkBudget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "link", description = "Gives a panel's link budget: LVDS bit rate and skew margin, or eDP lane use.")
final class LinkCommand extends PlanCommand {
    @Parameters(arity = "0..1", paramLabel = "PANEL", description = PANEL_HELP)
    @Nullable
    String name;

    @Option(
            names = "--mode",
            paramLabel = "NAME",
            description = "Default: the project's mode, or the first that allows the clock.")
    @Nullable
    String mode;

    @Option(
            names = "--clock-mhz",
            paramLabel = "X",
            description = "The clock per channel. Default: the project's, or the typical one.")
    @Nullable
    String clock;

    @Override
    public Integer call() {
        List<String> names = Stream.ofNullable(name).toList();
        Panel panel = panels(names).get(0);
        Plan plan = mode == null ? plan() : TimingPlan.choose(plan(), PanelMode.named(panel, mode));
        PanelMode table = TimingPlan.of(plan, panel).table(panel);
        if (clock != null) {
            double clockMHz = Parameter.CLOCK.require(number("--clock-mhz", clock, "MHz"));
            PanelMode suited = Stream.concat(Stream.of(table), PanelMode.of(panel).stream())
                    .filter(each -> mode == null && each.mode().clockMHz().allows(clockMHz))
                    .findFirst()
                    .orElse(table);
            Plan inMode = TimingPlan.choose(plan, suited);
            keep(
                    names,
                    TimingPlan.current(inMode, panel)
                            .map(drive -> TimingPlan.keep(
                                    inMode, new Drive(suited, drive.timing().withClock(clockMHz))))
                            .orElse(inMode));
            return print(new LinkBudget(suited, clockMHz));
        }
        LinkBudget budget = LinkBudget.of(plan, panel)
                .orElseThrow(() -> new BadInput(table.title() + " states no typical clock: give --clock-mhz."));
        keep(names, plan);
        return print(budget);
    }

    private int print(LinkBudget budget) {
        ObjectNode result = object().put("model", budget.table().panel().model())
                .put("mode", budget.table().mode().name())
                .put("clockMHz", budget.clockMHz())
                .put("pixelClockMHz", budget.pixelClockMHz())
                .put("bitsPerPixel", budget.bitsPerPixel());
        StringBuilder text = new StringBuilder(budget.table().title()).append(System.lineSeparator());
        budget.lines().forEach(line -> text.append("  %-23s %s%n".formatted(line.name(), line.value())));
        if (budget.is(Link.Type.LVDS)) {
            result.put("pairMbps", budget.pairMbps())
                    .put("bitNs", budget.bitNs())
                    .put("skewMarginNs", budget.margin().ns())
                    .put("skewMarginBasis", Names.of(budget.margin().basis()));
        } else if (budget.is(Link.Type.EDP)) {
            ArrayNode uses = result.putArray("laneUse");
            for (int depth : budget.depths()) {
                text.append("%nAt %s bits per pixel%n".formatted(depth));
                for (LaneUse use : budget.lanes(depth)) {
                    text.append("  %-23s %s%n".formatted(use.link(), use.verdict()));
                    uses.addObject()
                            .put("lanes", use.lanes())
                            .put("laneGbps", use.laneGbps())
                            .put("bitsPerPixel", depth)
                            .put("percent", use.percent())
                            .put("fit", Names.of(use.fit()));
                }
            }
        }
        return report(result, text.toString(), budget.findings());
    }
}
