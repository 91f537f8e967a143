package org.panelbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.panelbench.library.Folders;
import org.panelbench.library.SpecFile;
import org.panelbench.library.UserPanels;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Placement;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;

/** The --edges option of the sequence command. */
final class SequenceEdges {
    private SequenceEdges() {}

    /** Reads every option before it saves any. Puts the saved copies into {@code panels}, and returns their files. */
    static List<Path> place(
            List<String> options, List<Panel> panels, Function<Panel, SpecFile> files, Folders folders) {
        Network network = Network.of(panels);
        List<Placement> placements =
                options.stream().map(option -> parse(option, network)).toList();
        List<Path> saved = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            List<Placement> own =
                    placements.stream().filter(one -> one.panel().equals(panel)).toList();
            if (!own.isEmpty()) {
                SpecFile copy =
                        UserPanels.change(folders, files.apply(panel), spec -> own.forEach(one -> one.applyTo(spec)));
                panels.set(i, copy.panel());
                saved.add(copy.path());
            }
        }
        return saved;
    }

    private static Placement parse(String option, Network network) {
        int equals = option.lastIndexOf('=');
        List<String> parts = List.of(option.substring(equals + 1).split(",", -1));
        boolean stated = parts.size() == 3 && parts.get(2).strip().equals("stated");
        if (equals < 1 || (parts.size() != 2 && !stated)) {
            throw new BadInput("--edges " + option + ": write LABEL=FROM,TO, such as t2=VDD.rise90,video.on.");
        }
        Limit limit = network.limit(option.substring(0, equals).strip());
        Panel panel = limit.panel();
        return new Placement(
                panel,
                limit.label(),
                Placement.edge(panel, parts.get(0)),
                Placement.edge(panel, parts.get(1)),
                stated ? Interval.Basis.STATED : Interval.Basis.ASSUMED);
    }
}
