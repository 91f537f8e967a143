package org.panelbench.importer.capture;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands above a column.
 *
 * @param name may be empty
 */
record Title(String name, @Nullable Unit unit) {
    private static final List<Pattern> WITH_UNIT = List.of(
            Pattern.compile("(.*?)(?:_Voltage)?\\s*[(\\[]([^()\\[\\]]+)[)\\]]"),
            Pattern.compile("(.*?)\\s*(?:\\bin |/)\\s*(\\S+)"),
            Pattern.compile("(?i)(CH\\d+)(m?[VA])"),
            Pattern.compile("(?i)(.+)[_ ]([mun]V|mA|(?-i:V))"),
            Pattern.compile("(?i)(t|time|timestamp|elapsed)[_ ]?([munµ]?s|sec|seconds)"));
    private static final Pattern SIMULATED = Pattern.compile("(?:([Vv])|I[a-z]?|i)\\((?![munµ]?[VA]\\)).+\\)");
    private static final Pattern TIME = Pattern.compile("(?iu)t|x|x-axis|(elapsed |relative |rel\\.? )?time ?(stamp)?"
            + "|zeit|temps|tiempo|tempo|tijd|tid|czas|время|时间|時間|시간|(milli|micro|nano)?seconds?");
    private static final Pattern INDEX =
            Pattern.compile("(?i)index|idx|sequence|(sample|point)s?[ _]?(no\\.?|number|index|#)?|no\\.?|n|#");
    private static final Pattern FREQUENCY = Pattern.compile("(?i)(freq|fréq).*");

    static Title of(String text) {
        Matcher simulated = SIMULATED.matcher(text);
        if (simulated.matches()) {
            return new Title(text, new Unit(simulated.group(1) == null ? "A" : "V", 1));
        }
        for (Pattern form : WITH_UNIT) {
            Matcher parts = form.matcher(text);
            Unit unit = parts.matches() ? Unit.of(parts.group(2)) : null;
            if (unit != null) {
                return new Title(parts.group(1), unit);
            }
        }
        return new Title(text, TIME.matcher(text).matches() ? Unit.of(text) : null);
    }

    Title or(@Nullable Unit other) {
        return unit == null ? new Title(name, other) : this;
    }

    boolean namesTime() {
        return TIME.matcher(name).matches();
    }

    boolean inTimeUnits() {
        return unit != null && unit.isTime();
    }

    boolean namesIndex() {
        return INDEX.matcher(name).matches();
    }

    boolean namesFrequency() {
        return unit == null ? FREQUENCY.matcher(name).matches() : unit.isRate();
    }
}
