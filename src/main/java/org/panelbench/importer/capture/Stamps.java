package org.panelbench.importer.capture;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns ISO 8601 time stamps into seconds since the first. Files opened together share one, and so line up. */
final class Stamps {
    private static final Pattern STAMP = Pattern.compile(
            "(?:(\\d{4}[-/]\\d\\d[-/]\\d\\d)[T ])?(\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?)\\d* ?(Z|[-+]\\d\\d:?\\d\\d)?");

    private @Nullable Instant first;

    static boolean isStamp(String cell) {
        return STAMP.matcher(cell).matches();
    }

    /** NaN for anything but a stamp. */
    double seconds(String cell) {
        Matcher stamp = STAMP.matcher(cell);
        if (!stamp.matches()) {
            return Double.NaN;
        }
        try {
            LocalDate day = stamp.group(1) == null
                    ? LocalDate.EPOCH
                    : LocalDate.parse(stamp.group(1).replace('/', '-'));
            Instant instant = day.atTime(LocalTime.parse(stamp.group(2).replace(',', '.')))
                    .toInstant(stamp.group(3) == null ? ZoneOffset.UTC : ZoneOffset.of(stamp.group(3)));
            if (first == null) {
                first = instant;
            }
            Duration since = Duration.between(first, instant);
            return since.getSeconds() + since.getNano() / 1e9;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }
}
