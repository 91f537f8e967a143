package org.panelbench.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.panelbench.spec.BadInput;

/** Tells when something changes in the user's panel folder, which need not exist yet. */
public final class PanelWatcher implements AutoCloseable {
    /** One save by another program is several events: it is over once they pause for this long. */
    private static final long QUIET_MS = 120;

    private final Folders folders;
    private final WatchService service;

    /**
     * @param onChange runs on the watcher's own thread
     * @throws BadInput where the folder cannot be watched
     */
    public PanelWatcher(Folders folders, Runnable onChange) {
        this.folders = folders;
        AtomicFiles.createFolder(folders.home());
        try {
            service = folders.home().getFileSystem().newWatchService();
            folders.home().register(service, StandardWatchEventKinds.ENTRY_CREATE);
        } catch (IOException e) {
            throw new BadInput(folders.home() + ": cannot be watched for changes: " + FileFaults.cause(e) + ".", e);
        }
        watchPanels();
        Thread thread = new Thread(() -> run(onChange), "panel-watcher");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        try {
            service.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void run(Runnable onChange) {
        try {
            while (true) {
                boolean changed = false;
                for (WatchKey key = service.take(); key != null; key = service.poll(QUIET_MS, TimeUnit.MILLISECONDS)) {
                    changed |= concernsPanels(key);
                }
                if (changed) {
                    watchPanels();
                    onChange.run();
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean concernsPanels(WatchKey key) {
        List<WatchEvent<?>> events = key.pollEvents();
        key.reset();
        Path name = folders.userPanels().getFileName();
        return !key.watchable().equals(folders.home())
                || events.stream()
                        .anyMatch(event ->
                                event.context() == null || event.context().equals(name));
    }

    /** False while there is no such folder: the watch on its parent tells when it appears. */
    private boolean watchPanels() {
        try {
            folders.userPanels()
                    .register(
                            service,
                            StandardWatchEventKinds.ENTRY_CREATE,
                            StandardWatchEventKinds.ENTRY_MODIFY,
                            StandardWatchEventKinds.ENTRY_DELETE);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
