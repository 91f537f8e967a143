package org.panelbench.library;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.panelbench.spec.BadInput;

/** Keeps the settings. A file that cannot be read never stops the window from opening, and is never lost. */
public final class SettingsFile {
    private final Path home;
    private final Path file;
    private Settings settings = Settings.FIRST_START;
    private String problem = "";

    public SettingsFile(Folders folders) {
        home = folders.home();
        file = home.resolve("settings.json");
        try {
            settings = read();
        } catch (BadInput e) {
            problem = BadInput.sentence(e)
                    + " Panelbench starts with its usual settings, and keeps that file under another name.";
        }
    }

    public Settings settings() {
        return settings;
    }

    /** Why the file was not used; empty where it was, or where there is none. */
    public String problem() {
        return problem;
    }

    /** Of two windows the last to close decides, but the projects that the other opened stay among the recent. */
    public void save(Settings changed) {
        AtomicFiles.createFolder(home);
        List<String> openedElsewhere = new ArrayList<>();
        try {
            openedElsewhere.addAll(read().recent());
            openedElsewhere.removeAll(settings.recent());
        } catch (BadInput unreadable) {
            AtomicFiles.setAside(file);
        }
        List<String> recent = new ArrayList<>(changed.recent());
        recent.addAll(Math.min(1, recent.size()), openedElsewhere);
        Settings merged = changed.withRecent(
                recent.stream().distinct().limit(Settings.MOST_RECENT).toList());
        AtomicFiles.write(file, JsonFiles.pretty(merged));
        settings = changed;
        problem = "";
    }

    private Settings read() {
        return Files.exists(file)
                ? JsonFiles.parse(file.toString(), TextFiles.read(file, 1), Settings.class, Settings.FORMAT)
                : Settings.FIRST_START;
    }
}
