package org.panelbench.ui.backlight;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.panelbench.backlight.Dimming;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmTimer;
import org.panelbench.figures.PwmFactsFigure;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** What the PWM setting does on each panel, and the timer values that make it. */
final class DimmingPane extends VBox {
    private final Workspace workspace;
    private final FigureView estimates;
    private final NumberField clock;
    private final NumberField width;
    private final Label counts = Layouts.wrapped(new Label());
    private int bits = PwmTimer.USUAL_BITS;

    DimmingPane(Workspace workspace) {
        super(8);
        this.workspace = workspace;
        estimates = new FigureView(workspace, "Dimming estimates");
        clock = new NumberField(
                        "Timer clock",
                        "MHz",
                        mHz -> workspace.edit(plan -> plan.with(PwmTimer.KEY, new PwmTimer(mHz, bits))))
                .within(0.001, 10_000)
                .optional(() -> workspace.edit(plan -> plan.without(PwmTimer.KEY)));
        clock.input().setId("timer-clock");
        width = new NumberField("Counter width", "bits", this::setBits).whole().within(2, 32);
        counts.setId("timer-counts");
        counts.setTooltip(Layouts.tooltip("These are counts. Many timers take the prescaler and the period less one."));
        getChildren()
                .addAll(
                        estimates,
                        Layouts.toolbar(new Label("Timer clock"), clock, new Label("Counter"), width, counts));
    }

    /** Returns the findings on banding and on the timer. */
    List<Finding> refresh(List<Panel> lit, Pwm pwm) {
        Plan plan = workspace.plan();
        Optional<PwmTimer> timer = plan.get(PwmTimer.KEY);
        bits = timer.map(PwmTimer::bits).orElse(bits);
        clock.setValue(timer.map(PwmTimer::clockMHz).orElse(null));
        width.setValue((double) bits);
        counts.setText(
                timer.map(each -> each.text(pwm)).orElse("Enter a clock for the prescaler, period and compare."));
        estimates.show(
                room -> PwmFactsFigure.of(lit, panel -> new Dimming(panel, pwm, plan).rows(), workspace::ink, room));
        return Stream.concat(
                        lit.stream().map(panel -> new Dimming(panel, pwm, plan).findings()),
                        timer.map(each -> each.findings(lit, pwm)).stream())
                .flatMap(List::stream)
                .toList();
    }

    private void setBits(double typed) {
        bits = (int) typed;
        workspace.edit(plan -> plan.get(PwmTimer.KEY)
                .map(timer -> plan.with(PwmTimer.KEY, new PwmTimer(timer.clockMHz(), bits)))
                .orElse(plan));
    }
}
