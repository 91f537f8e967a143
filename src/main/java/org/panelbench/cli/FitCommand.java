package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Timing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Checks whether a host can drive a panel, and gives the settings that work.")
final class FitCommand extends PlanCommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "PANEL", description = PANEL_HELP)
    @Nullable
    String name;

    @Parameters(index = "1", arity = "0..1", paramLabel = "HOST", description = HostsCommand.HOST_HELP)
    @Nullable
    String hostName;

    @Option(names = "--host", paramLabel = "HOST", description = "The host, as an option. Default: the project's.")
    @Nullable
    String hostOption;

    @Override
    public Integer call() {
        List<String> names = Stream.ofNullable(name).toList();
        Panel panel = panels(names).get(0);
        HostFile host = host();
        HostFit fit = HostFit.of(panel, host.host(), plan());
        keep(names, host.chosenIn(fit.verdict() == HostFit.Verdict.DOES_NOT_FIT ? plan() : fit.keptIn(plan())));
        return report(toJson(fit), text(fit), fit.findings());
    }

    private HostFile host() {
        if (hostName != null && hostOption != null) {
            throw new BadInput("Name the host once: after the panel, or with --host.");
        }
        Hosts hosts = HostsCommand.load(this).with(plan());
        String typed = hostName != null ? hostName : hostOption;
        return typed != null
                ? HostsCommand.find(hosts, typed)
                : hosts.chosen(plan())
                        .orElseThrow(() -> new BadInput("Name a host with --host. The command \"hosts\" lists them."));
    }

    private static String text(HostFit fit) {
        TextTable table = new TextTable();
        table.row(fit.panel().title() + " on " + fit.host().title());
        table.row(fit.summary());
        table.row("");
        fit.checks()
                .forEach(check ->
                        table.row(check.aspect().label(), check.outcome().label()));
        table.row("");
        fit.settings().forEach(setting -> table.row(setting.name(), setting.value()));
        return table.toString();
    }

    private static ObjectNode toJson(HostFit fit) {
        ObjectNode result = object().put("panel", fit.panel().model())
                .put("host", fit.host().name())
                .put("verdict", Names.of(fit.verdict()))
                .put("summary", fit.summary());
        Drive drive = fit.drive();
        if (drive != null) {
            Timing timing = drive.timing();
            result.put("mode", drive.table().mode().name())
                    .put("pixelsPerClock", drive.table().pixelsPerClock())
                    .put("clockMHz", timing.clockMHz())
                    .put("hTotal", timing.hTotal())
                    .put("vTotal", timing.vTotal())
                    .put("refreshHz", timing.refreshHz());
        }
        Optional.ofNullable(fit.format()).ifPresent(format -> result.put("mapping", format.id()));
        Optional.ofNullable(fit.lanes())
                .ifPresent(use -> result.put("lanes", use.lanes()).put("laneGbps", use.laneGbps()));
        result.putPOJO("settings", fit.settings());
        result.putPOJO("checks", fit.checks());
        return result;
    }
}
