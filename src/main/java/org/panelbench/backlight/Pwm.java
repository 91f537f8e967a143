package org.panelbench.backlight;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** The dimming signal that the board makes. One setting serves all panels, as one board does. */
public record Pwm(double hz, double dutyPercent) {
    public static final Plan.Key<Pwm> KEY = new Plan.Key<>("pwm", Pwm.class);

    /** Only a place to start from, where no panel names a value. It is never shown as a panel's. */
    private static final Pwm START = new Pwm(1000, 50);

    public Pwm {
        PwmParameter.FREQUENCY.require(hz);
        PwmParameter.DUTY.require(dutyPercent);
    }

    /** The user's setting, or else the suggested one. */
    public static Pwm of(Plan plan, List<Panel> panels) {
        return plan.get(KEY).orElseGet(() -> suggested(panels));
    }

    /** A setting that suits as many of the panels as any can, typical where possible. */
    public static Pwm suggested(List<Panel> panels) {
        return new Pwm(
                PwmParameter.FREQUENCY.suggest(panels, START.hz), PwmParameter.DUTY.suggest(panels, START.dutyPercent));
    }

    public double get(PwmParameter parameter) {
        return parameter == PwmParameter.FREQUENCY ? hz : dutyPercent;
    }

    public Pwm with(PwmParameter parameter, double value) {
        return parameter == PwmParameter.FREQUENCY ? new Pwm(value, dutyPercent) : new Pwm(hz, value);
    }

    public double periodS() {
        return 1 / hz;
    }

    public double highS() {
        return periodS() * dutyPercent / 100;
    }

    public double lowS() {
        return periodS() * (100 - dutyPercent) / 100;
    }

    /** To four digits, in the unit that suits it: "5.556 ms", "45.45 µs". */
    public static String timeText(double seconds) {
        BigDecimal value = BigDecimal.valueOf(seconds).round(new MathContext(4));
        for (String unit : List.of("s", "ms", "µs")) {
            if (value.signum() == 0 || value.compareTo(BigDecimal.ONE) >= 0) {
                return Numbers.text(value.doubleValue(), unit);
            }
            value = value.movePointRight(3);
        }
        return Numbers.text(value.doubleValue(), "ns");
    }
}
