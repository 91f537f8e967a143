package org.panelbench.library;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Theme;

/**
 * How the window was left.
 *
 * @param ticked panel keys
 * @param window null before the first start
 */
public record Settings(
        int format, Theme theme, List<String> ticked, String tab, boolean findingsOpen, @Nullable Window window) {
    public static final int FORMAT = 1;
    public static final Settings FIRST_START = new Settings(FORMAT, Theme.LIGHT, List.of(), "", false, null);

    public Settings {
        theme = Objects.requireNonNullElse(theme, Theme.LIGHT);
    }

    public record Window(double x, double y, double width, double height, boolean maximized) {}
}
