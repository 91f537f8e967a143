package org.panelbench.spec;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Pin.Role;

/** Reads the makers' names for one side of a differential pair. Symbols come in upper case, without separators. */
final class PairSymbols {
    /** The sign comes last (RX0N) or before the lane (RXN0). */
    private static final Pattern SIGNED = Pattern.compile("(.+)([-+PNM])(\\d?)");

    private static final Pattern AUX = Pattern.compile("(?:E?DP)?AUX(?:CH)?");
    private static final Pattern LANE = Pattern.compile("(?:MIPI)?(?:DSI|E?DP)?(?:(?:ML)?LANE|LN|ML|DATA|D)(\\d)");
    private static final Pattern DSI_CLOCK = Pattern.compile("(?:MIPI|DSI|MIPIDSI)CL?K");
    /** CH2_0, RXO0, RxOCKIN, Odd_Rin1, ERX2, BIN3, RXCLKE. */
    private static final Pattern NUMBERED =
            Pattern.compile("(?=.*(?:CH|R|LV|IN|CL?K))(?:LVDS)?(?:CH([1-8])|(ODD|EVEN|[OEAB]))?"
                    + "(?:RX|R|LV|LINK|D)?([OEAB])?(?:IN)?([OE])?(?<what>\\d|CLK|CK|C)(?:IN)?([OE])?");
    /** RA to RE are the lanes in order, as on THine's receivers; R2A is on the second channel. */
    private static final Pattern LETTERED = Pattern.compile("R([1-8])?([A-E]|CLK)");
    /** Lane A of channel 1, or lane 1 of channel A. */
    private static final Pattern AMBIGUOUS = Pattern.compile("R[AB]\\d|RE[12]");

    private static final Pattern ORDINAL = Pattern.compile("\\b(first|1st|second|2nd) (?:pixel|channel|link|port)");
    private static final Pattern NOT_LVDS = Pattern.compile("v-?by-?one|vx1|mipi|\\bdsi\\b|\\bedp\\b");
    private static final int LAST_LVDS_LANE = 4;

    private PairSymbols() {}

    record Side(Role role, @Nullable Integer channel, @Nullable Integer lane, Polarity polarity) {}

    static @Nullable Side read(String symbol, String description) {
        Matcher signed = SIGNED.matcher(symbol);
        if (!signed.matches()) {
            return null;
        }
        String stem = signed.group(1) + signed.group(3);
        Polarity polarity = "+P".contains(signed.group(2)) ? Polarity.POSITIVE : Polarity.NEGATIVE;
        Matcher lane = LANE.matcher(stem);
        if (lane.matches()) {
            return new Side(
                    Role.DATA, description.contains("lvds") ? 1 : null, Integer.valueOf(lane.group(1)), polarity);
        }
        if (AUX.matcher(stem).matches()) {
            return new Side(Role.AUX, null, null, polarity);
        }
        if (DSI_CLOCK.matcher(stem).matches()) {
            return new Side(Role.CLOCK, null, null, polarity);
        }
        Matcher lettered = LETTERED.matcher(stem);
        if (lettered.matches()) {
            // RDN is also a processor bus's read strobe.
            boolean sure = stem.length() > 2 || "+-".contains(signed.group(2)) || description.contains("lvds");
            return sure ? lettered(lettered, polarity) : null;
        }
        Matcher numbered = NUMBERED.matcher(stem);
        boolean ambiguous = AMBIGUOUS.matcher(stem).matches() && !description.contains("even");
        return numbered.matches() && !ambiguous ? numbered(numbered, description, polarity) : null;
    }

    private static Side lettered(Matcher name, Polarity polarity) {
        int channel = name.group(1) == null ? 1 : Integer.parseInt(name.group(1));
        return name.group(2).equals("CLK")
                ? new Side(Role.CLOCK, channel, null, polarity)
                : new Side(Role.DATA, channel, name.group(2).charAt(0) - 'A', polarity);
    }

    private static @Nullable Side numbered(Matcher name, String description, Polarity polarity) {
        String what = name.group("what");
        Integer lane = Character.isDigit(what.charAt(0)) ? Integer.valueOf(what) : null;
        if (what.equals("C") && description.contains("data") && !description.contains("clock")) {
            return null;
        }
        boolean lvds = !NOT_LVDS.matcher(description).find() && (lane == null || lane <= LAST_LVDS_LANE);
        return new Side(
                lane == null ? Role.CLOCK : Role.DATA, lvds ? channel(name, description) : null, lane, polarity);
    }

    private static int channel(Matcher name, String description) {
        if (name.group(1) != null) {
            return Integer.parseInt(name.group(1));
        }
        // Makers who count pixels from 0 call the first one even, so the description wins.
        Matcher ordinal = ORDINAL.matcher(description);
        if (ordinal.find()) {
            return ordinal.group(1).endsWith("st") ? 1 : 2;
        }
        return Stream.of(name.group(2), name.group(3), name.group(4), name.group(6))
                        .anyMatch(mark -> mark != null && (mark.startsWith("E") || mark.equals("B")))
                ? 2
                : 1;
    }
}
