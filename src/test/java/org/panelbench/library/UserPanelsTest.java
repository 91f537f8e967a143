package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserPanelsTest {
    @Test
    void aCopyKeepsUnknownFieldsAndIsNotReplacedFromTheBundledFile(@TempDir Path home) {
        Folders folders = new Folders(Path.of("specs"), home);
        SpecFile bundled = Library.load(folders).find("T460");
        SpecFile copy = UserPanels.change(folders, bundled, spec -> spec.put("shelf", "B4"));
        UserPanels.change(folders, copy, spec -> spec.put("bin", 7));
        assertThatThrownBy(() -> UserPanels.change(folders, bundled, spec -> spec.put("bin", 8)))
                .hasMessageContaining("already your copy");
        assertThat(Library.load(folders).find("T460").tree())
                .isEqualTo(bundled.tree().put("shelf", "B4").put("bin", 7));
    }
}
