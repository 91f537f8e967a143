package org.panelbench.edid;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * A model's name as an EDID can hold it: in ASCII, 13 characters to a descriptor.
 *
 * @param product the product name, which EDID 1.4 requires
 * @param freeText a longer name once more, as far as the two descriptors that are left hold it
 */
public record WrittenName(String product, List<String> freeText) {
    private static final int FREE_DESCRIPTORS = 2;

    public static WrittenName of(String model) {
        String name = Normalizer.normalize(model, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("\\s+", " ")
                .replaceAll("[^ -~]", "?")
                .strip();
        List<String> parts = new ArrayList<>();
        String rest = name.length() > Descriptors.TEXT_LENGTH ? name : "";
        while (!rest.isEmpty() && parts.size() < FREE_DESCRIPTORS) {
            String part = start(rest);
            parts.add(part);
            rest = rest.substring(part.length());
        }
        return new WrittenName(start(name), List.copyOf(parts));
    }

    /** A text must not end in a space, so that starts the next. */
    private static String start(String text) {
        return text.substring(0, Math.min(Descriptors.TEXT_LENGTH, text.length()))
                .stripTrailing();
    }
}
