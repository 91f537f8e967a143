package org.panelbench.importer.edid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.edid.Edid;
import org.panelbench.importer.Importer;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.pdf.PdfDocument;
import org.panelbench.library.FileFaults;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;

/** Reads EDIDs from files, folders, text and this machine's displays. A file's content counts, never its name. */
public final class EdidFiles {
    public static final Path LINUX_DISPLAYS = Path.of("/sys/class/drm");

    private static final int MAX_MEGABYTES = 4;
    private static final int MAX_LINES = 100_000;
    private static final int MAX_FILES = 10_000;
    private static final int MAX_DEPTH = 8;
    /** The words beside a dump or a table may read as a few values. */
    private static final int LEAST_DATASHEET_VALUES = 10;

    private static final Pattern HEADER_BYTE = Pattern.compile("(?i)ff|(?<![\\d.])255(?![\\d.])");
    private static final int HEADER_BYTES = 6;
    /** A terminal's colour codes, a serial log's NULs and a web page's zero-width marks. */
    private static final Pattern UNSEEN = Pattern.compile("\\e\\[[\\d;]{0,20}[mK]|[\\x00\\p{Cf}]");

    private EdidFiles() {}

    /** Whether the file is an EDID, a dump or a table of bytes, even a damaged one. A whole datasheet is not. */
    public static boolean isEdid(Path file) {
        try {
            byte[] bytes = TextFiles.bytes(file, MAX_MEGABYTES);
            String text = TextFiles.decode(bytes);
            return Edid.startsAt(bytes, 0)
                    || (!Importer.isPdf(file)
                            && !tooLong(text)
                            && !search(file.toString(), text).isEmpty()
                            && !isDatasheet(file));
        } catch (BadInput unreadable) {
            return false;
        }
    }

    private static boolean isDatasheet(Path file) {
        try {
            return Importer.read(file, share -> {}).readings().size() >= LEAST_DATASHEET_VALUES;
        } catch (BadInput none) {
            return false;
        }
    }

    /** Never throws for a file: what cannot be read is among the problems. */
    public static Haul read(List<Path> filesOrFolders, DoubleConsumer progress) {
        Haul haul = Haul.empty();
        List<Path> files = new ArrayList<>();
        for (Path path : filesOrFolders) {
            haul.attempt(() -> {
                files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path));
                return Haul.empty();
            });
        }
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            int done = i;
            progress.accept((double) done / files.size());
            haul.attempt(() -> file(file, share -> progress.accept((done + share) / files.size())));
        }
        return haul;
    }

    /** A dump or a datasheet's table, as from the clipboard. */
    public static Haul text(String origin, String text) {
        if (tooLong(text)) {
            return new Haul(
                    List.of(),
                    List.of("%s: the text is past the limit of %s MB or %s lines."
                            .formatted(origin, MAX_MEGABYTES, MAX_LINES)));
        }
        Haul haul = search(origin, text);
        return haul.isEmpty() ? none(origin) : haul;
    }

    private static boolean tooLong(String text) {
        return text.length() > MAX_MEGABYTES << 20 || text.lines().count() > MAX_LINES;
    }

    private static Haul search(String origin, String text) {
        Haul haul = Haul.empty();
        haul.attempt(() -> {
            String plain = Normalizer.normalize(UNSEEN.matcher(text).replaceAll(""), Normalizer.Form.NFKC);
            if (HEADER_BYTE.matcher(plain).results().limit(HEADER_BYTES).count() < HEADER_BYTES) {
                return Haul.empty();
            }
            Haul dump = dump(origin, plain);
            return dump.edids().isEmpty()
                    ? ByteTable.read(origin, ByteTable.rows(plain))
                            .map(Haul::of)
                            .orElse(dump)
                    : dump;
        });
        return haul;
    }

    /** A datasheet's EDID table, if it has one. Throws BadInput where the table lacks a byte. */
    static Optional<FoundEdid> table(Document document) {
        List<ByteTable.Row> rows = ByteTable.rows(document);
        return ByteTable.read(document.origin(), rows).or(() -> HexDump.read(
                        document.origin(),
                        rows.stream().map(row -> String.join(" ", row.words())).collect(Collectors.joining("\n")))
                .edids()
                .stream()
                .findFirst()
                .map(grid -> new FoundEdid(
                        grid.origin(), "", rows.get(grid.place().line() - 1).place(), grid.edid(), List.of())));
    }

    /** @param connectors {@link #LINUX_DISPLAYS}, where a connector with nothing plugged in has an empty file */
    public static Haul displays(Path connectors) {
        Haul haul = Haul.empty();
        try (Stream<Path> listed = Files.list(connectors)) {
            listed.sorted()
                    .map(connector -> connector.resolve("edid"))
                    .filter(Files::isRegularFile)
                    .forEach(file -> haul.attempt(() -> {
                        byte[] bytes = TextFiles.bytes(file, MAX_MEGABYTES);
                        String output = file.getName(file.getNameCount() - 2).toString();
                        return bytes.length == 0
                                ? Haul.empty()
                                : Haul.of(FoundEdid.of(file.toString(), output, Place.onLine(0), bytes, List.of()));
                    }));
            if (haul.isEmpty()) {
                haul.problems().add(connectors + ": no connected display gives an EDID.");
            }
        } catch (IOException e) {
            haul.problems()
                    .add(
                            connectors + ": " + FileFaults.cause(e)
                                    + ". Displays can be read on Linux with a graphics driver; elsewhere, open a regedit or ioreg dump.");
        }
        return haul;
    }

    private static Haul file(Path file, DoubleConsumer progress) {
        String origin = file.toString();
        if (Importer.isPdf(file)) {
            return table(PdfDocument.read(file, progress)).map(Haul::of).orElseGet(() -> none(origin));
        }
        byte[] bytes = TextFiles.bytes(file, MAX_MEGABYTES);
        return Edid.startsAt(bytes, 0) ? Haul.of(FoundEdid.of(origin, bytes)) : text(origin, TextFiles.decode(bytes));
    }

    private static Haul dump(String origin, String text) {
        return IntelHex.holds(text)
                ? Haul.of(FoundEdid.of(origin, IntelHex.bytes(origin, text)))
                : HexDump.read(origin, text);
    }

    private static Haul none(String origin) {
        return new Haul(
                List.of(),
                List.of(origin
                        + ": no EDID found. One starts with 00 FF FF FF FF FF FF 00, as bytes, as hex or in a table."));
    }

    private static List<Path> filesIn(Path folder) {
        List<Path> files = new ArrayList<>();
        collect(folder, MAX_DEPTH, files);
        if (files.isEmpty() || files.size() > MAX_FILES) {
            throw new BadInput(folder + ": the folder holds "
                    + (files.isEmpty() ? "no files." : "more than the limit of " + MAX_FILES + " files."));
        }
        return files;
    }

    /** A folder that cannot be listed stays in the list, so that it is reported in its turn. */
    private static void collect(Path folder, int depth, List<Path> files) {
        try (Stream<Path> listed = Files.list(folder)) {
            for (Path path : listed.filter(
                            each -> !String.valueOf(each.getFileName()).startsWith("."))
                    .sorted()
                    .toList()) {
                if (Files.isRegularFile(path)) {
                    files.add(path);
                } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                        && depth > 1
                        && files.size() <= MAX_FILES) {
                    collect(path, depth - 1, files);
                }
            }
        } catch (IOException e) {
            files.add(folder);
        }
    }
}
