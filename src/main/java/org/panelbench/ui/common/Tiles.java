package org.panelbench.ui.common;

import eu.hansolo.tilesfx.Tile;
import java.util.Locale;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Typeface;

/** Makes TilesFX tiles that follow the theme. Left alone they are dark, animated and rounded to one decimal. */
public final class Tiles {
    private Tiles() {}

    /** A tile's text scales with its size: below about 140 px it is too small to read. */
    public static Tile of(Workspace workspace, Tile.SkinType skin, String title) {
        Tile tile = new Tile(skin);
        tile.setAnimated(false);
        tile.setLocale(Locale.ROOT);
        tile.setTitle(title);
        tile.setAccessibleText(title);
        tile.setFocusTraversable(false);
        tile.setTextSize(Tile.TextSize.BIGGER);
        tile.setCustomFont(Font.font(Typeface.FAMILY));
        tile.setCustomFontEnabled(true);
        workspace.followTheme(tile, theme -> {
            Color text = CanvasSurface.color(Ink.TEXT, theme);
            Color muted = CanvasSurface.color(Ink.MUTED, theme);
            tile.setBackgroundColor(CanvasSurface.color(Ink.SHADE, theme));
            tile.setForegroundBaseColor(text);
            tile.setTitleColor(muted);
            tile.setTextColor(muted);
            tile.setUnitColor(muted);
            tile.setNeedleColor(text);
            tile.setBarBackgroundColor(CanvasSurface.color(Ink.GRID, theme));
            tile.setBarColor(CanvasSurface.color(Ink.ACCENT, theme));
        });
        return tile;
    }
}
