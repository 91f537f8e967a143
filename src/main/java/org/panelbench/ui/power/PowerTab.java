package org.panelbench.ui.power;

import javafx.scene.Node;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** One power sequence for all ticked panels. */
public final class PowerTab extends Feature {
    private final SequenceEditor editor;
    private final Node view;

    public PowerTab(Workspace workspace) {
        super(workspace);
        editor = SequenceEditor.whole(workspace);
        view = Layouts.page(Layouts.grow(editor));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        editor.refresh();
        report(editor.findings());
    }

    @Override
    public boolean reveal(Finding finding) {
        return editor.reveal(finding);
    }
}
