package org.panelbench.timing;

import java.util.List;
import java.util.regex.Pattern;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;

/** Reads a timing from text as people copy it: a modeline, xrandr's listing, a devicetree or a C initialiser. */
public final class PastedTiming {
    public static final int MAX_CHARACTERS = 1 << 20;

    /** A block comment left open runs to the end. "#address-cells" is a devicetree property, not a comment. */
    private static final Pattern COMMENT =
            Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|//[^\\n]*|#(?![a-z]++-cells)[^\\n]*");

    private PastedTiming() {}

    /** @throws BadInput naming the line and the cause */
    public static Offer read(String pasted) {
        if (pasted.length() > MAX_CHARACTERS) {
            throw new BadInput("The text is longer than the limit of 1 MB.");
        }
        if (pasted.isBlank()) {
            throw new BadInput("The text is empty.");
        }
        String plain = pasted.replaceAll("\\r\\n?", "\n")
                .replaceAll("[\\h\\uFEFF\\u200B\\x1A]", " ")
                .replaceAll("[\\u201C\\u201D]", "\"")
                .replaceAll("[\\u2013\\u2212]", "-");
        // Comments become blanks, so that every word stays on its line.
        String text =
                COMMENT.matcher(plain).replaceAll(comment -> comment.group().replaceAll("[^\\n]", " "));
        return TimingProperties.read(text)
                .or(() -> Modelines.read(text))
                .orElseThrow(
                        () -> new BadInput(
                                "No timing was found outside comments. Expected a modeline (a clock in MHz "
                                        + "and eight numbers), xrandr --verbose output, a devicetree timing or a drm_display_mode."));
    }

    /** A piece of the text, which knows where it stood. */
    record Word(String text, String all, int offset) {
        BadInput fault(String cause) {
            return new BadInput("Line " + line() + ": " + cause);
        }

        long line() {
            return 1
                    + all.chars().limit(offset).filter(letter -> letter == '\n').count();
        }

        String quoted() {
            String flat = text.strip().replaceAll("[\\s\\p{Cc}]+", " ");
            return "\"" + (flat.length() > 40 ? flat.substring(0, 40) + "…" : flat) + "\"";
        }

        int count(String name, double value) {
            if (value < 0 || value > Parameter.MAX_COUNT) {
                throw fault("%s must be from 0 to %s, not %s.".formatted(name, Parameter.MAX_COUNT, quoted()));
            }
            return (int) value;
        }

        double clock(double mHz, String unit) {
            if (!(mHz >= 0.5 && mHz <= 10_000)) {
                throw fault("the clock %s is not from 0.5 to 10000 MHz. Here it is written in %s."
                        .formatted(quoted(), unit));
            }
            return mHz;
        }

        BadInput notProgressive() {
            return fault("the timing is marked " + quoted() + ". A panel takes only progressive, single-scan timings.");
        }
    }

    /** @param count how many timings the text holds, of which this is the one described by {@code which} */
    static Offer offer(String source, VideoTiming timing, Word start, int count, String which) {
        if (timing.hActive() == 0 || timing.vActive() == 0) {
            throw start.fault("the picture has no width or no height.");
        }
        if (Math.max(timing.hTotal(), timing.vTotal()) > Parameter.MAX_COUNT) {
            throw start.fault("a total is above the limit of " + Parameter.MAX_COUNT + ".");
        }
        List<Finding> notes = count == 1
                ? List.of()
                : List.of(Finding.note(
                        "timing.several",
                        "The text holds %s timings. This is the %s one, at line %s."
                                .formatted(count, which, start.line())));
        return new Offer(source, timing, true, notes);
    }
}
