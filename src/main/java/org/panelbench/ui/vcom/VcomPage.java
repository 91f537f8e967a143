package org.panelbench.ui.vcom;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.figures.VcomFigure;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;
import org.panelbench.wiring.VcomChoice;
import org.panelbench.wiring.VcomProcedure;

/** The VCOM procedure of each ticked panel that has one. */
public final class VcomPage extends Feature {
    private static final String PURPOSE =
            "VCOM is the voltage of the LCD's common electrode, tuned for the least flicker."
                    + " Most modules come tuned. Where a datasheet leaves it to you, its I2C steps are shown here.";

    private final VBox page = Layouts.page();
    private final Node view = Layouts.scroll(page);
    private final List<Runnable> updates = new ArrayList<>();
    private List<Panel> shown = List.of();

    public VcomPage(Workspace workspace) {
        super(workspace);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        if (!shown.equals(workspace.ticked())) {
            shown = List.copyOf(workspace.ticked());
            updates.clear();
            page.getChildren().setAll(Layouts.wrapped(new Label(PURPOSE)));
            shown.stream().filter(panel -> !panel.vcom().steps().isEmpty()).forEach(panel -> page.getChildren()
                    .add(card(panel)));
            shown.stream().filter(panel -> panel.vcom().steps().isEmpty()).forEach(panel -> page.getChildren()
                    .add(Layouts.muted(VcomProcedure.absence(panel))));
            if (updates.isEmpty()) {
                workspace.library().files().stream()
                        .filter(SpecFile::bundled)
                        .map(SpecFile::panel)
                        .filter(panel -> !panel.vcom().steps().isEmpty())
                        .findFirst()
                        .ifPresent(panel -> page.getChildren().add(offer(panel)));
            }
        }
        updates.forEach(Runnable::run);
        report(shown.stream()
                .flatMap(panel -> VcomProcedure.of(workspace.plan(), panel).findings().stream())
                .toList());
    }

    private Node offer(Panel panel) {
        return Layouts.button(
                "Tick " + panel.model() + ", which has one",
                Feather.PLUS,
                "Add it to the ticked panels",
                () -> workspace.setTicked(panel, true));
    }

    private Node card(Panel panel) {
        Plan.Key<VcomChoice> key = VcomChoice.KEY.of(panel);
        int highest = VcomProcedure.highest(panel);
        NumberField field = new NumberField(
                        "VCOM value", "", value -> workspace.edit(plan -> plan.with(key, new VcomChoice((int) value))))
                .whole()
                .within(0, highest)
                .optional(() -> workspace.edit(plan -> plan.without(key)));
        field.input().setId("vcom-value");
        field.input().setPromptText("0 to " + highest);
        FigureView figure = new FigureView(workspace, "VCOM procedure");
        figure.setId("vcom-steps");
        updates.add(() -> {
            VcomProcedure procedure = VcomProcedure.of(workspace.plan(), panel);
            Integer value = procedure.value();
            field.setValue(value == null ? null : value.doubleValue());
            figure.show(width -> VcomFigure.of(procedure, width));
        });
        VcomProcedure procedure = new VcomProcedure(panel, null);
        VBox card = Layouts.card(
                panel.model(),
                Layouts.toolbar(
                        new Label("Value to write"),
                        field,
                        Layouts.muted("S start, A acknowledge, N no acknowledge, P stop, ? not known yet")),
                Layouts.wrapped(new Label(String.join(" ", procedure.preparation()))));
        for (Finding finding : procedure.findings()) {
            card.getChildren().add(Layouts.finding(finding.severity(), finding.message()));
        }
        card.getChildren().add(figure);
        return card;
    }
}
