package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectCommandTest {
    @TempDir
    Path folder;

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
    }

    @Test
    void opensWhereTheAuthorsPanelIsMissing() throws IOException {
        Files.createDirectories(folder.resolve("author/panels"));
        write("author/panels/x.json", "{'format':1,'maker':'Acme','model':'Ω-7','lab':'shelf 3'}");
        String project = folder.resolve("board.panelbench").toString();
        assertThat(Run.in(folder.resolve("author"), "project", project, "--panels", "Ω7", "T460")
                        .status())
                .isZero();

        Path colleague = folder.resolve("colleague");
        assertThat(Run.in(colleague, "project", project).out())
                .contains("Acme Ω-7 (carried in the project)", "AUO T460HVD01.0");
        JsonNode saved = Run.in(colleague, "project", project, "--panels", "Ω7", "--json")
                .json();
        assertThat(saved.at("/panels/0/lab").asText()).isEqualTo("shelf 3");
    }

    @Test
    void whatThisVersionDoesNotKnowSurvivesASave() throws IOException {
        String project = write("a.panelbench", "{'format':1,'ticked':[],'owner':'lab','plan':{'later':{'x':1}}}");
        JsonNode saved =
                Run.of("project", project, "--notes", "two\nlines", "--json").json();
        assertThat(saved.at("/owner").asText()).isEqualTo("lab");
        assertThat(saved.at("/plan/later/x").asInt()).isOne();
        assertThat(saved.at("/notes").asText()).isEqualTo("two\nlines");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'format':2,'ticked':[]}|line 1: format 2 is from a newer Panelbench",
                "{'format':1,'maker':'A','model':'B'}|this is not a project",
                "{'format':1,'ticked':[],~'panels':[{'format':1,'maker':'A'}]}|line 2: panels[0]",
                "{'format':1,'ticked':[],'plan':{~~'pwm':[]}}|line 3"
            })
    void aRefusedFileIsLeftUntouched(String text, String cause) throws IOException {
        String project = write("a.panelbench", text.replace('~', '\n'));
        String before = Files.readString(Path.of(project));
        Run run = Run.of("project", project, "--notes", "x");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.panelbench", cause);
        assertThat(Path.of(project)).hasContent(before);
    }
}
