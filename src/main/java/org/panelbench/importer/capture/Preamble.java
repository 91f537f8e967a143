package org.panelbench.importer.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The settings that an instrument writes above or beside its samples, under the names that the makers give them. */
final class Preamble {
    private static final Pattern PAIR = Pattern.compile("([^:=]+)[:=]\\s*(.*)");
    private static final Pattern NOT_KEY = Pattern.compile("\\(.*\\)|\\[.*]|[^a-z0-9]");
    private static final Pattern CHANNEL_PREFIX = Pattern.compile("^\\w+:\\s*");
    private static final Pattern QUANTITY =
            Pattern.compile("\\(?([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");

    private record Setting(@Nullable Unit unit, List<String> values) {}

    private final Map<String, Setting> settings = new HashMap<>();

    /** Takes "key,value,value", "key: value" and several of "key = value" in a row. */
    void addRow(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.isEmpty()) {
            return;
        }
        List<String> values = new ArrayList<>(filled.subList(1, filled.size()));
        values.removeIf(filled.get(0)::equals);
        Matcher first = PAIR.matcher(filled.get(0));
        if (first.matches() && !first.group(2).isEmpty()) {
            values.add(0, first.group(2));
        }
        add(first.matches() ? first.group(1) : filled.get(0), values);
        for (String cell : filled) {
            Matcher pair = PAIR.matcher(cell);
            if (pair.matches()) {
                add(pair.group(1), List.of(pair.group(2)));
            }
        }
    }

    void add(String key, List<String> values) {
        settings.putIfAbsent(
                NOT_KEY.matcher(key.toLowerCase(Locale.ROOT)).replaceAll(""),
                new Setting(Title.of(key.strip()).unit(), values));
    }

    boolean has(String key) {
        return settings.containsKey(key);
    }

    /** The time between samples, or NaN. */
    double stepS() {
        double stepS = quantity(
                Unit::isTime,
                "sampleinterval samplinginterval sampleperiod samplingperiod timeinterval hresolution"
                        + " xinc xincrement tinc increment deltat dt");
        double either = stepS > 0 ? stepS : 1 / quantity(Unit::isRate, "samplerate samplingrate samplingfrequency");
        return either > 0 && Double.isFinite(either) ? either : Double.NaN;
    }

    double startS() {
        double startS = quantity(Unit::isTime, "xorg xorigin xstart hoffset t0 start");
        return Double.isFinite(startS) ? startS : 0;
    }

    /** How many samples the instrument took, or NaN. */
    double count() {
        return quantity(unit -> false, "recordlength memorylength blocksize points samples size");
    }

    @Nullable
    Unit horizontalUnit() {
        List<String> units = values("horizontalunits hunit xunits xunit");
        return units.isEmpty() ? null : Unit.of(units.get(0));
    }

    /** @param channel counted among the file's channels */
    @Nullable
    Unit verticalUnit(int channel) {
        List<String> units = values("verticalunits vunit yunits yunit units");
        int place = units.size() == 1 ? 0 : channel;
        return place < units.size() ? Unit.of(bare(units.get(place))) : null;
    }

    /** Empty unless there is a name for each channel. */
    String name(int channel, int channels) {
        List<String> names = values("tracename source channels channel channelname");
        return names.size() == channels ? names.get(channel) : "";
    }

    private List<String> values(String keys) {
        for (String key : keys.split(" ", -1)) {
            Setting setting = settings.get(key);
            if (setting != null && !setting.values.isEmpty()) {
                return setting.values;
            }
        }
        return List.of();
    }

    /** NaN too where the channels disagree, or the unit is of another kind. */
    private double quantity(Predicate<Unit> kind, String keys) {
        for (String key : keys.split(" ", -1)) {
            Setting setting = settings.get(key);
            if (setting == null) {
                continue;
            }
            Unit beside = setting.values.size() == 2 ? Unit.of(setting.values.get(1)) : null;
            double[] all = setting.values.stream()
                    .mapToDouble(value -> quantity(bare(value), beside == null ? setting.unit : beside, kind))
                    .filter(Double::isFinite)
                    .distinct()
                    .toArray();
            if (all.length > 0) {
                return all.length == 1 ? all[0] : Double.NaN;
            }
        }
        return Double.NaN;
    }

    private static double quantity(String text, @Nullable Unit stated, Predicate<Unit> kind) {
        Matcher parts = QUANTITY.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(parts.group(1).replace(',', '.'));
        if (parts.group(2).isEmpty() && stated == null) {
            return number;
        }
        Unit unit = parts.group(2).isEmpty() ? stated : Unit.of(parts.group(2));
        return unit != null && kind.test(unit) ? number * unit.factor() : Double.NaN;
    }

    /** "CH1:0.5" without its channel. */
    private static String bare(String value) {
        return CHANNEL_PREFIX.matcher(value).replaceFirst("");
    }
}
