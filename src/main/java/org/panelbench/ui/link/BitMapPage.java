package org.panelbench.ui.link;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.panelbench.figures.BitMapFigure;
import org.panelbench.figures.TestPictureFigure;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.Levels;
import org.panelbench.timing.link.LvdsFormat;
import org.panelbench.timing.link.Reception;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The LVDS slots for a colour, and what a host with the wrong format does to a picture. */
public final class BitMapPage extends Feature {
    private final ComboBox<LvdsFormat> panelFormat = formats("Panel takes", "panel-format", BitMapPlan::withPanel);
    private final ComboBox<LvdsFormat> hostFormat = formats("Host sends", "host-format", BitMapPlan::withHost);
    private final ColorPicker colour = new ColorPicker();
    private final FigureView slots = new FigureView(workspace, "LVDS bit map");
    private final FigureView picture = new FigureView(workspace, "Test picture");
    private final Label noLvds = Layouts.muted("No ticked panel has LVDS. This page shows the formats in general.");
    private final Node view;
    private boolean refreshing;

    public BitMapPage(Workspace workspace) {
        super(workspace, Needs.NOTHING);
        colour.setAccessibleText("Colour");
        colour.setTooltip(Layouts.tooltip("The colour whose bits fill the slots"));
        colour.valueProperty().addListener((property, before, now) -> edit(plan -> plan.withColour(rgb(now))));
        HBox cards = new HBox(Layouts.GAP, half("Slots and straps", slots), half("Test picture", picture));
        noLvds.setId("no-lvds");
        view = Layouts.scroll(Layouts.page(
                noLvds,
                Layouts.toolbar(
                        new Label("Panel takes"),
                        panelFormat,
                        new Label("Colour"),
                        colour,
                        Layouts.spacer(),
                        new Label("Host sends"),
                        hostFormat),
                cards));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        BitMapPlan plan = BitMapPlan.of(workspace.plan());
        List<Panel> panels = workspace.ticked();
        Reception reception = plan.reception(panels);
        Levels levels = Levels.of(plan.rgb());
        Layouts.setShown(noLvds, panels.stream().noneMatch(panel -> panel.link().type() == Link.Type.LVDS));
        refreshing = true;
        panelFormat.setValue(reception.panel());
        hostFormat.setValue(reception.host());
        colour.setValue(Color.rgb(levels.red(), levels.green(), levels.blue()));
        refreshing = false;
        slots.show(width -> BitMapFigure.draw(reception.panel(), plan.rgb(), panels, width));
        picture.show(width -> TestPictureFigure.draw(reception, plan.rgb(), width));
        report(plan.findings(panels));
    }

    private ComboBox<LvdsFormat> formats(
            String name, String id, BiFunction<BitMapPlan, LvdsFormat, BitMapPlan> change) {
        ComboBox<LvdsFormat> box = Layouts.choice(name, List.of(LvdsFormat.values()), LvdsFormat::label);
        box.setId(id);
        box.valueProperty().addListener((property, before, now) -> edit(plan -> change.apply(plan, now)));
        return box;
    }

    private void edit(UnaryOperator<BitMapPlan> change) {
        if (!refreshing) {
            workspace.edit(plan -> plan.with(BitMapPlan.KEY, change.apply(BitMapPlan.of(plan))));
        }
    }

    private static VBox half(String heading, FigureView figure) {
        VBox card = Layouts.grow(Layouts.card(heading, figure));
        card.setPrefWidth(1);
        return card;
    }

    private static int rgb(Color color) {
        return (int) (Math.round(color.getRed() * 255) << 16
                | Math.round(color.getGreen() * 255) << 8
                | Math.round(color.getBlue() * 255));
    }
}
