package org.panelbench.importer.capture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;

/** A value change dump as the words between its white space. */
final class VcdWords {
    private static final int MAX_WORD_BYTES = 1 << 16;
    private static final int MAX_COMMAND_WORDS = 1000;
    private static final char NOT_UTF_8 = '\uFFFD';

    private final Path file;
    private final TextSource source;
    private final byte[] block = new byte[1 << 16];
    private final byte[] word = new byte[MAX_WORD_BYTES];
    private int at;
    private int filled;
    private long line = 1;
    private long wordLine = 1;
    private boolean ended;

    VcdWords(Path file, TextSource source) throws IOException {
        this.file = file;
        this.source = source;
        source.head();
    }

    /** Empty at the end of the file. */
    String next() throws IOException {
        int length = 0;
        while (at < filled || refill()) {
            byte next = block[at++];
            if (next < 0 || next > ' ') {
                if (length == word.length) {
                    throw refusal("a word is longer than " + MAX_WORD_BYTES + " characters");
                }
                wordLine = line;
                word[length++] = next;
            } else {
                line += next == '\n' ? 1 : 0;
                if (length > 0) {
                    break;
                }
            }
        }
        String text = new String(word, 0, length, StandardCharsets.UTF_8);
        return text.indexOf(NOT_UTF_8) < 0 ? text : TextFiles.decode(Arrays.copyOf(word, length));
    }

    /** Whether the last word ran into the end of the file, and so may be only the start of a word. */
    boolean ended() {
        return ended;
    }

    /** The first words of a command, which is read to its $end. */
    List<String> rest(String command) throws IOException {
        long start = wordLine;
        List<String> words = new ArrayList<>();
        for (String next = next(); !next.equals("$end"); next = next()) {
            if (next.isEmpty()) {
                wordLine = start;
                throw refusal(quoted(command) + " has no $end");
            }
            if (words.size() < MAX_COMMAND_WORDS) {
                words.add(next);
            }
        }
        return words;
    }

    BadInput refusal(String cause) {
        return new BadInput(file + ", line " + wordLine + ": " + cause + ".");
    }

    static String quoted(String word) {
        return "\"" + (word.length() > 30 ? word.substring(0, 30) + "…" : word) + "\"";
    }

    private boolean refill() throws IOException {
        filled = source.read(block, 0, block.length);
        at = 0;
        ended = filled <= 0;
        return !ended;
    }
}
