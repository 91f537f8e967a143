package org.panelbench.ui;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.panelbench.spec.BadInput;

/** Opens the window, or says what the machine lacks. */
public final class Launcher {
    private Launcher() {}

    /** Returns once the window is closed, or at once with the reason why there can be none. */
    public static Optional<String> open(String... files) {
        boolean needsX11 = !System.getProperty("os.name").matches("(Windows|Mac).*");
        if (needsX11 && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("there is no display: DISPLAY is not set. Start it from a desktop, or over ssh -X");
        }
        try {
            Workbench.open(files);
            return Optional.empty();
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(
                    lack(failure).orElseThrow(() -> new BadInput(BadInput.sentence(rootOf(failure)), failure)));
        }
    }

    static Optional<String> lack(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (message.contains("DISPLAY")) {
                return Optional.of("the display " + System.getenv("DISPLAY")
                        + " cannot be reached. Start it from a desktop, or over ssh -X");
            }
            if (message.toLowerCase(Locale.ROOT).contains("gtk") || cause instanceof UnsatisfiedLinkError) {
                return Optional.of("GTK 3 is missing. On Debian or Ubuntu: sudo apt install libgtk-3-0 libxtst6");
            }
        }
        return Optional.empty();
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }
}
