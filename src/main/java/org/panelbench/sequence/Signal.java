package org.panelbench.sequence;

import java.util.Map;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;

/** One trace of the diagram. */
public record Signal(String name, Kind kind) {
    private static final Map<String, String> OTHER_TITLES = Map.of(
            "display",
            "Display on/off",
            "black",
            "Start-up black",
            "hpd",
            "HPD",
            "aux",
            "AUX channel",
            "link",
            "Main link",
            "training",
            "Link training",
            "init",
            "Initialisation");

    /** In the order in which datasheets stack them. */
    public enum Kind {
        LCD_RAIL,
        CONTROL,
        OTHER,
        VIDEO,
        PICTURE,
        BACKLIGHT_RAIL,
        DIMMING,
        ENABLE,
        LIGHT
    }

    static Signal logic(String name) {
        return new Signal(
                name,
                switch (name) {
                    case "control" -> Kind.CONTROL;
                    case "video" -> Kind.VIDEO;
                    case "picture" -> Kind.PICTURE;
                    case "dimming" -> Kind.DIMMING;
                    case "backlight" -> Kind.ENABLE;
                    case "light" -> Kind.LIGHT;
                    default -> Kind.OTHER;
                });
    }

    /** The signal that an edge of this panel lies on. */
    public static Signal of(Panel panel, Edge edge) {
        if (!edge.isOfRail() && panel.supply(edge.signal()).isEmpty()) {
            return logic(edge.signal());
        }
        boolean feedsBacklight = panel.supply(edge.signal())
                .filter(supply -> supply.feeds() == Supply.Feeds.BACKLIGHT)
                .isPresent();
        return new Signal(edge.signal(), feedsBacklight ? Kind.BACKLIGHT_RAIL : Kind.LCD_RAIL);
    }

    public boolean isRail() {
        return kind == Kind.LCD_RAIL || kind == Kind.BACKLIGHT_RAIL;
    }

    public boolean isOfBacklight() {
        return kind.compareTo(Kind.BACKLIGHT_RAIL) >= 0;
    }

    public String title() {
        return switch (kind) {
            case CONTROL -> "Control pins";
            case VIDEO -> "Video";
            case PICTURE -> "Picture shown";
            case DIMMING -> "Dimming";
            case ENABLE -> "Backlight enable";
            case LIGHT -> "Light";
            case OTHER -> OTHER_TITLES.getOrDefault(name, name);
            case LCD_RAIL, BACKLIGHT_RAIL -> name;
        };
    }
}
