package org.panelbench.spec;

/** Something the user can put right. The message is a whole sentence that names the file, the place and the cause. */
public class BadInput extends RuntimeException {
    public BadInput(String sentence) {
        super(sentence);
    }

    public BadInput(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** The sentence to show for any failure, expected or not. */
    public static String sentence(Throwable failure) {
        return failure instanceof BadInput
                ? String.valueOf(failure.getMessage())
                : "Panelbench met a fault of its own: " + failure + ".";
    }
}
