package org.panelbench.timing;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.spec.Numbers;
import org.panelbench.timing.PastedTiming.Word;

/** The X11 way to write a timing: a clock, and then where the picture, the sync and the line end on each axis. */
public final class Modelines {
    static final List<String> EDGES =
            List.of("hdisplay", "hsync_start", "hsync_end", "htotal", "vdisplay", "vsync_start", "vsync_end", "vtotal");

    /** After a keyword, or a line that starts with a name or a clock and goes on with numbers. */
    private static final Pattern START = Pattern.compile(
            "(?im)(?:\\bmodeline|-newmode)(?=[\\s\"])|^ *+(?=(?:\"[^\"\\n]*+\" *+|\\d++x\\S++ ++)?\\d[\\d.,]*+(?: ++\\d++){2})");
    /** Xorg's log writes the rate straight after the name: "1920x1080"x60.0. */
    private static final Pattern NAME =
            Pattern.compile("[\\s\\\\]*+(?:\"[^\"\\n]*+\"(?:x[\\d.]++)?|(?![\\d.,]++\\s)\\S++)");

    private static final Pattern WORD = Pattern.compile("\"[^\"\\n]*+\"|[^\\s\\\\\"]++");
    private static final Pattern SCAN = Pattern.compile("(?i)\\b(?:interlaced?|doublescan)\\b");
    private static final Pattern LISTED = Pattern.compile(
            "(?<![\\d.])([\\d.]++) ?MHz([^\\n]{0,200}+)\\s++h: ++width ++(\\d++) ++start ++(\\d++) ++end ++(\\d++) ++total ++(\\d++)[^\\n]*+"
                    + "\\s++v: ++height ++(\\d++) ++start ++(\\d++) ++end ++(\\d++) ++total ++(\\d++)");

    private Modelines() {}

    /** @param polarities such as "+hsync -vsync" */
    public static String write(VideoTiming timing, String polarities) {
        return "Modeline \"%sx%s_%s\" %s %s %s %s"
                .formatted(
                        timing.hActive(),
                        timing.vActive(),
                        Numbers.fixed(timing.refreshHz(), 2),
                        Numbers.fixed(timing.clockMHz(), 3),
                        edges(timing.hActive(), timing.hFront(), timing.hSync(), timing.hTotal()),
                        edges(timing.vActive(), timing.vFront(), timing.vSync(), timing.vTotal()),
                        polarities);
    }

    private static String edges(int active, int front, int sync, int total) {
        return active + " " + (active + front) + " " + (active + front + sync) + " " + total;
    }

    static Optional<Offer> read(String text) {
        List<MatchResult> listed = LISTED.matcher(text).results().toList();
        if (!listed.isEmpty()) {
            return Optional.of(listing(text, listed));
        }
        List<MatchResult> starts = START.matcher(text).results().toList();
        return starts.stream().findFirst().map(start -> modeline(text, start.end(), starts.size()));
    }

    private static Offer listing(String text, List<MatchResult> modes) {
        Optional<MatchResult> current = modes.stream()
                .filter(mode -> mode.group(2).contains("*current"))
                .findFirst();
        MatchResult mode = current.orElse(modes.get(0));
        List<Word> words = IntStream.rangeClosed(1, 10)
                .mapToObj(group -> new Word(mode.group(group), text, mode.start(group)))
                .toList();
        requireProgressive(text, mode.start(2), mode.end(2));
        return PastedTiming.offer(
                "xrandr mode",
                timing(words.get(0), words.subList(2, 10)),
                words.get(0),
                modes.size(),
                current.isPresent() ? "current" : "first");
    }

    private static Offer modeline(String text, int from, int count) {
        Matcher name = NAME.matcher(text).region(from, text.length());
        List<Word> words = WORD.matcher(text)
                .region(name.lookingAt() ? name.end() : from, text.length())
                .results()
                .limit(10)
                .map(word -> new Word(word.group(), text, word.start()))
                .toList();
        Word start = new Word("", text, from);
        if (words.size() < 9) {
            throw start.fault("a modeline needs a clock and eight numbers, but this one ends before its %s."
                    .formatted(words.isEmpty() ? "clock" : EDGES.get(words.size() - 1)));
        }
        int lineEnd = text.indexOf('\n', words.get(8).offset());
        int end = lineEnd < 0 ? text.length() : lineEnd;
        if (words.size() > 9
                && words.get(9).offset() < end
                && words.get(9).text().matches("\\d+")) {
            throw words.get(9)
                    .fault("a modeline has a clock and eight numbers, but "
                            + words.get(9).quoted() + " is one more.");
        }
        requireProgressive(text, words.get(8).offset(), end);
        return PastedTiming.offer("Modeline", timing(words.get(0), words.subList(1, 9)), start, count, "first");
    }

    private static void requireProgressive(String text, int from, int to) {
        Matcher scan = SCAN.matcher(text).region(from, to);
        if (scan.find()) {
            throw new Word(scan.group(), text, scan.start()).notProgressive();
        }
    }

    private static VideoTiming timing(Word clock, List<Word> edges) {
        if (!clock.text().matches("\\d+([.,]\\d*)?")) {
            throw clock.fault("the clock must be a number of MHz, not " + clock.quoted() + ".");
        }
        return timing(clock.clock(Double.parseDouble(clock.text().replace(',', '.')), "MHz"), edges, word -> {
            if (!word.text().matches("\\d+")) {
                throw word.fault(
                        "%s must be a whole number, not %s.".formatted(EDGES.get(edges.indexOf(word)), word.quoted()));
            }
            return Double.parseDouble(word.text());
        });
    }

    static VideoTiming timing(double clockMHz, List<Word> edges, ToDoubleFunction<Word> number) {
        int[] parts = new int[EDGES.size()];
        int before = 0;
        for (int i = 0; i < parts.length; i++) {
            Word word = edges.get(i);
            int edge = word.count(EDGES.get(i), number.applyAsDouble(word));
            parts[i] = i % 4 == 0 ? edge : edge - before;
            if (parts[i] < 0) {
                throw word.fault("%s (%s) is less than %s (%s). These are positions, not the widths of the porches."
                        .formatted(EDGES.get(i), edge, EDGES.get(i - 1), before));
            }
            before = edge;
        }
        return new VideoTiming(
                clockMHz, parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6], parts[7]);
    }
}
