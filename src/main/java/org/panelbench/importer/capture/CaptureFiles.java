package org.panelbench.importer.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.spec.BadInput;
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
        List<Path> distinct = files.stream().distinct().toList();
        if (distinct.isEmpty()) {
            throw new BadInput("No capture file was given.");
        }
        if (stepS != null && !(stepS > 0 && Double.isFinite(stepS))) {
            throw new BadInput("The time between samples must be more than 0.");
        }
        Stamps stamps = new Stamps();
        List<Capture> parts = new ArrayList<>();
        for (Path file : distinct) {
            parts.add(readOne(file, stepS, stamps, fraction -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                progress.reached((parts.size() + fraction) / distinct.size());
            }));
        }
        return joined(distinct, parts);
    }

    /** A quick look, for a file dropped on the window. */
    public static boolean isCapture(Path file) {
        return Files.isRegularFile(file)
                && (SigrokSession.accepts(file) || Vcd.accepts(file) || TextExport.looksLikeOne(file));
    }

    private static Capture readOne(Path file, @Nullable Double stepS, Stamps stamps, Progress progress) {
        try {
            if (SigrokSession.accepts(file)) {
                return SigrokSession.read(file, stepS, progress);
            }
            return Vcd.accepts(file) ? Vcd.read(file, stepS, progress) : TextExport.read(file, stepS, stamps, progress);
        } catch (OutOfMemoryError e) {
            // Only the samples fill the heap, and they are dropped here.
            throw new BadInput(
                    file + ": the samples do not fit into the "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java allows. Export fewer, or set JAVA_OPTS to a larger -Xmx.",
                    e);
        }
    }

    private static Capture joined(List<Path> files, List<Capture> parts) {
        List<Channel> channels = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < parts.size(); i++) {
            Capture part = parts.get(i);
            String stem = String.valueOf(files.get(i).getFileName()).replaceFirst("\\.[^.]*$", "");
            for (Channel channel : part.channels()) {
                String name = channel.name();
                if (parts.stream()
                                .filter(any -> any.channel(channel.name()).isPresent())
                                .count()
                        > 1) {
                    name = part.channels().size() == 1 ? stem : stem + " " + name;
                }
                String free = name;
                for (int count = 2; !taken.add(free); count++) {
                    free = name + " (" + count + ")";
                }
                channels.add(channel.named(free));
            }
            findings.addAll(part.findings());
            if (!coverTheSameTime(part, parts.get(0))) {
                findings.add(Finding.warning(
                        "capture.files-differ",
                        files.get(i).getFileName() + " and " + files.get(0).getFileName()
                                + " cover different times. Intervals between them hold only if they share a trigger."));
            }
        }
        return new Capture(List.copyOf(channels), List.copyOf(findings));
    }

    private static boolean coverTheSameTime(Capture one, Capture other) {
        double slackS = 0.01 * (other.endS() - other.startS());
        return Math.abs(one.startS() - other.startS()) <= slackS && Math.abs(one.endS() - other.endS()) <= slackS;
    }
}
