package org.panelbench.spec;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.panelbench.spec.Pin.Role;

/** Proposes a pin's role, pair and polarity from its symbol and description. When unsure, it proposes nothing. */
public final class PinSymbols {
    private static final Pattern FOOTNOTE = Pattern.compile("\\((?:\\*+|NOTE[^()]*)\\)|\\*\\d*");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s_./()\\[\\]]|-(?=[A-Z])");
    private static final Pattern SIGN_FIRST = Pattern.compile("^([-+]) ?([A-Z].*)");
    private static final Pattern NOT_CONNECTED =
            Pattern.compile("NC\\d*|DNC|DNU|NOCONNECT(?:ION)?|NOTCONNECTED|OPEN|(?:NC)?(?:RESERVED?|RSVD?)\\d*");
    private static final Pattern NOTHING_INSIDE =
            Pattern.compile("(?:no internal connection|not (?:connected internally|internally connected))\\.?");
    private static final Pattern WANTS_A_LEVEL =
            Pattern.compile("(?<!not )(?<!never )\\b(?:connect|tie|fix)(?:ed)? (?:it |this pin )?to\\b");

    private static final String LIGHT = "(?:V?LED|V?BLU?|BKL|BACKLIGHT)";

    private record Rule(Role role, Pattern pattern) {
        Rule(Role role, String pattern) {
            this(role, Pattern.compile(pattern));
        }
    }

    /** Each matches a whole symbol, in upper case and without separators. */
    private static final List<Rule> BY_SYMBOL = List.of(
            new Rule(Role.GROUND, "(?:[ADHP]|LCD|" + LIGHT + ")?(?:GND|VSS|GROUND)(?:[ADB]|" + LIGHT + "|\\d)?"),
            new Rule(Role.LED_ANODE, LIGHT + "(?:A\\d?|\\d?\\+)|ANODE\\d?"),
            new Rule(Role.LED_CATHODE, LIGHT + "(?:[KC]\\d?|\\d?-)|CATHODE\\d?"),
            new Rule(
                    Role.SUPPLY,
                    "(?:[AD]|IO|LCD|" + LIGHT + ")?V(?:DD|CC)(?:[ABDS]|IO?|IN|" + LIGHT + "|\\d{1,2}V?\\d?)?"
                            + "|A?VEE|V(?:LCD|LED|BL|IN|CI|GH|GL|SP|SN|COM|E?EDID)|" + LIGHT
                            + "(?:PWR|POWER)|\\+?\\d{1,2}V\\d?"),
            new Rule(Role.BACKLIGHT_PWM, LIGHT + "?(?:[VE]?PWM(?:EN|IN?|DIM)?)|PDIM"),
            new Rule(Role.BACKLIGHT_ENABLE, LIGHT + "(?:EN|ENABLE|ON|ONOFF)"),
            new Rule(Role.BACKLIGHT_ANALOG, "[VA]DIM"),
            new Rule(Role.HOT_PLUG, "(?:NC|E?DP)?HPD|HTPDN"),
            new Rule(Role.SCL, "(?:I2C|DDC|E?EDID)?SCL|(?:CLK|SCL)E?EDID|(?:DDC|E?EDID)CLK"),
            new Rule(Role.SDA, "(?:I2C|DDC|E?EDID)?SDA|(?:DATA?|SDA)E?EDID|(?:DDC|E?EDID)DATA?"),
            new Rule(Role.PIXEL_DATA, "(?:D?[RGB]|RED|GREEN|BLUE)\\d"),
            new Rule(Role.PIXEL_CONTROL, "(?:D|P|DOT|PIX)?CL?K|DEN?|ENAB|[HV]S(?:YNC|D)?"),
            new Rule(Role.STRAP, "LVDS(?:SEL|SELECT|FORMAT)|SELLVDS|BITSEL|SEL68|ROTATE"),
            new Rule(Role.INPUT, "N?RE?SE?T[BN]?|DISP|STBYB|MODE|LR|UD|DITHB?|BIST(?:EN)?|(?:DCR|IMG|3D)EN"),
            new Rule(Role.OUTPUT, "LOCKN|" + LIGHT + "?PWMO(?:UT)?"));

    /** Each matches the start of a description in lower case: later words are mostly conditions. */
    private static final List<Rule> BY_DESCRIPTION = List.of(
            new Rule(
                    Role.LEAVE_OPEN,
                    "n\\.?c\\.?$|do not connect|no connect|not connected|(?:must be |please )?(?:keep|leave|left) (?:it )?open(?! if| when| for| or)"
                            + "|(?:\\w+ )?internal use only"),
            new Rule(Role.GROUND, "(?:(?:power|signal|digital|analog|led|backlight) )?ground\\.?$"),
            new Rule(Role.LED_ANODE, "(?:(?:led|backlight) )*anode"),
            new Rule(Role.LED_CATHODE, "(?:(?:led|backlight) )*cathode|(?:led )?channel ?\\d+ current feedback"),
            new Rule(
                    Role.SUPPLY,
                    "(?:(?:led|lcd|logic|backlight) )?power supply(?!.*(?:ground|gnd|return|enable|control|select))"),
            new Rule(Role.BACKLIGHT_ENABLE, "(?:led|backlight) (?:enable|on/off)"),
            new Rule(Role.BACKLIGHT_PWM, "(?:external )?pwm dimming(?!.*(?:output|select))"),
            new Rule(Role.BACKLIGHT_ANALOG, "analog(?:ue)? dimming(?!.*(?:output|select))"),
            new Rule(Role.BACKLIGHT_STATUS, "(?:blu|backlight) status"),
            new Rule(Role.HOT_PLUG, "hot.?plug"));

    private PinSymbols() {}

    /** The pin with what its spec leaves out filled in. Stated members are never changed. */
    public static Pin complete(Pin pin) {
        if (pin.role() != Role.UNKNOWN) {
            return pin;
        }
        String symbol = bare(pin.symbol());
        String description = pin.description().strip().toLowerCase(Locale.ROOT);
        PairSymbols.Side side = PairSymbols.read(symbol, description);
        Role role = side != null ? side.role() : pin.rail().isEmpty() ? role(symbol, description) : Role.SUPPLY;
        if (role == Role.UNKNOWN) {
            return pin;
        }
        return new Pin(
                pin.number(),
                pin.symbol(),
                pin.printed(),
                role,
                role == Role.SUPPLY && pin.rail().isEmpty() ? pin.symbol() : pin.rail(),
                pin.channel() != null || side == null ? pin.channel() : side.channel(),
                pin.lane() != null || side == null ? pin.lane() : side.lane(),
                pin.polarity() != null || side == null ? pin.polarity() : side.polarity(),
                pin.description(),
                true);
    }

    private static String bare(String symbol) {
        String upper = Normalizer.normalize(symbol, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replace('−', '-')
                .replace('–', '-')
                .replace('‐', '-');
        String signLast =
                SIGN_FIRST.matcher(FOOTNOTE.matcher(upper).replaceAll("")).replaceFirst("$2$1");
        return SEPARATOR.matcher(signLast).replaceAll("");
    }

    private static Role role(String symbol, String description) {
        if (NOT_CONNECTED.matcher(symbol).matches()) {
            if (WANTS_A_LEVEL.matcher(description).find()) {
                return Role.UNKNOWN;
            }
            // Makers print NC on their factory pins too, so only a plain statement makes one safe to ground.
            return NOTHING_INSIDE.matcher(description).matches() ? Role.UNUSED : Role.LEAVE_OPEN;
        }
        Role named = first(BY_SYMBOL, pattern -> pattern.matcher(symbol).matches());
        Role described =
                first(BY_DESCRIPTION, pattern -> pattern.matcher(description).lookingAt());
        if (named == Role.UNKNOWN || described == Role.LEAVE_OPEN) {
            return described;
        }
        if (named == Role.SUPPLY && described == Role.LED_ANODE) {
            return described;
        }
        boolean serial = description.contains("spi") || description.contains("serial") || description.contains("i2c");
        boolean conflict = (named == Role.PIXEL_CONTROL && serial)
                || ((named == Role.SCL || named == Role.SDA) && description.contains("spi"))
                || (described != Role.UNKNOWN && described != named && described != Role.SUPPLY);
        return conflict ? Role.UNKNOWN : named;
    }

    private static Role first(List<Rule> rules, Predicate<Pattern> matches) {
        return rules.stream()
                .filter(rule -> matches.test(rule.pattern()))
                .map(Rule::role)
                .findFirst()
                .orElse(Role.UNKNOWN);
    }
}
