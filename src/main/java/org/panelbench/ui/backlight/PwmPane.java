package org.panelbench.ui.backlight;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.figures.PwmFigure;
import org.panelbench.figures.PwmLimitsFigure;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The PWM setting: its inputs, its waveform and each panel's verdict. */
final class PwmPane extends VBox {
    private final Workspace workspace;
    private final Map<PwmParameter, PwmInput> inputs = new EnumMap<>(PwmParameter.class);
    private final FigureView waveform;
    private final FigureView limits;
    private final Button reset;
    private boolean dragging;

    PwmPane(Workspace workspace) {
        super(8);
        this.workspace = workspace;
        waveform = new FigureView(workspace, "PWM waveform");
        waveform.setId("pwm-waveform");
        waveform.setCursors(hit -> Cursor.H_RESIZE);
        waveform.setOnMousePressed(event ->
                dragging = event.isPrimaryButtonDown() && waveform.hitOf(event).isPresent());
        waveform.setOnMouseDragged(this::drag);
        limits = new FigureView(workspace, "PWM limits");
        limits.setId("pwm-limits");
        reset = Layouts.button(
                "Reset",
                Feather.ROTATE_CCW,
                "Go back to a setting that suits the most panels",
                () -> workspace.edit(plan -> plan.without(Pwm.KEY)));
        reset.setId("pwm-reset");
        VBox controls = new VBox(8);
        controls.setMinWidth(250);
        controls.setPrefWidth(250);
        for (PwmParameter parameter : PwmParameter.values()) {
            inputs.put(parameter, new PwmInput(parameter, value -> set(parameter, value)));
        }
        controls.getChildren().addAll(inputs.values());
        getStyleClass().add("group");
        getChildren()
                .addAll(
                        Layouts.toolbar(Layouts.heading("PWM dimming"), Layouts.spacer(), reset),
                        new HBox(24, controls, Layouts.grow(waveform)),
                        limits);
    }

    void refresh() {
        List<Panel> panels = workspace.ticked();
        Pwm pwm = Pwm.of(workspace.plan(), panels);
        inputs.forEach((parameter, input) -> input.show(pwm.get(parameter), panels));
        reset.setDisable(workspace.plan().get(Pwm.KEY).isEmpty());
        waveform.show(width -> PwmFigure.of(pwm, panels, width));
        limits.show(width -> PwmLimitsFigure.of(pwm, panels, workspace::ink, width));
    }

    /** Puts the cursor in the field that a finding is about. */
    boolean reveal(Finding finding) {
        inputs.forEach((parameter, input) -> {
            if (parameter.target().equals(finding.target())) {
                input.edit();
            }
        });
        return finding.code().startsWith("backlight.");
    }

    private void drag(MouseEvent event) {
        if (dragging) {
            double duty = PwmFigure.dutyAt(
                    waveform.pointOf(event).x(), waveform.drawing().width());
            set(PwmParameter.DUTY, Math.rint(duty));
        }
    }

    private void set(PwmParameter parameter, double value) {
        workspace.edit(
                plan -> plan.with(Pwm.KEY, Pwm.of(plan, workspace.ticked()).with(parameter, value)));
    }
}
