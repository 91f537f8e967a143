package org.panelbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panelbench.fit.host.HostFacts;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "hosts", description = "Lists the boards and transmitters that fit can check against, or shows one.")
final class HostsCommand extends Subcommand {
    static final String HOST_HELP = "A host's name, a unique start of one, or a host file.";

    @Parameters(arity = "0..1", paramLabel = "HOST", description = HOST_HELP)
    @Nullable
    String name;

    @Override
    public Integer call() {
        Hosts hosts = load(this);
        if (name == null) {
            list(hosts);
        } else {
            show(find(hosts, name));
        }
        return DONE;
    }

    static Hosts load(Subcommand command) {
        Hosts hosts = Hosts.load(command.folders);
        hosts.problems().forEach(problem -> command.err.println("Skipped " + problem));
        return hosts;
    }

    static HostFile find(Hosts hosts, String name) {
        return namesFile(name) ? HostFile.read(Path.of(name), false) : hosts.find(name);
    }

    private void list(Hosts hosts) {
        if (json) {
            printJson(hosts.files().stream().map(HostFile::tree).toList());
            return;
        }
        TextTable table = new TextTable();
        table.row("Host", "Maker", "Interface", "Clock", "From");
        for (HostFile file : hosts.files()) {
            Host host = file.host();
            table.row(
                    host.name(),
                    host.maker(),
                    HostFacts.link(host.transmitter()),
                    HostFacts.clocks(host.transmitter()),
                    file.bundled() ? "bundled" : "yours");
        }
        out.print(table);
    }

    private void show(HostFile file) {
        if (json) {
            printJson(file.tree());
            return;
        }
        Host host = file.host();
        TextTable table = new TextTable();
        table.row(host.title() + (host.description().isEmpty() ? "" : ": " + host.description()));
        HostFacts.of(host).forEach(fact -> table.row(fact.name(), fact.value()));
        host.notes().forEach(note -> table.row("Note", note));
        for (Connector connector : host.connectors()) {
            table.row("");
            table.row(String.join(" ", connector.name(), connector.maker(), connector.part()));
            connector
                    .pins()
                    .forEach(pin -> table.row(
                            String.valueOf(pin.number()),
                            pin.symbol() + " (" + pin.role().label() + ")"));
        }
        out.print(table);
    }
}
