package org.panelbench.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** Reads text however it was saved. Every reader of users' text goes through here. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextFiles() {}

    public static String read(Path file, int maxMegabytes) {
        return decode(bytes(file, maxMegabytes));
    }

    /** The whole file, refused at once where it is past the limit. */
    public static byte[] bytes(Path file, int maxMegabytes) {
        int maxBytes = maxMegabytes << 20;
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // The size of a pipe or a device reads as 0, so the read is bounded as well.
            if (Files.size(file) <= maxBytes) {
                byte[] bytes = in.readNBytes(maxBytes + 1);
                if (bytes.length <= maxBytes) {
                    return bytes;
                }
            }
            throw new BadInput(file + ": the file is larger than the limit of " + maxMegabytes + " MB.");
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be read: " + FileFaults.cause(e) + ".", e);
        }
    }

    /** UTF-8 or UTF-16, with or without a byte-order mark; what is neither is Windows-1252. */
    public static String decode(byte[] bytes) {
        Charset wide = utf16(bytes);
        String text;
        try {
            text = (wide == null ? StandardCharsets.UTF_8 : wide)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = wide == null ? legacy(bytes) : new String(bytes, wide);
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** A few stray bytes must not garble a file that is otherwise UTF-8, so then only they are Windows-1252. */
    private static String legacy(byte[] bytes) {
        String legacy = new String(bytes, WINDOWS_1252);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(legacy.charAt(in.position()));
            in.get();
            strays++;
        }
        String mixed = out.flip().toString();
        long wellFormed = mixed.chars().filter(letter -> letter > 0x7F).count() - strays;
        return wellFormed >= strays ? mixed : legacy;
    }

    /** Null for text in any other encoding. */
    public static @Nullable Charset utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0) ? StandardCharsets.UTF_16BE : null;
    }
}
