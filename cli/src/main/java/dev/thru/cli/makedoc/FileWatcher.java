package dev.thru.cli.makedoc;

import dev.thru.cli.common.FileStamp;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices when a file that a document was made from changes. It polls, which also works on network and container
 * mounts, and for editors that save by renaming.
 */
final class FileWatcher {
    private static final long POLL_MILLIS = 150;

    private final Map<String, Map<Path, FileStamp>> seen = new LinkedHashMap<>();

    void forget(String document) {
        seen.put(document, new HashMap<>());
    }

    /** Call this before reading the file, so that a change during the read is not missed. */
    void note(String document, Path file) {
        seen.computeIfAbsent(document, first -> new HashMap<>()).putIfAbsent(file, FileStamp.of(file));
    }

    /** Waits for changes, and returns the documents that they touch. */
    List<String> awaitChanges() throws InterruptedException {
        while (true) {
            Thread.sleep(POLL_MILLIS);
            List<String> changed = new ArrayList<>();
            seen.forEach((document, files) -> {
                if (files.entrySet().stream()
                        .anyMatch(file -> !FileStamp.of(file.getKey()).equals(file.getValue()))) {
                    changed.add(document);
                }
            });
            if (!changed.isEmpty()) {
                // An editor may be half way through saving.
                Thread.sleep(POLL_MILLIS);
                return changed;
            }
        }
    }
}
