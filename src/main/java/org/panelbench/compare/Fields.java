package org.panelbench.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.compare.Reading.State;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Section;

/** Reads the fields of one section of a spec, with their sources and remarks. */
record Fields(Section section, String path) {
    /** Empty text is absent. */
    Reading text(String field, String text) {
        Remark remark = section.remark(field);
        return Reading.of(text, State.of(remark.status(), !text.isEmpty()), remark.source(), path + "." + field)
                .noted(remark.note());
    }

    <T> Reading value(String field, @Nullable T value, Function<T, String> text) {
        return text(field, value == null ? "" : text.apply(value));
    }

    Reading number(String field, @Nullable Number number, String unit) {
        return range(field, new Range(null, number == null ? null : number.doubleValue(), null), unit);
    }

    /** The typical value with its limits beside it, or the limits alone. */
    Reading range(String field, Range range, String unit) {
        State state = headline(field, range);
        String limits = Reading.withUnit(range.limits(""), unit);
        String value = range.typ() == null ? limits : Reading.withUnit(Numbers.text(range.typ()), unit);
        Reading reading = Reading.of(value, state, sources(field), path + "." + field)
                .detailed(range.typ() != null && range.hasLimit() ? range.limits("") : "")
                .noted(section.remark(field).note());
        for (Bound bound : Bound.values()) {
            Remark own = section.about().getOrDefault(field + "." + bound.key(), Remark.NONE);
            State boundState = state(field, range, bound);
            if (own.status() != null
                    && boundState != state
                    && !boundState.label().isEmpty()) {
                reading = reading.detailed(bound.key() + " " + boundState.label());
            }
            reading = reading.noted(own.note().isEmpty() ? "" : "The " + bound.word + ": " + own.note());
        }
        Function<Bound, @Nullable Double> counted = bound -> {
            State own = state(field, range, bound);
            return own.isFirm() || own == state ? bound.of(range) : null;
        };
        return state.hasValue()
                ? reading.counting(
                        new Range(counted.apply(Bound.MIN), counted.apply(Bound.TYP), counted.apply(Bound.MAX)), unit)
                : reading;
    }

    /** One column of a range, as a single figure. */
    Reading bound(String field, Range range, Bound bound, String unit) {
        return number(field + "." + bound.key(), bound.of(range), unit);
    }

    private State headline(String field, Range range) {
        if (range.typ() != null) {
            return state(field, range, Bound.TYP);
        }
        List<State> states = Stream.of(Bound.values())
                .map(bound -> state(field, range, bound))
                .toList();
        return states.stream()
                .filter(State::hasValue)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Collections.min(states));
    }

    private State state(String field, Range range, Bound bound) {
        Remark.Status own = section.remark(field + "." + bound.key()).status();
        return State.of(own == null ? section.remark(field).status() : own, bound.of(range) != null);
    }

    private String sources(String field) {
        return Stream.concat(
                        Stream.of(section.remark(field)),
                        Stream.of(Bound.values())
                                .map(bound -> section.about().getOrDefault(field + "." + bound.key(), Remark.NONE)))
                .map(Remark::source)
                .filter(source -> !source.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
    }
}
