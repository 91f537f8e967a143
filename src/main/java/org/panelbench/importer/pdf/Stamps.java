package org.panelbench.importer.pdf;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Drops a few words that lie in the very same place across the body of most pages, as download sites add them. */
final class Stamps {
    private static final int MIN_PAGES = 5;
    private static final int MAX_GLYPHS = 80;

    private Stamps() {}

    static List<Page> removed(List<Page> pages) {
        Set<Glyph> stamp = pages.stream()
                .flatMap(page -> page.glyphs().stream().filter(glyph -> isInBody(glyph, page)))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(seen -> seen.getValue() >= Math.max(MIN_PAGES, 0.7 * pages.size()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        if (stamp.size() > MAX_GLYPHS) {
            return pages;
        }
        return pages.stream()
                .map(page -> page.withGlyphs(page.glyphs().stream()
                        .filter(glyph -> !stamp.contains(glyph))
                        .toList()))
                .toList();
    }

    private static boolean isInBody(Glyph glyph, Page page) {
        return Math.abs(glyph.baseline() - page.paper().centerY())
                < (0.5 - Margins.DEPTH) * page.paper().height();
    }
}
