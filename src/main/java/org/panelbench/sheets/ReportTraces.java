package org.panelbench.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.figures.CaptureFigure;
import org.panelbench.importer.capture.CaptureFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;

/**
 * The traces behind a kept result. Instruments reuse their file names, so a file is drawn only while it still gives
 * that result.
 *
 * @param lack why there is no figure
 */
record ReportTraces(@Nullable CaptureFigure figure, String lack) implements ReportSection {
    static ReportTraces of(Panel panel, Bench bench) {
        Capture capture;
        try {
            capture = CaptureFiles.read(bench.paths(), bench.stepS());
        } catch (BadInput gone) {
            return new ReportTraces(null, gone.getMessage() + " The results are those kept in the project.");
        }
        List<Channel> probed = capture.channels().stream()
                .filter(channel -> bench.map().containsValue(channel.name()))
                .toList();
        Judgement now = Judge.of(capture, panel, bench.probes());
        if (probed.isEmpty()
                || !Bench.of(bench.paths(), null, bench.probes(), now).confirms(bench)) {
            return new ReportTraces(
                    null, "The files no longer give the results that the project keeps. Judge them again.");
        }
        return new ReportTraces(
                new CaptureFigure(new Capture(probed, List.of()), panel, bench.map(), bench.intervals()), "");
    }

    @Override
    public void addTo(Pages pages) {
        if (figure == null) {
            pages.paragraph("The traces are not shown. " + lack, SMALL.in(Ink.WARNING));
        } else {
            pages.figure(figure.draw(Report.figureWidth(pages)));
        }
    }
}
