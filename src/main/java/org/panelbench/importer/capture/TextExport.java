package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.library.TextFiles;

/** Reads a table of times and values. */
final class TextExport {
    private TextExport() {}

    static Capture read(Path file, @Nullable Double stepS, Progress progress) {
        List<String> lines = TextFiles.read(file, 200)
                .lines()
                .dropWhile(line -> !line.startsWith("TIME,"))
                .toList();
        if (lines.size() < 2) {
            throw new NoTimeBase(file + ": there is no TIME column.");
        }
        String[] names = lines.get(0).split(",", -1);
        Times.Listed times = new Times.Listed();
        List<Samples> columns = new ArrayList<>();
        for (int i = 1; i < names.length; i++) {
            columns.add(new Samples());
        }
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            times.add(Double.parseDouble(cells[0]));
            for (int i = 1; i < names.length; i++) {
                columns.get(i - 1).add(Float.parseFloat(cells[i]));
            }
        }
        progress.reached(1);
        List<Channel> channels = new ArrayList<>();
        for (int i = 1; i < names.length; i++) {
            channels.add(Channel.analog(names[i], "V", times, columns.get(i - 1), 0));
        }
        return new Capture(channels, List.of());
    }
}
