package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.backlight.PwmTimer;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Pages;
import org.panelbench.spec.Panel;

/** The planned PWM, and what each datasheet says about driving its backlight. */
record ReportBacklight(Report report) implements ReportSection {
    static final String NO_PWM = "No PWM setting is planned, so none was checked.";

    @Override
    public void addTo(Pages pages) {
        pages.heading("Backlight");
        List<List<Grid.Cell>> rows = new ArrayList<>();
        report.plan().get(Pwm.KEY).ifPresent(pwm -> rows.add(Grid.row("Planned PWM", planned(pwm), "")));
        for (Panel panel : report.panels()) {
            rows.add(Grid.row(panel.model()));
            BacklightFacts.of(panel)
                    .forEach(row -> rows.add(
                            Grid.row(row.label(), row.text(), row.remark().source())));
        }
        pages.table(ReportSection.table(
                rows,
                new Grid.Column("Figure", 1),
                new Grid.Column("Value", 3),
                new Grid.Column("Datasheet section", 1)));
    }

    private String planned(Pwm pwm) {
        return "%s at %s: high for %s, low for %s. %s"
                .formatted(
                        PwmParameter.FREQUENCY.text(pwm.hz()),
                        PwmParameter.DUTY.text(pwm.dutyPercent()),
                        Pwm.timeText(pwm.highS()),
                        Pwm.timeText(pwm.lowS()),
                        report.plan()
                                .get(PwmTimer.KEY)
                                .map(timer -> timer.text(pwm))
                                .orElse(""))
                .strip();
    }
}
