package org.panelbench.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;

/**
 * What one spec says for one row.
 *
 * @param value the main figure, or the kind of absence: "12 V", "TBD"
 * @param detail what stands beside it: "10.8 to 13.2"
 * @param source the datasheet's sections
 * @param path its place in the spec file, as in {@link Finding.Value}
 * @param figure the numbers that may be ranked and subtracted; empty for text
 * @param method how it was measured, where makers differ; only figures of one method are alike
 */
public record Reading(
        String value,
        String detail,
        State state,
        String source,
        List<String> notes,
        String path,
        Range figure,
        String unit,
        String method) {

    /** No figure of this method is like any other. */
    static final String UNKNOWN_METHOD = "method not stated";

    private static final String CONVERTED = "Converted from the datasheet's ";

    /** The first four have a value, in order of falling trust; the rest have none. */
    public enum State {
        STATED(""),
        INFERRED("inferred"),
        UNREVIEWED("unreviewed"),
        /** A number that the datasheet prints beside TBD. */
        PROVISIONAL("TBD"),
        TBD("TBD"),
        NOT_STATED("not stated"),
        NOT_APPLICABLE("not applicable");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean hasValue() {
            return compareTo(PROVISIONAL) <= 0;
        }

        boolean isFirm() {
            return compareTo(INFERRED) <= 0;
        }

        static State of(Remark.@Nullable Status status, boolean present) {
            if (status == null) {
                return present ? STATED : NOT_STATED;
            }
            return switch (status) {
                case TBD -> present ? PROVISIONAL : TBD;
                case NOT_APPLICABLE -> NOT_APPLICABLE;
                case INFERRED -> present ? INFERRED : NOT_STATED;
                case UNREVIEWED -> present ? UNREVIEWED : NOT_STATED;
            };
        }
    }

    static Reading of(String value, State state, String source, String path) {
        return new Reading(
                state.hasValue() ? value : state.label(), "", state, source, List.of(), path, Range.NONE, "", "");
    }

    static Reading notStated() {
        return of("", State.NOT_STATED, "", "");
    }

    static Reading notApplicable(String why) {
        return of("", State.NOT_APPLICABLE, "", "").noted(why);
    }

    /** A result that is no surer than its least sure input, and absent where one is. */
    static Reading derived(String how, List<Reading> inputs, Supplier<Reading> result) {
        State state = inputs.stream()
                .map(Reading::state)
                .max(Comparator.naturalOrder())
                .orElse(State.NOT_STATED);
        String sources = sources(inputs);
        Reading found = state.hasValue() ? result.get() : of("", state, "", "");
        State weakest = Collections.max(List.of(state, found.state));
        return new Reading(
                        found.value,
                        found.detail,
                        weakest,
                        sources,
                        found.notes,
                        "",
                        found.figure,
                        found.unit,
                        found.method)
                .noted(how);
    }

    /** Every section that these readings name, once. */
    public static String sources(List<Reading> readings) {
        return readings.stream()
                .flatMap(reading -> Stream.of(reading.source.split("[;,] ", -1)))
                .filter(source -> !source.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    static Reading plain(String value) {
        return of(value, State.STATED, "", "");
    }

    static Reading number(double value, int decimals, String unit) {
        String shown = Numbers.rounded(value, decimals);
        return plain(withUnit(shown, unit))
                .counting(new Range(null, Double.isFinite(value) ? Double.valueOf(shown) : null, null), unit);
    }

    static String withUnit(String number, String unit) {
        return number + (unit.isEmpty() || unit.equals("°") || unit.equals(":1") ? "" : " ") + unit;
    }

    /** The doubt about a value that is present: "TBD", "inferred", "unreviewed", or empty. */
    public String doubt() {
        return state.hasValue() ? state.label() : "";
    }

    /** The detail and the doubt together. */
    public String aside() {
        return Stream.of(detail, doubt()).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }

    /** All on one line: "12 V (10.8 to 13.2)". */
    public String text() {
        return aside().isEmpty() ? value : value + " (" + aside() + ")";
    }

    Reading noted(String note) {
        return note.isEmpty() || notes.contains(note)
                ? this
                : new Reading(
                        value,
                        detail,
                        state,
                        source,
                        Stream.concat(notes.stream(), Stream.of(note)).toList(),
                        path,
                        figure,
                        unit,
                        method);
    }

    /** With a further detail, where there is a value. */
    Reading detailed(String more) {
        return more.isEmpty() || !state.hasValue()
                ? this
                : new Reading(
                        value,
                        detail.isEmpty() ? more : detail + "; " + more,
                        state,
                        source,
                        notes,
                        path,
                        figure,
                        unit,
                        method);
    }

    /** @param printed what the datasheet gives in its place */
    Reading convertedFrom(String printed) {
        return detailed("converted").noted(CONVERTED + printed + ".");
    }

    /** The note on how it was converted, or empty. */
    String conversion() {
        return notes.stream()
                .filter(note -> note.startsWith(CONVERTED))
                .findFirst()
                .orElse("");
    }

    Reading counting(Range numbers, String numbersUnit) {
        return new Reading(value, detail, state, source, notes, path, numbers, numbersUnit, method);
    }

    /** Names the method, which then shows beside the value. */
    Reading measured(String how) {
        return alikeOnlyWith(how).detailed(how);
    }

    /** Sets the method without showing it, where another row says it already. */
    Reading alikeOnlyWith(String how) {
        return new Reading(value, detail, state, source, notes, path, figure, unit, how);
    }
}
