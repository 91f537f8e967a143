package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TabPane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.Mutations;
import org.panelbench.drawing.Drawings;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.Folders;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.Library;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.Settings;
import org.panelbench.library.SpecFile;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Workspace;

/** Goes through every tab and page, under conditions that no page's own test has. */
class OddConditionsTest extends WindowTest {
    private static void visit(Node node, Consumer<String> words) {
        if (node instanceof TabPane tabs) {
            for (int i = 0; i < tabs.getTabs().size(); i++) {
                tabs.getSelectionModel().select(i);
                tabs.getScene().getRoot().applyCss();
                tabs.getScene().getRoot().layout();
                visit(tabs.getTabs().get(i).getContent(), words);
            }
        } else if (node instanceof FigureView figure) {
            Drawings.words(figure.drawing()).forEach(words);
        } else if (node instanceof Text text) {
            words.accept(text.getText());
        } else if (node instanceof Parent parent) {
            List.copyOf(parent.getChildrenUnmodifiable()).stream()
                    .filter(Node::isVisible)
                    .forEach(child -> visit(child, words));
        }
    }

    /** Everything that a new window says about a project, and the file that it saves. */
    private List<String> wordsOf(Path file) {
        List<String> words = new ArrayList<>();
        interact(() -> {
            Folders folders = workspace.folders();
            Stage stage = new Stage();
            Workspace fresh = new Workspace(folders, Library.load(folders));
            MainWindow window = new MainWindow(stage, fresh, Settings.FIRST_START);
            try {
                stage.show();
                window.actions().open(file);
                visit(window.root().lookup("#features"), words::add);
                words.add(JsonFiles.pretty(fresh.plan()));
            } finally {
                window.actions().abandon();
                stage.hide();
            }
        });
        return words;
    }

    private Path written(String project) {
        AtomicFiles.write(home.resolve("a.panelbench"), project);
        return home.resolve("a.panelbench");
    }

    @Test
    void germanAndTurkishChangeNothing() throws IOException {
        // Away from its capture, which would be read in the background.
        Path file = written(Files.readString(Fixtures.stored("project-1.panelbench")));
        List<String> usual = wordsOf(file);
        assertThat(usual).hasSizeGreaterThan(500).contains("74.25", "180.5");
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(wordsOf(file)).as(tag).containsExactlyElementsOf(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void damagedProjectsThatLoadAreShown() {
        Mutations.run(2, mutations -> {
            ObjectNode project = JsonFiles.tree(
                    "",
                    mutations.accepted(
                            Fixtures.stored("project-1.panelbench"), text -> ProjectFile.read(written(text))));
            String spec = mutations.accepted(
                    mutations.oneOf(workspace.library().files()).path(), text -> SpecFile.parse("spec", text));
            project.withArrayProperty("panels")
                    .add(JsonFiles.tree("", spec).put("maker", "Test").put("model", "X1"));
            project.withArrayProperty("ticked").insert(mutations.oneOf(List.of(0, 1)), "TEST/X1");
            assertThat(wordsOf(written(project.toString())).stream().filter(text -> text.matches(".*(NaN|Infinity).*")))
                    .isEmpty();
        });
    }
}
