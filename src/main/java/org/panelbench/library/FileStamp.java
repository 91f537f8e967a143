package org.panelbench.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.panelbench.spec.BadInput;

/** Text that changes whenever a file does, even where its size and its date of modification stay the same. */
final class FileStamp {
    /** Longer than a tick of the coarsest file system's clock, within which a second change would not show. */
    static final long SETTLED_MS = 2500;

    private FileStamp() {}

    /** Unix has a time of change that no program can set back. Elsewhere, and for a fresh file, the bytes decide. */
    static String of(Path file) {
        try {
            if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                Map<String, Object> facts = Files.readAttributes(file, "unix:ino,size,lastModifiedTime,ctime");
                if (facts.get("ctime") instanceof FileTime changed
                        && facts.get("lastModifiedTime") instanceof FileTime modified
                        && changed.toMillis() < System.currentTimeMillis() - SETTLED_MS) {
                    return facts.get("ino") + " " + facts.get("size") + " " + modified.to(TimeUnit.NANOSECONDS) + " "
                            + changed.to(TimeUnit.NANOSECONDS);
                }
            }
        } catch (IOException e) {
            throw new BadInput(file + ": cannot be read: " + FileFaults.cause(e) + ".", e);
        }
        byte[] bytes = TextFiles.bytes(file, SpecFile.MAX_MEGABYTES);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return bytes.length + " " + checksum.getValue();
    }
}
