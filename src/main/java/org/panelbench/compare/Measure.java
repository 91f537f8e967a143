package org.panelbench.compare;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Panel;

/**
 * How one row is read from any panel.
 *
 * @param essential shown even where no panel states it
 */
record Measure(String label, Function<Panel, Reading> read, Better better, boolean essential, boolean derived) {
    enum Better {
        HIGHER,
        LOWER,
        /** A small panel would always win, so none does unless all are of about one size. */
        LOWER_FOR_ITS_SIZE,
        NEITHER
    }

    static Measure of(String label, Function<Panel, Reading> read) {
        return new Measure(label, read, Better.NEITHER, false, false);
    }

    static Measure derived(String label, Function<Panel, Reading> read) {
        return new Measure(label, read, Better.NEITHER, false, true);
    }

    Measure higherIsBetter() {
        return new Measure(label, read, Better.HIGHER, essential, derived);
    }

    Measure lowerIsBetter() {
        return new Measure(label, read, Better.LOWER, essential, derived);
    }

    Measure lowerIsBetterForItsSize() {
        return new Measure(label, read, Better.LOWER_FOR_ITS_SIZE, essential, derived);
    }

    Measure always() {
        return new Measure(label, read, better, true, derived);
    }

    /** Lets the rest of the panel qualify the reading. */
    Measure then(BiFunction<Panel, Reading, Reading> qualify) {
        return new Measure(label, panel -> qualify.apply(panel, read.apply(panel)), better, essential, derived);
    }

    /** For a figure of the backlight, which an open cell cannot have. */
    Measure needsLight() {
        return notFor(Measure::isOpenCell, "Open cell: no backlight.");
    }

    /** For a figure of a built-in LED driver. */
    Measure needsDriver() {
        return needsLight().notFor(panel -> panel.backlight().bare(), "Bare LEDs: your own driver sets this.");
    }

    /** Tells a figure that such a panel cannot have from one that its datasheet leaves out. A stated one still shows. */
    Measure notFor(Predicate<Panel> lacks, String why) {
        return then((panel, reading) -> reading.state() == Reading.State.NOT_STATED && lacks.test(panel)
                ? Reading.notApplicable(why)
                : reading);
    }

    static boolean isOpenCell(Panel panel) {
        return panel.backlight().kind() == Backlight.Kind.NONE;
    }
}
