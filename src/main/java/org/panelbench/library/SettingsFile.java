package org.panelbench.library;

import java.nio.file.Files;
import java.nio.file.Path;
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
        if (Files.exists(file)) {
            try {
                settings = JsonFiles.parse(file.toString(), TextFiles.read(file, 1), Settings.class, Settings.FORMAT);
            } catch (BadInput e) {
                problem = BadInput.sentence(e)
                        + " Panelbench starts with its usual settings, and keeps that file under another name.";
            }
        }
    }

    public Settings settings() {
        return settings;
    }

    /** Why the file was not used; empty where it was, or where there is none. */
    public String problem() {
        return problem;
    }

    public void save(Settings changed) {
        AtomicFiles.createFolder(home);
        if (!problem.isEmpty()) {
            AtomicFiles.setAside(file);
            problem = "";
        }
        AtomicFiles.write(file, JsonFiles.pretty(changed));
        settings = changed;
    }
}
