package org.panelbench.ui.review;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleIntegerProperty;
import org.panelbench.importer.Draft.Reading;
import org.panelbench.review.ValueText;
import org.panelbench.spec.Names;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Unreviewed;
import org.panelbench.ui.editor.PanelEditor;
import org.panelbench.ui.form.EditedTree;

/**
 * What the user has made of each reading. A mark leaves the spec only when all that it covers is accepted, so one
 * unchecked pin keeps its table unreviewed.
 */
final class Verdicts {
    enum State {
        OPEN,
        ACCEPTED,
        REJECTED
    }

    private final ObjectNode first;
    private final List<String> firstMarks;
    private final List<Reading> readings;
    private final PanelEditor editor;
    private final Set<Reading> accepted = new HashSet<>();
    private final SimpleIntegerProperty changes = new SimpleIntegerProperty();
    private List<String> marks;

    Verdicts(PanelEditor editor, List<Reading> readings) {
        this.editor = editor;
        this.readings = readings;
        first = tree();
        firstMarks = Unreviewed.pointers(first);
        marks = firstMarks;
        editor.tree().addListener((property, before, now) -> changed());
    }

    List<Reading> readings() {
        return readings;
    }

    void onChange(Runnable action) {
        changes.addListener((property, before, now) -> action.run());
    }

    boolean isUntouched() {
        return accepted.isEmpty() && tree().equals(first);
    }

    Optional<String> pointer(String original) {
        return Pointers.follow(first, tree(), original);
    }

    /** Whether the spec has anything where an original pointer now leads. */
    boolean has(String original) {
        return pointer(original)
                .map(tree()::at)
                .filter(value -> !value.isMissingNode())
                .isPresent();
    }

    boolean isChanged(String original) {
        return pointer(original)
                .filter(now -> !tree().at(now).equals(first.at(original)))
                .isPresent();
    }

    State state(Reading reading) {
        if (!has(reading.pointer()) && !first.at(reading.pointer()).isMissingNode()) {
            return State.REJECTED;
        }
        // The editor takes the mark off a value that the user types.
        boolean unmarked = covers(firstMarks, reading.pointer())
                && !covers(marks, pointer(reading.pointer()).orElse(""));
        return unmarked || accepted.contains(reading) ? State.ACCEPTED : State.OPEN;
    }

    /** For a rejected value, what had been read. */
    String text(Reading reading) {
        return has(reading.pointer())
                ? ValueText.of(tree(), pointer(reading.pointer()).orElseThrow())
                : ValueText.of(first, reading.pointer());
    }

    /** What the importer remarked on the field: its condition, or how it was read. */
    String note(Reading reading) {
        JsonPointer place = JsonPointer.compile(reading.pointer());
        return first.at(place.head())
                .path("about")
                .path(place.last().getMatchingProperty())
                .path("note")
                .asText(first.at(place).path("note").asText());
    }

    long open() {
        return readings.stream().filter(reading -> state(reading) == State.OPEN).count();
    }

    List<Reading> group(String name) {
        return readings.stream().filter(reading -> reading.group().equals(name)).toList();
    }

    void accept(List<Reading> chosen) {
        chosen.stream().filter(reading -> state(reading) == State.OPEN).forEach(accepted::add);
        settle();
    }

    /** Makes a value unreviewed again, putting it back if it was rejected. */
    void reopen(Reading reading) {
        readings.stream().filter(each -> state(each) == State.ACCEPTED).forEach(accepted::add);
        accepted.remove(reading);
        boolean rejected = state(reading) == State.REJECTED;
        editor.change(spec -> {
            if (rejected) {
                restore(spec, JsonPointer.compile(reading.pointer()));
            }
            firstMarks.stream()
                    .filter(mark -> Unreviewed.overlap(mark, reading.pointer()))
                    .forEach(mark -> remark(spec, mark));
        });
        changed();
    }

    /** A spec cannot do without its maker and model. */
    boolean canReject(Reading reading) {
        return has(reading.pointer()) && reading.pointer().lastIndexOf('/') > 0;
    }

    /** Takes the value out of the spec. */
    void reject(Reading reading) {
        accepted.remove(reading);
        JsonPointer place = JsonPointer.compile(pointer(reading.pointer()).orElseThrow());
        editor.change(spec -> {
            if (spec.at(place.head()) instanceof ArrayNode list) {
                list.remove(place.last().getMatchingIndex());
            } else {
                EditedTree.remove(spec, place.toString());
            }
        });
        settle();
    }

    /** Takes off the marks under which nothing is open any more. */
    void settle() {
        Map<Boolean, List<String>> byOpen = readings.stream()
                .collect(Collectors.partitioningBy(
                        reading -> state(reading) == State.OPEN,
                        Collectors.flatMapping(reading -> pointer(reading.pointer()).stream(), Collectors.toList())));
        List<String> settled = marks.stream()
                .filter(mark -> isEmpty(tree().at(mark))
                        || (covers(byOpen.getOrDefault(false, List.of()), mark)
                                && !covers(byOpen.getOrDefault(true, List.of()), mark)))
                .toList();
        editor.change(spec -> settled.forEach(mark -> Unreviewed.accept(spec, mark)));
        changed();
    }

    private void restore(ObjectNode spec, JsonPointer place) {
        JsonNode value = first.at(place).deepCopy();
        pointer(place.head().toString()).map(JsonPointer::compile).ifPresent(parent -> {
            if (first.at(place.head()).isArray()) {
                long before = IntStream.range(0, place.last().getMatchingIndex())
                        .filter(index -> has(place.head() + "/" + index))
                        .count();
                spec.withArray(parent).insert((int) before, value);
            } else {
                spec.withObject(parent).set(place.last().getMatchingProperty(), value);
            }
        });
    }

    /** Copies a mark from the first tree, where it stands in the nearest section above its value. */
    private void remark(ObjectNode spec, String mark) {
        String section = mark.substring(0, mark.lastIndexOf('/'));
        while (!first.at(section).has("about")) {
            section = section.substring(0, section.lastIndexOf('/'));
        }
        String key = mark.substring(section.length() + 1).replace('/', '.');
        pointer(section).ifPresent(now -> spec.withObject(JsonPointer.compile(now + "/about"))
                .withObjectProperty(key)
                .put("status", Names.of(Remark.Status.UNREVIEWED)));
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isEmpty() && !value.isValueNode();
    }

    private static boolean covers(List<String> pointers, String pointer) {
        return pointers.stream().anyMatch(each -> Unreviewed.overlap(each, pointer));
    }

    private ObjectNode tree() {
        return editor.tree().getValue();
    }

    private void changed() {
        marks = Unreviewed.pointers(tree());
        changes.set(changes.get() + 1);
    }
}
