package org.panelbench.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One contact.
 *
 * @param printed the datasheet's misprint, where the symbol had to be corrected
 * @param rail for a supply pin, the name of its supply
 * @param channel the LVDS channel, from 1
 * @param lane the data pair within its channel, from 0
 * @param roleInferred the role was read from the symbol, because the spec gives none
 */
public record Pin(
        @JsonProperty(required = true) int number,
        String symbol,
        String printed,
        Role role,
        String rail,
        @Nullable Integer channel,
        @Nullable Integer lane,
        @Nullable Polarity polarity,
        String description,
        boolean roleInferred) {

    public Pin {
        Require.between("number", number, 1, 999);
        role = Objects.requireNonNullElse(role, Role.UNKNOWN);
    }

    public enum Role {
        SUPPLY("Supply"),
        GROUND("Ground"),
        DATA("Data pair"),
        CLOCK("Clock pair"),
        AUX("AUX pair"),
        HOT_PLUG("Hot plug detect"),
        PIXEL_DATA("Pixel data"),
        PIXEL_CONTROL("Pixel clock or sync"),
        STRAP("Strap"),
        SCL("I2C clock"),
        SDA("I2C data"),
        INPUT("Logic input"),
        OUTPUT("Logic output"),
        BACKLIGHT_ENABLE("Backlight enable"),
        BACKLIGHT_PWM("PWM dimming"),
        BACKLIGHT_ANALOG("Analogue dimming"),
        BACKLIGHT_STATUS("Backlight status"),
        LED_ANODE("LED anode"),
        LED_CATHODE("LED cathode"),
        /** Connected inside the panel, or forbidden by the datasheet: nothing may touch it, not even ground. */
        LEAVE_OPEN("Must be left open"),
        /** Not connected inside the panel. */
        UNUSED("Unused"),
        OTHER("Other"),
        UNKNOWN("Unknown");

        private final String label;

        Role(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean isDifferential() {
            return this == DATA || this == CLOCK || this == AUX;
        }
    }

    /** True for the two sides of one differential pair, and for a side and itself. */
    public boolean samePair(Pin other) {
        return role.isDifferential()
                && role == other.role
                && Objects.equals(channel, other.channel)
                && Objects.equals(lane, other.lane);
    }

    /** What a supply pin's rail is called: its symbol where the spec names no rail. */
    public String railName() {
        return rail.isEmpty() ? symbol : rail;
    }
}
