package org.panelbench.library;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the bundled specs and the user's data are. */
public record Folders(Path bundledSpecs, Path home) {
    public static Folders standard() {
        return new Folders(installation().resolve("specs"), userHome());
    }

    public Path userPanels() {
        return home.resolve("panels");
    }

    /** An app image's launcher names it. Otherwise it is two levels above lib/panelbench.jar or target/classes. */
    private static Path installation() {
        String named = System.getProperty("panelbench.installation");
        if (named != null) {
            return Path.of(named);
        }
        try {
            return Path.of(Folders.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path userHome() {
        Path user = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable("APPDATA").orElse(user).resolve("Panelbench");
        } else if (system.startsWith("Mac")) {
            usual = user.resolve("Library/Application Support/Panelbench");
        } else {
            usual = variable("XDG_DATA_HOME")
                    .orElse(user.resolve(".local/share"))
                    .resolve("panelbench");
        }
        return variable("PANELBENCH_HOME").orElse(usual);
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
