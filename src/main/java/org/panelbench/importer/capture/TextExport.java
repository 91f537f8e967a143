package org.panelbench.importer.capture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.library.FileFaults;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** Reads a table of samples: its head shows the structure, and then every row goes by once. */
final class TextExport {
    private static final Pattern REMARK = Pattern.compile("#|; |//|Step Information");

    /** No signal of a panel comes near this, but millivolts and converter counts do. */
    private static final double UNLIKELY_VOLTS = 250;

    private final Path file;
    private final Head head;
    private final Table table;
    private final Lines lines;
    private final Stamps stamps;
    private final Segment[] open;
    private final List<List<Segment>> segments = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** A line that is no row: a footer if no row follows it, and otherwise a fault. */
    private @Nullable String stray;

    private int strayLine;

    private TextExport(Path file, TextSource source, @Nullable Double stepS, Stamps stamps) throws IOException {
        this.file = file;
        this.stamps = stamps;
        head = Head.of(file, source.head());
        table = Table.of(file, head, stepS);
        lines = new Lines(file, source, head.dialect());
        open = table.groups().stream().map(Segment::new).toArray(Segment[]::new);
        Arrays.stream(open).forEach(segment -> segments.add(new ArrayList<>(List.of(segment))));
    }

    static Capture read(Path file, @Nullable Double stepS, Stamps stamps, Progress progress) {
        try (TextSource source = new TextSource(file, progress)) {
            return new TextExport(file, source, stepS, stamps).read();
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be read: " + FileFaults.cause(e) + ".", e);
        }
    }

    /** Whether the head is that of a waveform, with a time axis that it names or a sample rate. */
    static boolean looksLikeOne(Path file) {
        try (TextSource source = new TextSource(file, Progress.NONE)) {
            Head head = Head.of(file, source.head());
            Table table = Table.of(file, head, 1.0);
            boolean numbersOnly = head.above().size() < 3 && table.leftOut().isEmpty();
            return (numbersOnly && head.rows().size() > 20 && head.width() < 20)
                    || head.preamble().stepS() > 0
                    || Titles.of(file, head).stream().anyMatch(title -> title.namesTime() || title.inTimeUnits());
        } catch (IOException | BadInput e) {
            return false;
        }
    }

    private Capture read() throws IOException {
        while (lines.number() < head.above().size() && lines.hasNext()) {
            lines.takeText();
        }
        double[] cells = new double[head.width()];
        int needed = table.needed();
        while (lines.hasNext()) {
            if (lines.takeNumbers(cells, needed) || parse(lines.takeText(), cells)) {
                add(cells);
            }
        }
        List<Channel> channels = channels();
        if (channels.isEmpty()) {
            throw Table.noValues(file);
        }
        remark(channels);
        return new Capture(channels, findings);
    }

    private void add(double[] cells) {
        if (stray != null && Arrays.stream(cells).anyMatch(Double::isFinite)) {
            throw fault(strayLine, stray);
        }
        for (int i = 0; i < open.length; i++) {
            if (!open[i].add(cells)) {
                restart(i, cells);
            }
        }
    }

    private void restart(int group, double[] cells) {
        Table.Group columns = table.groups().get(group);
        if (!Double.isFinite(cells[columns.axis().column()])) {
            throw fault(lines.number(), "the row has no time");
        }
        if (!open[group].isRestartedBy(cells)) {
            throw fault(lines.number(), "time runs backwards");
        }
        open[group] = new Segment(columns);
        open[group].add(cells);
        segments.get(group).add(open[group]);
        if (segments.get(group).size() * columns.columns().size() > Table.MAX_CHANNELS) {
            throw Table.tooManyChannels(file);
        }
    }

    /** The slow way, for a line with quotes, marks, stamps or text. False where it is no row. */
    private boolean parse(String line, double[] cells) {
        List<String> texts = head.dialect().split(line);
        if (String.join("", texts).isEmpty()) {
            return false;
        }
        String trouble = texts.size() < table.needed()
                ? "the row has " + Numbers.count(texts.size(), "cell") + " instead of " + table.needed()
                : null;
        Arrays.fill(cells, Double.NaN);
        for (int column = texts.size() - 1; column >= 0; column--) {
            String text = texts.get(column);
            if (text.isEmpty() || table.unread().get(column)) {
                continue;
            }
            if (column >= cells.length) {
                trouble = "the row has more than " + Numbers.count(cells.length, "cell");
                continue;
            }
            double value = head.dialect().value(text);
            cells[column] = Double.isNaN(value) ? stamps.seconds(text) : value;
            if (Double.isNaN(cells[column]) && head.dialect().isText(text)) {
                trouble = "\"" + text.substring(0, Math.min(40, text.length())) + "\" is not a number";
            }
        }
        if (trouble != null) {
            passOver(line, head.dialect().isNumber(texts.get(0)), trouble);
        }
        return trouble == null;
    }

    private void passOver(String line, boolean beginsAsRow, String trouble) {
        if (beginsAsRow && !lines.wasUnended()) {
            throw fault(lines.number(), trouble);
        }
        if (stray == null && !REMARK.matcher(line).lookingAt() && !head.above().contains(line)) {
            stray = trouble;
            strayLine = lines.number();
        }
    }

    private BadInput fault(int line, String cause) {
        return new BadInput(file + ", line " + line + ": " + cause + ".");
    }

    private List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        for (List<Segment> group : segments) {
            for (int i = 0; i < group.size(); i++) {
                for (Channel channel : group.get(i).finish(head.preamble().stepS())) {
                    channels.add(i == 0 ? channel : channel.named(channel.name() + " #" + (i + 1)));
                }
            }
        }
        return channels;
    }

    private void remark(List<Channel> channels) {
        String name = String.valueOf(file.getFileName());
        if (stray != null) {
            findings.add(Finding.warning(
                    "capture.end-unread", name + " was read up to line " + strayLine + ", where " + stray + "."));
        }
        int rows = segments.get(0).stream().mapToInt(Segment::rows).sum();
        if (head.preamble().count() > rows + 1) {
            findings.add(Finding.warning(
                    "capture.cut-short",
                    name + " announces " + Numbers.text(head.preamble().count()) + " samples but holds " + rows + "."));
        }
        TimeAxis axis = table.groups().get(0).axis();
        if (axis.assumed()) {
            String sentence = name + " names no unit of time, so its times were read as seconds.";
            findings.add(
                    TimeAxis.isWhole(TimeAxis.values(head, axis.column()))
                            ? Finding.warning(
                                    "capture.time-unit",
                                    sentence + " If they are not, title the column like \"Time (ms)\".")
                            : Finding.note("capture.time-unit", sentence));
        }
        boolean unitless = table.groups().stream()
                .flatMap(group -> group.columns().stream())
                .allMatch(column -> column.title().unit() == null);
        if (unitless
                && channels.stream()
                        .map(Channel::range)
                        .anyMatch(band -> Math.max(band.high(), -band.low()) > UNLIKELY_VOLTS)) {
            findings.add(Finding.warning(
                    "capture.value-unit",
                    name + " names no unit for its values, which were read as volts but pass "
                            + Numbers.text(UNLIKELY_VOLTS)
                            + ". If they are not, title the columns like \"CH1 (mV)\"."));
        }
        if (segments.get(0).size() > 1) {
            findings.add(Finding.warning(
                    "capture.segments",
                    name + " holds " + segments.get(0).size()
                            + " segments. Those after the first are channels of their own, named with #2 and so on."));
        }
        if (!table.leftOut().isEmpty()) {
            findings.add(Finding.note(
                    "capture.text-column",
                    name + " has text, which was left out, in " + String.join(", ", table.leftOut()) + "."));
        }
    }
}
