package org.panelbench.export;

import java.util.List;
import org.panelbench.spec.BadInput;

/** Devicetree source, indented with tabs as the kernel has it. */
final class DtsText {
    private static final long MAX_CELL = 0xffffffffL;

    private final String owner;
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private boolean justOpened = true;

    /** @param owner whom to name where a value does not fit */
    DtsText(String owner) {
        this.owner = owner;
    }

    void node(String name, Runnable content) {
        text.append(justOpened ? "" : "\n");
        line(name + " {");
        justOpened = true;
        depth++;
        content.run();
        depth--;
        line("};");
    }

    void cell(String name, long value) {
        if (value < 0 || value > MAX_CELL) {
            throw new BadInput(owner + ": " + name + " is " + value + ", which does not fit 32 bits.");
        }
        line(name + " = <" + value + ">;");
    }

    void comment(String sentence) {
        if (!sentence.isBlank()) {
            Comments.of("//", List.of(sentence)).lines().forEach(this::line);
        }
    }

    void line(String content) {
        text.append("\t".repeat(depth)).append(content).append('\n');
        justOpened = false;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
