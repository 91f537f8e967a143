package org.panelbench.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.panelbench.library.Folders;
import org.panelbench.spec.Json;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return in(Path.of("target", "no-home"), args);
    }

    static Run in(Path home, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(new Folders(Path.of("specs"), home), new PrintWriter(out), new PrintWriter(err), args);
        return new Run(status, out.toString(), err.toString());
    }

    JsonNode json() {
        try {
            return Json.MAPPER.readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + out + err, e);
        }
    }

    List<String> codes() {
        return json().get("findings").findValuesAsText("code");
    }
}
