package org.panelbench.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.panelbench.spec.BadInput;

/** Tells a file's type by its name. */
public final class FileTypes {
    private FileTypes() {}

    /** In lower case and without the dot; empty where there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's extension, which must be one of these. */
    public static String require(Path file, String... extensions) {
        String extension = extension(file);
        if (!List.of(extensions).contains(extension)) {
            String list = "." + String.join(", .", extensions);
            throw new BadInput(file + ": the name must end in " + list.replaceFirst(", (\\S+)$", " or $1") + ".");
        }
        return extension;
    }

    /** A name that every file system takes, made from a panel's or a figure's. */
    public static String safeName(String title) {
        String name = title.replaceAll("[^\\p{L}\\p{N}.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
        return name.isEmpty() ? "untitled" : name.substring(0, Math.min(name.length(), 60));
    }
}
