package org.panelbench.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.Finding;

/** A tab with several pages, each a feature of its own that is built when first shown. */
public final class PagedFeature extends Feature {
    public record Page(String title, Function<Workspace, Feature> factory) {}

    private final List<Page> pages;
    private final TabPane pane = new TabPane();
    private final Map<Page, Feature> built = new HashMap<>();

    public PagedFeature(Workspace workspace, Page... pages) {
        super(workspace, Needs.NOTHING);
        this.pages = List.of(pages);
        pane.getStyleClass().add("pages");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Page page : pages) {
            Tab tab = new Tab(page.title());
            tab.setId("page-" + FileTypes.safeName(page.title()).toLowerCase(Locale.ROOT));
            pane.getTabs().add(tab);
        }
        pane.getSelectionModel().selectedIndexProperty().addListener((property, before, now) -> refresh());
    }

    /** Goes to the next page of the tab that shows, and from its last to its first. A plain tab stays as it is. */
    public static void turnPage(Node tabs) {
        if (tabs instanceof TabPane outer
                && outer.getSelectionModel().getSelectedItem().getContent() instanceof TabPane inner) {
            inner.getSelectionModel()
                    .select((inner.getSelectionModel().getSelectedIndex() + 1)
                            % inner.getTabs().size());
            inner.requestFocus();
        }
    }

    @Override
    public Node view() {
        return pane;
    }

    @Override
    public void refresh() {
        int shown = pane.getSelectionModel().getSelectedIndex();
        report(feature(shown).showIn(pane.getTabs().get(shown)));
    }

    /** On this page where it shows the target, or else on the first. */
    @Override
    public boolean reveal(Finding finding) {
        int shown = pane.getSelectionModel().getSelectedIndex();
        if (feature(shown).reveal(finding)) {
            return true;
        }
        if (shown == 0 || !(finding.target() instanceof Finding.Span)) {
            return false;
        }
        pane.getSelectionModel().selectFirst();
        return feature(0).reveal(finding);
    }

    private Feature feature(int index) {
        return built.computeIfAbsent(pages.get(index), page -> {
            Feature feature = page.factory().apply(workspace);
            feature.findings().addListener((property, before, now) -> report(now));
            return feature;
        });
    }
}
