package org.panelbench.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** The pwm-backlight node. */
final class DevicetreeBacklight {
    static final String LABEL = "panel_backlight";
    private static final int FULL_PERCENT = 100;

    private DevicetreeBacklight() {}

    static List<Finding> findings(Setup setup, Schedule schedule) {
        List<Finding> found = new ArrayList<>();
        Stream.of(DriverDelay.POST_PWM_ON, DriverDelay.PWM_OFF)
                .forEach(delay -> delay.finding(schedule).ifPresent(found::add));
        double mostPercent = setup.panel().backlight().dutyPercent().high();
        if (mostPercent < FULL_PERCENT) {
            found.add(Finding.warning(
                    "export.duty",
                    "The top level of pwm-backlight is always 100 %, but the panel allows only "
                            + Numbers.text(mostPercent, "%") + ": cap the brightness in software."));
        }
        return found;
    }

    static void write(DtsText dts, Setup setup, Schedule schedule, Pwm pwm) {
        Panel panel = setup.panel();
        dts.node(LABEL + ": backlight", () -> {
            dts.line("compatible = \"pwm-backlight\";");
            dts.comment(PwmParameter.FREQUENCY.text(pwm.hz()) + " (datasheet: "
                    + PwmParameter.FREQUENCY.statedText(panel) + "). Replace pwm0 with your controller.");
            dts.line("pwms = <&pwm0 0 " + setup.periodNs(pwm) + " 0>;");
            levels(dts, panel, pwm);
            DriverDelay.POST_PWM_ON.wholeMs(schedule).ifPresent(ms -> dts.cell("post-pwm-on-delay-ms", ms));
            DriverDelay.PWM_OFF.wholeMs(schedule).ifPresent(ms -> dts.cell("pwm-off-delay-ms", ms));
            Devicetree.supplies(dts, panel, Supply.Feeds.BACKLIGHT);
            dts.comment("A wait from that supply to the PWM belongs in its regulator's startup-delay-us.");
            dts.comment("Add enable-gpios for the backlight's enable pin: the delays are counted to it.");
        });
    }

    /** The driver scales the levels by the highest, and treats index 0 as off whatever it holds. */
    private static void levels(DtsText dts, Panel panel, Pwm pwm) {
        Range duty = panel.backlight().dutyPercent();
        if (duty.min() == null) {
            dts.comment("The least duty is not stated, so there are no brightness-levels.");
            return;
        }
        long least = (long) Math.max(0, Math.ceil(duty.low()));
        long steps = Math.max(1, FULL_PERCENT - least);
        dts.comment(
                "Duty in steps of 1 % (datasheet: " + PwmParameter.DUTY.statedText(panel) + "). Brightness 0 is off.");
        dts.comment(PwmParameter.DUTY.remark(panel).note());
        dts.line("brightness-levels = <" + (FULL_PERCENT - steps) + " " + FULL_PERCENT + ">;");
        dts.cell("num-interpolated-steps", steps);
        dts.cell("default-brightness-level", Math.max(1, (long) pwm.dutyPercent() - (FULL_PERCENT - steps)));
    }
}
