package org.panelbench.sheets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Paper;
import org.panelbench.fit.host.HostFit;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.TimingPlan;

/**
 * The bring-up report of one board and the panels that it is to drive, one at a time.
 *
 * @param panels at least one; the first is the one that the others would replace
 * @param host null where none is chosen
 */
public record Report(List<Panel> panels, Plan plan, @Nullable Host host, String notes, Function<Panel, Ink> inks) {
    public static final String TITLE = "Bring-up report";

    /** Figures are drawn for the screen's larger text, and shrunk by this. */
    private static final double FIGURE_SCALE = 0.62;

    public Report {
        if (panels.isEmpty()) {
            throw new BadInput("A bring-up report needs at least one panel.");
        }
        if (host != null) {
            plan = withHostTimings(panels, host, plan);
        }
    }

    public List<Finding> findings() {
        return new ReportFindings(this).all();
    }

    public List<Drawing> pages(Paper paper) {
        return layout().apply(paper);
    }

    /** Reads the project's captures, which can be slow, once for any number of paper sizes. */
    public Function<Paper, List<Drawing>> layout() {
        List<ReportCapture> captures = ReportCapture.of(this);
        return paper -> pages(paper, captures);
    }

    private List<Drawing> pages(Paper paper, List<ReportCapture> captures) {
        // The first layout finds the headings; the second, the pages they fall on once the contents take up room.
        ReportContents headings = ReportContents.of(pages(paper, ReportContents.NONE, captures));
        return pages(paper, ReportContents.of(pages(paper, headings, captures)), captures);
    }

    private List<Drawing> pages(Paper paper, ReportContents contents, List<ReportCapture> captures) {
        Pages pages = new Pages(paper.portrait(), TITLE + ": " + names());
        pages.title(
                TITLE,
                names() + (host == null ? "" : "\nHost: " + host.title()) + "\nFindings: "
                        + Finding.summary(findings()));
        List.<ReportSection>of(
                        contents,
                        new ReportKeyFigures(this),
                        new ReportNotes(notes),
                        new ReportFindings(this),
                        new ReportHost(this),
                        new ReportSupplies(this),
                        new ReportStraps(this),
                        new ReportTiming(this),
                        new ReportSequence(this),
                        new ReportBacklight(this),
                        new ReportVcom(this),
                        onto -> captures.forEach(capture -> capture.addTo(onto)),
                        new ReportChecklist(this, captures),
                        new ReportWiring(this))
                .forEach(section -> section.addTo(pages));
        return UnreviewedLine.on(pages.finish(), panels);
    }

    /** The panels share the board, so they share one power sequence. */
    Schedule schedule() {
        return Schedule.of(panels, plan);
    }

    /** The width at which to draw a figure that {@link Pages#figure} then shrinks to the page. */
    static double figureWidth(Pages pages) {
        return pages.width() / FIGURE_SCALE;
    }

    /** One for each panel, or none without a host. */
    List<HostFit> fits() {
        return Stream.ofNullable(host)
                .flatMap(chosen -> panels.stream().map(panel -> HostFit.of(panel, chosen, plan)))
                .toList();
    }

    /** Where the user planned no timing, the bench will see the one that the host can make. */
    private static Plan withHostTimings(List<Panel> panels, Host host, Plan plan) {
        return TimingPlan.keepAll(
                plan,
                panels.stream()
                        .filter(panel -> TimingPlan.of(plan, panel).edited().isEmpty())
                        .flatMap(panel ->
                                Stream.ofNullable(HostFit.of(panel, host, plan).drive()))
                        .toList());
    }

    private String names() {
        return panels.stream().map(Panel::title).collect(Collectors.joining(", "));
    }
}
