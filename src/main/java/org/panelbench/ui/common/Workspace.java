package org.panelbench.ui.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Theme;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** What all tabs look at: the library, the ticked panels and the user's plan. Used on the FX thread only. */
public final class Workspace {
    private final Folders folders;
    private final ReadOnlyObjectWrapper<Library> library = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Panel>> ticked = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Plan> plan = new ReadOnlyObjectWrapper<>(Plan.EMPTY);
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final ObjectProperty<@Nullable Panel> focused = new SimpleObjectProperty<>();
    private final StringProperty notes = new SimpleStringProperty("");
    private final ReadOnlyStringWrapper news = new ReadOnlyStringWrapper("");
    private final Map<String, Integer> colourSlots = new HashMap<>();
    private final LibraryLoader loader;
    private Library onDisk;
    private List<SpecFile> carried = List.of();

    public Workspace(Folders folders, Library library) {
        this.folders = folders;
        onDisk = library;
        this.library.set(library);
        loader = new LibraryLoader(folders, this::setLibrary);
    }

    /** A large library starts empty and fills in the background: see {@link #whenFilled}. */
    public static Workspace open(Folders folders) {
        if (!Library.isLarge(folders)) {
            return new Workspace(folders, Library.load(folders));
        }
        Workspace workspace = new Workspace(folders, Library.EMPTY);
        workspace.loader.fill();
        return workspace;
    }

    /** Starts on a large library while JavaFX is still starting. */
    public static void readAhead(Folders folders) {
        LibraryLoader.readAhead(folders);
    }

    public boolean isFilled() {
        return loader.isFilled();
    }

    /** Runs now, or as soon as the library lists the user's panels. */
    public void whenFilled(Runnable action) {
        loader.whenFilled(action);
    }

    public Folders folders() {
        return folders;
    }

    public Library library() {
        return library.get();
    }

    public ObservableValue<Library> libraryProperty() {
        return library.getReadOnlyProperty();
    }

    /** The ticked panels stay ticked, as the new library describes them. */
    public void setLibrary(Library loaded) {
        onDisk = loaded;
        library.set(loaded.with(carried));
        tickOnly(tickedKeys());
    }

    /** The open project's own panels join the library, in place of the last project's. */
    public void carry(List<SpecFile> panels) {
        carried = panels;
        setLibrary(onDisk);
    }

    /** Reads the folders again, as after saving a panel. */
    public void reloadLibrary() {
        loader.now();
    }

    /** Reads the folders again, in the background where they are large, and then hands over the library to set. */
    public void readLibrary(Consumer<Library> then) {
        loader.soon(then);
    }

    /** In the order in which they were ticked. */
    public List<Panel> ticked() {
        return ticked.get();
    }

    public ObservableValue<List<Panel>> tickedProperty() {
        return ticked.getReadOnlyProperty();
    }

    public List<String> tickedKeys() {
        return ticked().stream().map(Panel::key).toList();
    }

    public void setTicked(Panel panel, boolean on) {
        setTicked(panel.key(), on);
    }

    public void setTicked(String key, boolean on) {
        List<String> keys = new ArrayList<>(tickedKeys());
        if (on) {
            keys.add(key);
        } else {
            keys.remove(key);
        }
        tickOnly(keys);
    }

    /** Keys that the library does not know are left out. */
    public void tickOnly(List<String> keys) {
        List<Panel> panels = keys.stream()
                .distinct()
                .flatMap(key -> library().byKey(key).stream())
                .flatMap(this::readable)
                .toList();
        colourSlots.keySet().retainAll(keys);
        for (Panel panel : panels) {
            int free = 0;
            while (colourSlots.containsValue(free)) {
                free++;
            }
            colourSlots.putIfAbsent(panel.key(), free);
        }
        Panel before = focused.get();
        Panel after = panels.stream()
                .filter(panel -> before != null && panel.key().equals(before.key()))
                .findFirst()
                .orElse(panels.isEmpty() ? null : panels.get(0));
        if (!panels.equals(ticked())) {
            ticked.set(panels);
        }
        focused.set(after);
    }

    private Stream<Panel> readable(SpecFile file) {
        try {
            return Stream.of(file.panel());
        } catch (BadInput brokenSinceListed) {
            tell(BadInput.sentence(brokenSinceListed));
            return Stream.empty();
        }
    }

    /** The ticked panel that views of a single panel show. There must be one. */
    public Panel focused() {
        Panel panel = focused.get();
        return panel != null && ticked().contains(panel) ? panel : ticked().get(0);
    }

    public ObservableValue<@Nullable Panel> focusedProperty() {
        return focused;
    }

    /** @param key as in {@link Finding#panel}; one that is not ticked changes nothing */
    public void focus(String key) {
        ticked().stream().filter(panel -> panel.key().equals(key)).findFirst().ifPresent(focused::set);
    }

    /** A panel keeps its colour for as long as it is ticked. */
    public Ink ink(Panel panel) {
        return ink(panel.key());
    }

    public Ink ink(String key) {
        Integer slot = colourSlots.get(key);
        return slot == null ? Ink.MUTED : Ink.series(slot);
    }

    public Plan plan() {
        return plan.get();
    }

    public ObservableValue<Plan> planProperty() {
        return plan.getReadOnlyProperty();
    }

    /** Every choice of the user's that is worth keeping goes through here. */
    public void edit(UnaryOperator<Plan> change) {
        Plan changed = change.apply(plan());
        if (!changed.equals(plan())) {
            plan.set(changed);
        }
    }

    public StringProperty notesProperty() {
        return notes;
    }

    /** Shows a sentence above the tabs without interrupting; an empty one takes it away. */
    public void tell(String sentence) {
        news.set(sentence);
    }

    public ObservableValue<String> newsProperty() {
        return news.getReadOnlyProperty();
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /** Paints now, and again whenever the theme changes for as long as the node lives. */
    public void followTheme(Node owner, Consumer<Theme> paint) {
        ChangeListener<Theme> listener = (property, before, now) -> paint.accept(now);
        owner.getProperties().put(listener, listener);
        theme.addListener(new WeakChangeListener<>(listener));
        paint.accept(theme.get());
    }
}
