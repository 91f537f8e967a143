package org.panelbench.library;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Theme;

/**
 * How the window was left.
 *
 * @param ticked panel keys
 * @param focused the key of the panel that one-panel pages showed, or empty
 * @param window null before the first start
 * @param project the path of the project that was open, or empty
 */
public record Settings(
        int format,
        Theme theme,
        List<String> ticked,
        String focused,
        String tab,
        boolean findingsOpen,
        @Nullable Window window,
        String project,
        List<String> recent) {
    public static final int FORMAT = 1;
    public static final int MOST_RECENT = 8;
    public static final Settings FIRST_START =
            new Settings(FORMAT, Theme.LIGHT, List.of(), "", "", false, null, "", List.of());

    public Settings {
        theme = Objects.requireNonNullElse(theme, Theme.LIGHT);
    }

    Settings withRecent(List<String> projects) {
        return new Settings(format, theme, ticked, focused, tab, findingsOpen, window, project, projects);
    }

    public record Window(double x, double y, double width, double height, boolean maximized) {}
}
