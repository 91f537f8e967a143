package org.panelbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    private record Link(Path page, Path target, String anchor) {}

    @Test
    void everyLinkAnchorAndImageResolves() throws IOException {
        List<Link> links = links();

        assertThat(links).anyMatch(link -> !link.anchor().isEmpty());
        for (Link link : links) {
            assertThat(link.target()).as("A link in %s", link.page()).exists();
            if (!link.anchor().isEmpty()) {
                assertThat(anchors(link.target())).as("%s", link).contains(link.anchor());
            }
        }
    }

    @Test
    void everyPageAndImageIsLinkedFromAnother() throws IOException {
        assertThat(links())
                .filteredOn(link -> !link.target().equals(link.page()))
                .extracting(Link::target)
                .containsAll(docs(".md", ".png"));
    }

    private static List<Link> links() throws IOException {
        List<Path> pages = new ArrayList<>(docs(".md"));
        pages.add(Path.of("README.md"));
        List<Link> links = new ArrayList<>();
        for (Path page : pages) {
            RELATIVE_LINK.matcher(prose(page)).results().forEach(link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                links.add(new Link(page, target.normalize(), link.group(2)));
            });
        }
        return links;
    }

    /** As GitHub makes them from the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<Path> docs(String... endings) throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> Stream.of(endings).anyMatch(file.toString()::endsWith))
                    .toList();
        }
    }
}
