package org.panelbench.ui.library;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.ui.common.Layouts;

/** A drop-down filter that starts at "Any", over items that may change while the window is open. */
final class AnyChoice<T> {
    private final ComboBox<Optional<T>> box;
    private final Supplier<List<T>> source;
    private final Function<T, String> key;

    AnyChoice(
            String id,
            String name,
            Supplier<List<T>> source,
            Function<T, String> key,
            Function<T, String> label,
            Runnable changed) {
        this.source = source;
        this.key = key;
        box = Layouts.choice(
                name, List.of(Optional.<T>empty()), item -> item.map(label).orElse("Any"));
        box.setId(id);
        box.setPrefWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        box.focusedProperty().addListener((property, before, now) -> reload());
        box.setOnShowing(event -> reload());
        box.valueProperty().addListener((property, before, now) -> changed.run());
    }

    Node view() {
        return box;
    }

    @Nullable
    T value() {
        return Objects.requireNonNullElse(box.getValue(), Optional.<T>empty()).orElse(null);
    }

    void clear() {
        box.getSelectionModel().selectFirst();
    }

    /** Keeps the choice, in its present form, where it still exists. */
    void reload() {
        Optional<String> chosen = Optional.ofNullable(value()).map(key);
        List<Optional<T>> items = Stream.concat(
                        Stream.of(Optional.<T>empty()), source.get().stream().map(Optional::of))
                .toList();
        if (!items.equals(List.copyOf(box.getItems()))) {
            box.getItems().setAll(items);
            box.setValue(items.stream()
                    .filter(item -> item.map(key).equals(chosen))
                    .findFirst()
                    .orElse(Optional.empty()));
        }
    }
}
