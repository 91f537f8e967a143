package org.panelbench.fit.host;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.BitMapPlan;
import org.panelbench.timing.link.LaneUse;
import org.panelbench.timing.link.LvdsFormat;

/**
 * Whether a host can drive a panel.
 *
 * @param drive a timing that both allow, or null where none was found
 * @param format the LVDS format to set the panel to
 * @param lanes the eDP link to use
 * @param settings what to set, as rows for a table
 * @param checks the outcome of each aspect, in the order of {@link Aspect}
 */
public record HostFit(
        Panel panel,
        Host host,
        @Nullable Drive drive,
        @Nullable LvdsFormat format,
        @Nullable LaneUse lanes,
        List<Setting> settings,
        List<Check> checks,
        List<Finding> findings) {

    public enum Verdict {
        FITS("Fits"),
        /** The video link works, and the rest is unchecked or has a warning. */
        FITS_AS_CHECKED("Fits as far as checked"),
        CANNOT_TELL("Cannot tell"),
        DOES_NOT_FIT("Does not fit");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean works() {
            return this == FITS || this == FITS_AS_CHECKED;
        }
    }

    public record Setting(String name, String value) {}

    public static HostFit of(Panel panel, Host host, Plan plan) {
        Tally tally = new Tally(panel, host);
        Drive drive = null;
        LvdsFormat format = null;
        LaneUse lanes = null;
        if (LinkRules.sameInterface(tally)) {
            Link.Type type = panel.link().type();
            if (type == Link.Type.EDP) {
                drive = new TimingRules(tally, plan).find(each -> LaneRules.carries(panel, host, each));
                lanes = LaneRules.check(tally, drive);
            } else if (LinkRules.channels(tally)) {
                drive = new TimingRules(tally, plan).find(each -> true);
            }
            if (type == Link.Type.LVDS) {
                format = FormatRules.lvds(tally);
            } else {
                FormatRules.depth(tally);
            }
            FormatRules.otherStraps(tally);
            BoardRules.check(tally, plan);
            DelayRules.check(tally);
            CableRules.check(tally);
        }
        List<Finding> findings = tally.findings();
        boolean carried = lanes == null || lanes.fit() != LaneUse.Fit.TOO_SLOW;
        return new HostFit(
                panel, host, drive, format, carried ? lanes : null, tally.settings(), tally.checks(), findings);
    }

    public Verdict verdict() {
        if (Finding.anyError(findings)) {
            return Verdict.DOES_NOT_FIT;
        }
        if (unchecked().stream().anyMatch(check -> check.aspect().decidesPicture())) {
            return Verdict.CANNOT_TELL;
        }
        boolean clean = checks.stream()
                .allMatch(check -> check.outcome() == Outcome.PASSED || check.outcome() == Outcome.NOT_APPLICABLE);
        return clean && unchecked().isEmpty() ? Verdict.FITS : Verdict.FITS_AS_CHECKED;
    }

    /** The aspects that could not be checked, wholly or in part. */
    public List<Check> unchecked() {
        return checks.stream().filter(check -> !check.gaps().isEmpty()).toList();
    }

    /** The verdict with its reason: "Does not fit: channels, supply." */
    public String summary() {
        String failed = names(check -> check.outcome() == Outcome.FAILED);
        if (!failed.isEmpty()) {
            return verdict().label() + ": " + failed + ".";
        }
        String warned = names(check -> check.outcome() == Outcome.WARNING);
        String open = names(check -> !check.gaps().isEmpty());
        return verdict().label() + "."
                + (warned.isEmpty() ? "" : " Take care with: " + warned + ".")
                + (open.isEmpty() ? "" : " Not checked: " + open + ".");
    }

    /** What chiefly decides the verdict, in a few words. */
    public String reason() {
        String failed = names(check -> check.outcome() == Outcome.FAILED);
        if (!failed.isEmpty()) {
            return failed;
        }
        if (verdict() == Verdict.CANNOT_TELL) {
            return names(
                    check -> check.aspect().decidesPicture() && !check.gaps().isEmpty());
        }
        String warned = names(check -> check.outcome() == Outcome.WARNING);
        return !warned.isEmpty()
                ? "take care: " + warned
                : drive == null ? "" : "at " + Numbers.rounded(drive.timing().refreshHz(), 2) + " Hz";
    }

    /** The plan with the timing and the LVDS mapping that work on this host, so that the exports have both. */
    public Plan keptIn(Plan plan) {
        Plan timed = drive == null || TimingPlan.current(plan, panel).equals(Optional.of(drive))
                ? plan
                : TimingPlan.keep(plan, drive);
        BitMapPlan bits = BitMapPlan.of(plan);
        return format == null || bits.formatFor(panel).equals(Optional.of(format))
                ? timed
                : timed.with(BitMapPlan.KEY, new BitMapPlan(bits.rgb(), format, null));
    }

    /** Why a file exported from the plan would not work on this host. */
    public Optional<Finding> objectionTo(Plan plan) {
        if (verdict() == Verdict.DOES_NOT_FIT) {
            return Optional.of(Finding.error("export.host-unfit", "On the " + host.title() + ": " + summary()));
        }
        return keptIn(plan).equals(plan)
                ? Optional.empty()
                : Optional.of(Finding.warning(
                        "export.host-settings",
                        "The " + host.title() + " needs another timing or mapping than the plan has."));
    }

    private String names(Predicate<Check> test) {
        return checks.stream().filter(test).map(check -> check.aspect().noun()).collect(Collectors.joining(", "));
    }
}
