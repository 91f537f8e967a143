package org.panelbench.edid;

import java.util.List;
import java.util.Optional;
import org.panelbench.spec.Names;
import org.panelbench.spec.Resources;

/** The three letters by which an EDID names a panel's maker. */
public final class PnpIds {
    private record Maker(String id, List<String> names) {}

    private static final List<Maker> MAKERS = load();

    private PnpIds() {}

    public static Optional<String> name(String id) {
        return MAKERS.stream()
                .filter(maker -> maker.id.equals(id))
                .map(maker -> maker.names.get(0))
                .findFirst();
    }

    /** The maker's IDs, the usual one first; none where the maker is not known. */
    public static List<String> of(String makerName) {
        String wanted = Names.plain(makerName.replaceAll("(?i)\\b(co|corp|corporation|inc|ltd)\\b", ""));
        return MAKERS.stream()
                .filter(maker -> maker.names.stream().map(Names::plain).anyMatch(wanted::equals))
                .map(Maker::id)
                .toList();
    }

    /** Five bits a letter, with A as 1. */
    static int code(String id) {
        return id.chars().reduce(0, (code, letter) -> code << 5 | (letter - '@'));
    }

    static String letters(int code) {
        return "%c%c%c".formatted('@' + (code >> 10 & 31), '@' + (code >> 5 & 31), '@' + (code & 31));
    }

    private static List<Maker> load() {
        return Resources.lines(PnpIds.class, "makers.txt")
                .map(line -> List.of(line.split(" [=|] ")))
                .map(parts -> new Maker(parts.get(0), parts.subList(1, parts.size())))
                .toList();
    }
}
