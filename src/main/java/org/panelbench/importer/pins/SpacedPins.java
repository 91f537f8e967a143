package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.importer.document.Block.Line;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.document.Wording;

/** Reads a pin table whose columns are parted only by spaces, as a PDF viewer copies it. */
final class SpacedPins {
    private static final Pattern ROW =
            Pattern.compile("(?i)(?:pin ?)?(\\d{1,3}(?: ?[-~,] ?\\d{1,3}\\b){0,40})[.:]? (\\S.*)");
    private static final Pattern BARE_NUMBER = Pattern.compile("\\d{1,3}");
    private static final Pattern TITLES = Pattern.compile("(?i)(?:pin|no\\b|terminal).{0,12}(?:symbol|name|signal).*");

    private SpacedPins() {}

    private record Entry(List<Integer> numbers, String rest, Place place) {
        int first() {
            return numbers.get(0);
        }

        int last() {
            return numbers.get(numbers.size() - 1);
        }

        boolean isFamiliar() {
            return PinRow.isFamiliar(rest.split(" ", 2)[0]);
        }
    }

    static boolean isTitles(String line) {
        return TITLES.matcher(Wording.plain(line)).matches();
    }

    static List<PinRow> read(List<Line> lines) {
        List<Entry> entries = entries(lines);
        int offset = twoUpOffset(entries);
        List<PinRow> pins = new ArrayList<>();
        for (Entry entry : entries) {
            Matcher right = partner(entry, offset);
            if (offset > 0 && right.find()) {
                pins.addAll(pins(entry.numbers(), entry.rest().substring(0, right.start()), entry.place()));
                pins.addAll(pins(List.of(entry.first() + offset), entry.rest().substring(right.end()), entry.place()));
            } else {
                pins.addAll(pins(entry.numbers(), entry.rest(), entry.place()));
            }
        }
        return pins;
    }

    /** A line that does not carry the numbering on is the rest of a wrapped description, even if it starts with a number. */
    private static List<Entry> entries(List<Line> lines) {
        List<Entry> entries = new ArrayList<>();
        String wrapped = "";
        String pending = "";
        for (Line line : lines) {
            String text = (pending + " " + Wording.plain(line.text())).strip();
            int next = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).last() + 1;
            pending = BARE_NUMBER.matcher(text).matches() && Integer.parseInt(text) == next ? text : "";
            if (!pending.isEmpty() || text.isEmpty() || isTitles(text)) {
                continue;
            }
            Matcher row = ROW.matcher(text);
            List<Integer> numbers = row.matches() ? PinCells.numbers(row.group(1)) : List.of();
            Entry entry = numbers.isEmpty() ? null : new Entry(numbers, row.group(2), line.place());
            if (entry == null || !(entry.isFamiliar() || carriesOn(entry, next))) {
                wrapped += " " + text;
                continue;
            }
            if (!entries.isEmpty()) {
                Entry before = entries.remove(entries.size() - 1);
                boolean title = entries.isEmpty() && before.first() == entry.first() && !before.isFamiliar();
                if (!title) {
                    entries.add(new Entry(before.numbers(), before.rest() + wrapped, before.place()));
                }
            }
            entries.add(entry);
            wrapped = "";
        }
        return entries;
    }

    private static boolean carriesOn(Entry entry, int next) {
        String word = entry.rest().split(" ", 2)[0];
        boolean symbolic = word.matches("[A-Z0-9_/+-]*[A-Z][A-Z0-9_/+-]+") && !word.matches("[KM]?HZ|MA|MS|V[DA]C");
        return entry.first() == next
                ? word.chars().anyMatch(Character::isLetter) || word.equals("-")
                : symbolic && entry.first() > next;
    }

    /** How much higher the right-hand pin of a two-up row is than the left-hand one; 0 for a plain table. */
    private static int twoUpOffset(List<Entry> entries) {
        if (entries.size() < 2) {
            return 0;
        }
        int span = entries.get(entries.size() - 1).last() - entries.get(0).first() + 1;
        List<Integer> offsets = span >= 2 * entries.size() - 1 ? List.of(1, span, span + 1) : List.of(span, span + 1);
        for (int offset : offsets) {
            if (2
                            * entries.stream()
                                    .filter(entry -> partner(entry, offset).find())
                                    .count()
                    > entries.size()) {
                return offset;
            }
        }
        return 0;
    }

    private static Matcher partner(Entry entry, int offset) {
        return Pattern.compile(" " + (entry.first() + offset) + " (?=[A-Za-z+]|\\d\\S*[A-Z])(?!V )")
                .matcher(entry.rest());
    }

    private static List<PinRow> pins(List<Integer> numbers, String rest, Place place) {
        List<String> words = List.of(rest.split(" ", -1));
        int length = symbolLength(words);
        boolean direction = length < words.size() && WORDS.is("direction", words.get(length));
        String description = String.join(" ", words.subList(length + (direction ? 1 : 0), words.size()));
        List<String> symbols = PinCells.symbols(String.join(" ", words.subList(0, length)), numbers.size());
        List<PinRow> pins = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            pins.add(new PinRow(numbers.get(i), symbols.get(i), description, place));
        }
        return pins;
    }

    /** A symbol is one word, unless only more words make it a familiar one: "LED PWM", "RX 0 -". */
    private static int symbolLength(List<String> words) {
        for (int length = 1; length <= Math.min(3, words.size()); length++) {
            if (PinRow.isFamiliar(String.join(" ", words.subList(0, length)))) {
                return length;
            }
        }
        return 1;
    }
}
