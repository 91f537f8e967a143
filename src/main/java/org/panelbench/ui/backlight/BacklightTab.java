package org.panelbench.ui.backlight;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmCheck;
import org.panelbench.figures.PwmFactsFigure;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.power.SequenceEditor;

/** One dimming signal and one backlight sequence for all ticked panels. */
public final class BacklightTab extends Feature {
    private final PwmPane dimming;
    private final DimmingPane effects;
    private final SequenceEditor sequence;
    private final FigureView facts;
    private final FigureView leds;
    private final Node factsCard;
    private final Node ledsCard;
    private final ScrollPane page;
    private final StackPane view = new StackPane();
    private List<Panel> tabled = List.of();

    public BacklightTab(Workspace workspace) {
        super(workspace);
        dimming = new PwmPane(workspace);
        effects = new DimmingPane(workspace);
        sequence = SequenceEditor.backlight(workspace);
        facts = new FigureView(workspace, "Backlight data");
        leds = new FigureView(workspace, "Bare LED data");
        factsCard = Layouts.card("Levels and supply", facts);
        ledsCard = Layouts.card("Bare LEDs: your board drives them", leds);
        ledsCard.setId("bare-leds");
        leds.setId("bare-led-data");
        page = Layouts.scroll(Layouts.page(
                dimming,
                ledsCard,
                Layouts.card("At this setting", effects),
                Layouts.card("Sequence", sequence),
                factsCard));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        List<Panel> panels = workspace.ticked();
        List<Finding> pwmFindings = PwmCheck.of(panels, Pwm.of(workspace.plan(), panels));
        List<Panel> lit = panels.stream()
                .filter(panel -> panel.backlight().kind() != Backlight.Kind.NONE)
                .toList();
        if (lit.isEmpty()) {
            String names = panels.stream().map(Panel::model).collect(Collectors.joining(", "));
            view.getChildren()
                    .setAll(Layouts.notice(BacklightFacts.OPEN_CELL + " (" + names
                            + ").\nTick a panel that has one to plan its dimming and sequence."));
            report(pwmFindings);
            return;
        }
        if (page.getParent() == null) {
            view.getChildren().setAll(page);
        }
        dimming.refresh();
        List<Finding> effectFindings = effects.refresh(lit, Pwm.of(workspace.plan(), panels));
        sequence.refresh();
        if (!lit.equals(tabled)) {
            tabled = lit;
            table(
                    ledsCard,
                    leds,
                    lit.stream().filter(panel -> panel.backlight().bare()).toList());
            table(
                    factsCard,
                    facts,
                    lit.stream().filter(panel -> !panel.backlight().bare()).toList());
        }
        report(Stream.of(pwmFindings, effectFindings, sequence.findings())
                .flatMap(List::stream)
                .toList());
    }

    private void table(Node card, FigureView figure, List<Panel> panels) {
        Layouts.setShown(card, !panels.isEmpty());
        if (!panels.isEmpty()) {
            figure.show(width -> PwmFactsFigure.of(panels, workspace::ink, width));
        }
    }

    @Override
    public boolean reveal(Finding finding) {
        if (dimming.reveal(finding)) {
            page.setVvalue(0);
            return true;
        }
        return sequence.reveal(finding);
    }
}
