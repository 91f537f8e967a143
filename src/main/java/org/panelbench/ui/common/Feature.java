package org.panelbench.ui.common;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import org.panelbench.spec.Finding;

/** One tab. It is built when first shown, and needs no listeners of its own: see {@link #refresh}. */
public abstract class Feature {
    /** A tab that needs panels is neither shown nor refreshed while none is ticked. */
    protected enum Needs {
        PANELS,
        NOTHING
    }

    protected final Workspace workspace;
    private final Needs needs;
    private final ReadOnlyObjectWrapper<List<Finding>> findings = new ReadOnlyObjectWrapper<>(List.of());

    protected Feature(Workspace workspace) {
        this(workspace, Needs.PANELS);
    }

    protected Feature(Workspace workspace, Needs needs) {
        this.workspace = workspace;
        this.needs = needs;
    }

    public abstract Node view();

    /**
     * Brings the view up to date. Called when the tab is shown, and while it shows whenever the ticked panels, the
     * focused one or the plan change, so also at every step of a drag.
     */
    public abstract void refresh();

    /** Selects what a finding points at; its panel is focused already. False where this tab does not show it. */
    public boolean reveal(Finding finding) {
        return false;
    }

    public final ObservableValue<List<Finding>> findings() {
        return findings.getReadOnlyProperty();
    }

    /** Puts the view into a tab, up to date, and returns its findings. */
    public final List<Finding> showIn(Tab tab) {
        if (needs == Needs.PANELS && workspace.ticked().isEmpty()) {
            tab.setContent(Layouts.notice("No panel is ticked. Tick one or more in the library on the left."));
            report(List.of());
        } else {
            refresh();
            tab.setContent(view());
        }
        return findings.get();
    }

    /** Fills the findings pane while this tab shows. */
    protected final void report(List<Finding> found) {
        findings.set(List.copyOf(found));
    }
}
