package org.panelbench.ui.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.panelbench.edid.PanelCheck;
import org.panelbench.importer.Draft;
import org.panelbench.importer.edid.EdidDrafts;
import org.panelbench.importer.edid.FoundEdid;
import org.panelbench.library.Library;
import org.panelbench.library.UserPanels;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

/** Adds EDIDs to the user's library as partial panels. It never replaces a panel, nor adds an EDID twice. */
final class EdidPanels {
    private EdidPanels() {}

    /** @param say gets a sentence on the outcome */
    static void add(Workspace workspace, Node owner, List<FoundEdid> edids, Consumer<String> say) {
        Library library = workspace.library();
        Map<List<String>, String> holders = library.listings().stream()
                .flatMap(panel ->
                        PanelCheck.listed(panel.edid())
                                .map(edid -> Map.entry(EdidDrafts.hexRows(edid), panel.title()))
                                .stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));
        List<Draft> drafts = EdidDrafts.of(
                edids.stream()
                        .filter(found -> !holders.containsKey(EdidDrafts.hexRows(found.edid())))
                        .toList(),
                key -> library.byKey(key).isPresent());
        if (drafts.isEmpty()) {
            say.accept(
                    edids.size() > 1
                            ? "The library has all of these already."
                            : "The library has this EDID already: "
                                    + holders.get(
                                            EdidDrafts.hexRows(edids.get(0).edid())) + ".");
        } else if (drafts.size() == 1
                || Dialogs.confirm(owner, "Add " + drafts.size() + " partial panels to your library?", "Add")) {
            Background.run(owner, "Adding panels", progress -> save(workspace, drafts, progress), panels -> {
                workspace.reloadLibrary();
                if (panels.size() == 1) {
                    workspace.setTicked(panels.get(0), true);
                    workspace.focus(panels.get(0).key());
                }
                say.accept("Added "
                        + (panels.size() == 1 ? "the " + panels.get(0).title() : Numbers.count(panels.size(), "panel"))
                        + " to your library.");
            });
        }
    }

    private static List<Panel> save(Workspace workspace, List<Draft> drafts, DoubleConsumer progress) {
        List<Panel> panels = new ArrayList<>();
        for (Draft draft : drafts) {
            progress.accept((double) panels.size() / drafts.size());
            panels.add(UserPanels.add(workspace.folders(), draft.spec()));
        }
        return panels;
    }
}
