package org.panelbench.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Paper;
import org.panelbench.export.Csv;
import org.panelbench.fit.cable.Cable;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.sheets.CableSheet;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "cable", description = "Derives the wiring list from a host's connector to a panel's.")
final class CableCommand extends PlanCommand {
    @Parameters(arity = "0..1", paramLabel = "PANEL", description = PANEL_HELP)
    private @Nullable String name;

    @Option(names = "--host", paramLabel = "NAME|FILE", description = "The host. Default: the project's.")
    private @Nullable String hostName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .pdf, .svg or .csv file.")
    private @Nullable Path output;

    @Option(names = "--paper", description = "The paper: ${COMPLETION-CANDIDATES}. Default: A4.")
    private Paper paper = Paper.A4;

    @Override
    public Integer call() {
        List<String> names = Stream.ofNullable(name).toList();
        List<Panel> panels = panels(names);
        if (panels.size() > 1) {
            throw new BadInput("The project has several panels. Name the one that the cable is for.");
        }
        Panel panel = panels.get(0);
        HostFile file = hostFile();
        Host host = file.host();
        if (host.pins().findAny().isEmpty()) {
            throw new BadInput(host.title() + " has no connector. Name a host that has one.");
        }
        Cable cable = Cable.between(panel, host, plan());
        ObjectNode result = object().put("panel", panel.title()).put("host", host.title());
        ArrayNode wires = result.putArray("wires");
        StringBuilder text = new StringBuilder(CableSheet.title(panel, host));
        for (List<Cable.Wire> harness : cable.harnesses()) {
            text.append("\n\n").append(harness.get(0).panel().connector());
            for (Cable.Wire wire : harness) {
                ObjectNode item =
                        wires.addObject().put("kind", Names.of(wire.kind())).put("note", wire.note());
                item.set("panel", end(wire.panel()));
                item.set("host", wire.host() == null ? null : end(wire.host()));
                List<String> cells = wire.cells();
                text.append("\n%4s %-12s %-8s %3s %-14s %s"
                        .formatted(cells.subList(1, cells.size()).toArray()));
            }
        }
        if (output != null) {
            if (FileTypes.require(output, "pdf", "svg", "csv").equals("csv")) {
                AtomicFiles.write(output, Csv.of(cable.rows()));
            } else {
                DrawingFiles.write(output, CableSheet.title(panel, host), CableSheet.pages(panel, host, plan(), paper));
            }
            result.put("file", output.toString());
        }
        keep(names, file.chosenIn(plan()));
        return report(result, output == null ? text.toString() : "Wrote " + output, cable.findings());
    }

    private static ObjectNode end(Cable.End end) {
        return object().put("connector", end.connector())
                .put("pin", end.pin().number())
                .put("symbol", end.pin().symbol());
    }

    private HostFile hostFile() {
        Hosts hosts = Hosts.load(folders).with(plan());
        hosts.problems().forEach(problem -> err.println("Skipped " + problem));
        if (hostName == null) {
            return hosts.chosen(plan()).orElseThrow(() -> new BadInput("Give --host, or a project that has a host."));
        }
        return namesFile(hostName) ? HostFile.read(Path.of(hostName), false) : hosts.find(hostName);
    }
}
