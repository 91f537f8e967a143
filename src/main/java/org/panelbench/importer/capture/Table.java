package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/**
 * What each column of a text export holds.
 *
 * @param groups each time axis with the channels to its right
 * @param unread the columns that hold neither times nor values
 * @param leftOut the names of the columns of text
 * @param needed how many cells a row has at least
 */
record Table(List<Group> groups, BitSet unread, List<String> leftOut, int needed) {
    static final int MAX_CHANNELS = 256;

    private static final Pattern CHANNEL = Pattern.compile("(?i)(c|ch|chan|channel|[ad])[ _]?\\d+|v.*");

    private static final Pattern POD = Pattern.compile("D0-D7|D7-D0|D8-D15|D15-D8");

    record Group(TimeAxis axis, List<Column> columns) {}

    /**
     * @param bare its first cells are all a bare 0 or 1
     * @param mask picks this channel's bit where a cell holds several logic lines; otherwise 0
     */
    record Column(int place, Title title, boolean bare, int mask) {}

    static Table of(Path file, Head head, @Nullable Double stepS) {
        if (head.width() > 4 * MAX_CHANNELS) {
            throw tooManyChannels(file);
        }
        List<Title> titles = Titles.of(file, head);
        BitSet unread = (BitSet) head.aside().clone();
        List<String> leftOut = new ArrayList<>();
        List<Integer> filled = new ArrayList<>();
        for (int column = 0; column < titles.size(); column++) {
            List<String> cells = head.column(column);
            if (2 * cells.stream().filter(head.dialect()::isText).count() > cells.size()) {
                unread.set(column);
                String name = titles.get(column).name();
                leftOut.add(name.isEmpty() ? "column " + (column + 1) : name);
            } else if (!cells.isEmpty()) {
                filled.add(column);
            }
        }
        if (filled.isEmpty()) {
            throw noValues(file);
        }
        List<TimeAxis> axes = axes(file, head, titles, filled, stepS);
        List<Integer> places = IntStream.range(0, titles.size())
                .filter(column -> !unread.get(column)
                        && axes.stream().noneMatch(axis -> axis.column() == column)
                        && !isCounter(head, titles.get(column), column)
                        && head.column(column).stream().noneMatch(Stamps::isStamp)
                        && (filled.contains(column)
                                || !titles.get(column).name().isEmpty()))
                .boxed()
                .toList();
        if (places.size() > MAX_CHANNELS) {
            throw tooManyChannels(file);
        }
        int needed = axes.size() > 1 ? 1 : filled.get(filled.size() - 1) + 1;
        return new Table(groups(head, titles, axes, places), unread, leftOut, needed);
    }

    private static List<Group> groups(Head head, List<Title> titles, List<TimeAxis> axes, List<Integer> places) {
        List<Group> groups =
                axes.stream().map(axis -> new Group(axis, new ArrayList<>())).toList();
        int channels = (int)
                places.stream().filter(place -> !head.column(place).isEmpty()).count();
        for (int channel = 0; channel < places.size(); channel++) {
            int place = places.get(channel);
            Title title = titles.get(place).or(head.preamble().verticalUnit(channel));
            if (title.name().isEmpty()) {
                String name = channel < channels ? head.preamble().name(channel, channels) : "";
                title = new Title(name.isEmpty() ? "CH" + (channel + 1) : name, title.unit());
            }
            long before = axes.stream().filter(axis -> axis.column() < place).count();
            groups.get((int) Math.max(0, before - 1)).columns.addAll(columns(head, place, title));
        }
        return groups;
    }

    /** A mixed-signal oscilloscope writes eight logic lines as one number, titled "D0-D7". */
    private static List<Column> columns(Head head, int place, Title title) {
        if (!POD.matcher(title.name()).matches()) {
            boolean bare = head.column(place).stream().allMatch(cell -> cell.equals("0") || cell.equals("1"));
            return List.of(new Column(place, title, bare, 0));
        }
        int lowest = title.name().contains("8") ? 8 : 0;
        return IntStream.range(0, 8)
                .mapToObj(bit -> new Column(place, new Title("D" + (lowest + bit), Unit.LOGIC), true, 1 << bit))
                .toList();
    }

    private static List<TimeAxis> axes(
            Path file, Head head, List<Title> titles, List<Integer> filled, @Nullable Double stepS) {
        int first = filled.get(0);
        Title title = titles.get(first);
        Unit horizontal = head.preamble().horizontalUnit();
        double[] values = TimeAxis.values(head, first);
        if ((title.namesFrequency() && filled.size() > 1) || (horizontal != null && horizontal.isRate())) {
            throw new BadInput(
                    file + ": this is a spectrum or a sweep against frequency, not a waveform against time.");
        }
        boolean counter = isCounter(head, title, first)
                || (filled.size() > 1
                        && TimeAxis.isCount(values)
                        && title.unit() == null
                        && (title.name().equalsIgnoreCase("x") || !title.namesTime()));
        boolean firstIsTime = !counter && isTime(head, title, first, filled.size());
        List<TimeAxis> axes = new ArrayList<>();
        for (int column : filled) {
            Title own = titles.get(column);
            if (column == first ? firstIsTime : isFurtherTime(head, own, column, firstIsTime ? first : -1)) {
                axes.add(TimeAxis.timed(head, column, own.inTimeUnits() ? own : new Title(own.name(), null), stepS));
            }
        }
        if (axes.isEmpty()) {
            axes.add(TimeAxis.counted(file, head, counter ? first : TimeAxis.BY_ROW, stepS));
        }
        return axes;
    }

    private static boolean isCounter(Head head, Title title, int column) {
        double[] values = TimeAxis.values(head, column);
        return title.namesIndex() && TimeAxis.isWhole(values) && TimeAxis.isRising(values);
    }

    private static boolean isTime(Head head, Title title, int column, int columns) {
        if (title.namesTime()
                || title.inTimeUnits()
                || head.column(column).stream().anyMatch(Stamps::isStamp)) {
            return true;
        }
        double[] values = TimeAxis.values(head, column);
        return columns > 1
                && title.unit() == null
                && !CHANNEL.matcher(title.name()).matches()
                && head.preamble().name(0, columns).isEmpty()
                && (head.aside().get(0) || TimeAxis.isRising(values));
    }

    /** Some instruments give each channel a time column of its own. */
    private static boolean isFurtherTime(Head head, Title title, int column, int firstTime) {
        if (title.namesTime()) {
            return title.inTimeUnits() || title.name().length() > 1 || TimeAxis.isRising(TimeAxis.values(head, column));
        }
        return firstTime >= 0
                && (title.inTimeUnits() || title.name().isEmpty())
                && column > firstTime + 1
                && (head.aside().get(column - 1) || head.column(column).equals(head.column(firstTime)));
    }

    static BadInput noValues(Path file) {
        return new BadInput(file + ": no column holds values against time, so this is not a waveform.");
    }

    static BadInput tooManyChannels(Path file) {
        return new BadInput(file + ": there are more than the limit of " + MAX_CHANNELS + " channels and segments.");
    }
}
