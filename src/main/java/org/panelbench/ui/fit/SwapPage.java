package org.panelbench.ui.fit;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.panelbench.figures.SwapFigure;
import org.panelbench.fit.swap.Swap;
import org.panelbench.fit.swap.SwapChoice;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;

/** Plugs each ticked panel into a board wired for the focused one. */
public final class SwapPage extends Feature {
    private final FlowPane candidates = new FlowPane(6, 6);
    private final FigureView figure;
    private final Node view;
    private String selected = "";
    private @Nullable Swap swap;

    public SwapPage(Workspace workspace) {
        super(workspace);
        figure = new FigureView(workspace, "Swap");
        figure.onClick(hit -> select(hit.id()));
        Button reverse = new Button("Swap direction");
        reverse.setTooltip(Layouts.tooltip("Exchange the board's panel and the one plugged in"));
        reverse.setOnAction(event -> reverse());
        view = Layouts.page(
                Layouts.toolbar(new Label("Board wired for"), new PanelPicker(workspace), Layouts.spacer(), reverse),
                candidates,
                Layouts.grow(Layouts.scroll(figure)));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Panel from = workspace.focused();
        List<Swap> swaps = workspace.ticked().stream()
                .filter(panel -> !panel.key().equals(from.key()))
                .map(panel -> Swap.of(from, panel))
                .toList();
        Swap shown = swaps.stream()
                .filter(one -> SwapChoice.isChosen(workspace.plan(), one.to()))
                .findFirst()
                .orElseGet(() -> swaps.isEmpty() ? Swap.of(from, from) : swaps.get(0));
        boolean hadFocus = candidates.isFocusWithin();
        candidates
                .getChildren()
                .setAll(new Label(swaps.isEmpty() ? "Tick another panel to try it on this board." : "Plug in"));
        ToggleGroup group = new ToggleGroup();
        for (Swap one : swaps) {
            ToggleButton button =
                    new ToggleButton(one.to().model() + ": " + one.verdict().label());
            button.setMnemonicParsing(false);
            button.setTooltip(Layouts.tooltip("Findings: " + Finding.summary(one.findings())));
            button.setToggleGroup(group);
            button.setSelected(one.equals(shown));
            button.setOnAction(event -> {
                button.setSelected(true);
                workspace.edit(plan -> SwapChoice.choose(plan, one.to()));
            });
            candidates.getChildren().add(button);
            if (hadFocus && button.isSelected()) {
                button.requestFocus();
            }
        }
        show(shown);
    }

    @Override
    public boolean reveal(Finding finding) {
        if (swap == null || !swap.findings().contains(finding)) {
            return false;
        }
        select(SwapFigure.id(swap, finding));
        return true;
    }

    private void show(Swap shown) {
        swap = shown;
        select("");
        report(shown.findings());
    }

    private void select(String id) {
        selected = id;
        Swap shown = swap;
        if (shown != null) {
            figure.show(width -> SwapFigure.of(shown, selected, width));
        }
    }

    private void reverse() {
        Swap shown = swap;
        if (shown != null) {
            workspace.edit(plan -> SwapChoice.choose(plan, shown.from()));
            workspace.focus(shown.to().key());
        }
    }
}
