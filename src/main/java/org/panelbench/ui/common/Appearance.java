package org.panelbench.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Theme;
import org.panelbench.drawing.Typeface;
import org.panelbench.spec.Names;

/** The font, the theme and the style sheets. Every {@link Ink} is also a CSS colour, such as -ink-blue. */
public final class Appearance {
    private Appearance() {}

    /** Before the first window is built. */
    public static void install(Workspace workspace) {
        for (boolean bold : List.of(false, true)) {
            try (InputStream in = Typeface.open(bold)) {
                Font.loadFont(in, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        workspace.themeProperty().addListener((property, before, theme) -> use(theme));
        use(workspace.themeProperty().get());
    }

    /** For the main scene. A dialog that has an owner takes its style sheets from there. */
    public static void apply(Workspace workspace, Scene scene) {
        workspace.followTheme(scene.getRoot(), theme -> {
            String inks = Arrays.stream(Ink.values())
                    .map(ink -> css(ink) + ":" + ink.hex(theme) + ";")
                    .collect(Collectors.joining("", ".root{", "}"));
            scene.getStylesheets().setAll(sheet(Appearance.class, "workbench.css"), Styles.toDataURI(inks));
        });
    }

    /** A style sheet that lies beside a class. */
    public static String sheet(Class<?> owner, String name) {
        return Objects.requireNonNull(owner.getResource(name), name).toExternalForm();
    }

    public static String css(Ink ink) {
        return "-ink-" + Names.of(ink);
    }

    private static void use(Theme theme) {
        Application.setUserAgentStylesheet(
                (theme == Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }
}
