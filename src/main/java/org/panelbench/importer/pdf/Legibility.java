package org.panelbench.importer.pdf;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;

/** Refuses a PDF whose pages, margins aside, hold no text or text that means nothing. */
final class Legibility {
    private static final Pattern WORD =
            Pattern.compile("(?i)the|and|min|max|typ|pin|volt|note|unit|sign|power|tion|disp|[电電信号號示]");
    private static final String ADVICE = " Ask the maker for another copy, or enter the values by hand.";

    private Legibility() {}

    static void require(Path file, List<Layout> bodies) {
        List<String> pages = bodies.stream().map(Legibility::text).toList();
        boolean pictures =
                bodies.stream().filter(body -> body.page().hasPicture()).count() * 2 > bodies.size();
        long written = pages.stream()
                .filter(text -> text.length() > (pictures ? 40 : 0))
                .count();
        if (written * 10 < pages.size()) {
            throw new BadInput(file
                    + (pictures
                            ? " is scanned: its pages are images, with no text to read."
                            : " has no text to read: its pages are blank, or their letters are drawn as shapes.")
                    + ADVICE);
        }
        if (pages.stream().filter(Legibility::isGarbled).count() > 0.7 * written) {
            throw new BadInput(file + " has garbled text: its fonts do not say which letters they draw." + ADVICE);
        }
    }

    private static boolean isGarbled(String text) {
        long unknown =
                text.chars().filter(c -> c == Characters.UNKNOWN.charAt(0)).count();
        long digits = text.chars().filter(Character::isDigit).count();
        return unknown > 0.3 * text.length()
                || (text.length() - digits > 200
                        && WORD.matcher(text).results().count() * 500 < text.length() - digits);
    }

    private static String text(Layout body) {
        return body.items().stream()
                .flatMap(item -> item instanceof Item.Ruled ruled
                        ? ruled.grid().tiles().stream().flatMap(tile -> tile.lines().stream())
                        : Stream.of(((Item.Text) item).line()))
                .flatMap(line -> line.glyphs().stream())
                .map(Glyph::text)
                .collect(Collectors.joining());
    }
}
