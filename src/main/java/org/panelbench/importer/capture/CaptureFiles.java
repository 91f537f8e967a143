package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.Finding;

/** Opens captures, whichever instrument wrote them. */
public final class CaptureFiles {
    private CaptureFiles() {}

    public static Capture read(List<Path> files, @Nullable Double stepS) {
        return read(files, stepS, Progress.NONE);
    }

    /**
     * Reads the files of one acquisition as one capture.
     *
     * @param stepS the time between samples, for files that do not tell it
     * @throws NoTimeBase where a file needs that time and none is given
     * @throws CancellationException once the thread is interrupted
     */
    public static Capture read(List<Path> files, @Nullable Double stepS, Progress progress) {
        List<Channel> channels = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            int done = i;
            Capture part = readOne(files.get(i), stepS, fraction -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                progress.reached((done + fraction) / files.size());
            });
            channels.addAll(part.channels());
            findings.addAll(part.findings());
        }
        return new Capture(channels, findings);
    }

    /** A quick look, for a file dropped on the window. */
    public static boolean isCapture(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".sr") || name.endsWith(".vcd") || name.endsWith(".csv");
    }

    private static Capture readOne(Path file, @Nullable Double stepS, Progress progress) {
        if (SigrokSession.accepts(file)) {
            return SigrokSession.read(file, stepS, progress);
        }
        return Vcd.accepts(file) ? Vcd.read(file, stepS, progress) : TextExport.read(file, stepS, progress);
    }
}
