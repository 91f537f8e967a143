package org.panelbench.ui;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.ui.backlight.BacklightTab;
import org.panelbench.ui.cable.CablePage;
import org.panelbench.ui.capture.CaptureTab;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.PagedFeature;
import org.panelbench.ui.common.PagedFeature.Page;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.compare.CompareTab;
import org.panelbench.ui.fit.SwapPage;
import org.panelbench.ui.host.HostPage;
import org.panelbench.ui.link.BitMapPage;
import org.panelbench.ui.link.LinkBudgetPage;
import org.panelbench.ui.pinout.PinoutTab;
import org.panelbench.ui.power.PowerTab;
import org.panelbench.ui.standards.StandardsPage;
import org.panelbench.ui.supplies.SuppliesPage;
import org.panelbench.ui.timing.SolverPage;
import org.panelbench.ui.timing.TimingTab;
import org.panelbench.ui.vcom.VcomPage;

/** The tabs. Each is built when first shown, and only the one that shows is kept up to date. */
final class FeatureTabs {
    enum Kind {
        COMPARE("Compare", Feather.COLUMNS, CompareTab::new),
        POWER(
                "Power",
                Feather.POWER,
                workspace -> new PagedFeature(
                        workspace,
                        new Page("Sequence", PowerTab::new),
                        new Page("Supplies", SuppliesPage::new),
                        new Page("VCOM", VcomPage::new))),
        BACKLIGHT("Backlight", Feather.SUN, BacklightTab::new),
        TIMING(
                "Timing",
                Feather.CLOCK,
                workspace -> new PagedFeature(
                        workspace,
                        new Page("Calculator", TimingTab::new),
                        new Page("Solver", SolverPage::new),
                        new Page("Standards", StandardsPage::new),
                        new Page("Link budget", LinkBudgetPage::new),
                        new Page("Bit map", BitMapPage::new))),
        PINOUT("Pinout", Feather.CPU, PinoutTab::new),
        FIT(
                "Fit",
                Feather.LINK,
                workspace -> new PagedFeature(
                        workspace,
                        new Page("Swap", SwapPage::new),
                        new Page("Host", HostPage::new),
                        new Page("Cable", CablePage::new))),
        CAPTURE("Capture", Feather.ACTIVITY, CaptureTab::new);

        final String title;
        private final Feather icon;

        @SuppressWarnings("ImmutableEnumChecker") // Factories hold no state.
        private final Function<Workspace, Feature> factory;

        Kind(String title, Feather icon, Function<Workspace, Feature> factory) {
            this.title = title;
            this.icon = icon;
            this.factory = factory;
        }
    }

    private final Workspace workspace;
    private final TabPane pane = new TabPane();
    private final Map<Kind, Feature> built = new EnumMap<>(Kind.class);
    private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());

    FeatureTabs(Workspace workspace, Kind first) {
        this.workspace = workspace;
        pane.setId("features");
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Kind kind : Kind.values()) {
            Tab tab = new Tab(kind.title);
            tab.setId("tab-" + Names.of(kind));
            tab.setGraphic(new FontIcon(kind.icon));
            pane.getTabs().add(tab);
        }
        show(first);
        for (ObservableValue<?> cause : List.of(
                pane.getSelectionModel().selectedIndexProperty(),
                workspace.tickedProperty(),
                workspace.focusedProperty(),
                workspace.planProperty())) {
            cause.addListener((property, before, now) -> refresh());
        }
        refresh();
    }

    Node view() {
        return pane;
    }

    /** Those of the tab that shows. */
    ObservableValue<List<Finding>> findings() {
        return findings;
    }

    Kind shown() {
        return Kind.values()[pane.getSelectionModel().getSelectedIndex()];
    }

    void show(Kind kind) {
        pane.getSelectionModel().select(kind.ordinal());
    }

    /** The files of one acquisition. */
    void openCapture(List<Path> files) {
        show(Kind.CAPTURE);
        ((CaptureTab) feature()).open(files);
    }

    /** In this tab where it shows the target, or else in the tab that does. */
    void reveal(Finding finding) {
        workspace.focus(finding.panel());
        if (feature().reveal(finding)) {
            return;
        }
        Kind home = homeOf(finding.target());
        if (home != shown()) {
            show(home);
            feature().reveal(finding);
        }
    }

    private Kind homeOf(Finding.Target target) {
        if (target instanceof Finding.Pins) {
            return Kind.PINOUT;
        }
        if (target instanceof Finding.Span) {
            return Kind.POWER;
        }
        if (target instanceof Finding.Moment) {
            return Kind.CAPTURE;
        }
        return target instanceof Finding.Value ? Kind.COMPARE : shown();
    }

    private Feature feature() {
        return built.computeIfAbsent(shown(), kind -> kind.factory.apply(workspace));
    }

    private void refresh() {
        feature().showIn(pane.getTabs().get(shown().ordinal()));
        findings.bind(feature().findings());
    }
}
