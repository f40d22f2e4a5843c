package dev.thru.cli.play;

import static java.util.Objects.requireNonNull;

import dev.thru.ThruException;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.FileStamp;
import dev.thru.cli.common.Grammars;
import dev.thru.cli.play.run.GrammarFiles;
import dev.thru.cli.play.run.HexInput;
import dev.thru.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The files that were named, and those that the grammar on disk includes, as they are now. Nothing that the page sends
 * can make it read another.
 */
final class FollowedFiles {
    private static final int MOST_BYTES = 2 << 20;

    private final @Nullable String grammarName;
    private final @Nullable String inputName;
    private final boolean inputIsBytes;
    private final FileAccess files;
    private final Map<Path, FileStamp> stamps = new HashMap<>();

    /** What each named file last held. A pipe gives that only once. */
    private final Map<String, Content> contents = new HashMap<>();

    private final Set<String> pipes = new HashSet<>();
    private Map<String, GrammarFiles.Included> included = Map.of();
    private Snapshot snapshot;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Content(byte[] bytes, String text) {}

    /** @param named the grammar and the input, where they were given, as the page takes them */
    record Snapshot(String version, Map<String, Object> named, GrammarFiles grammarFiles) {
        Map<String, Object> toJson() {
            Map<String, Object> json = new HashMap<>(named);
            json.put("version", version);
            return json;
        }
    }

    /** @throws IOException if a named file cannot be read now. Later, the page is told and keeps its text */
    FollowedFiles(@Nullable String grammarName, @Nullable String inputName, boolean inputIsBytes, FileAccess files)
            throws IOException {
        this.grammarName = grammarName;
        this.inputName = inputName;
        this.inputIsBytes = inputIsBytes;
        this.files = files;
        snapshot = readAll(true);
    }

    synchronized Snapshot snapshot() throws IOException {
        if (stamps.entrySet().stream()
                .anyMatch(file -> !FileStamp.of(file.getKey()).equals(file.getValue()))) {
            snapshot = readAll(false);
        }
        return snapshot;
    }

    private Snapshot readAll(boolean first) throws IOException {
        stamps.clear();
        Map<String, Object> named = new HashMap<>();
        if (grammarName != null) {
            named.put("grammar", describe(grammarName, false, first));
            Map<String, GrammarFiles.Included> found = new HashMap<>();
            // While a file is half typed, what it includes is not known.
            if (!addIncludes(
                    FileAccess.shown(grammarName),
                    requireNonNull(contents.get(grammarName)).text(),
                    grammarName,
                    found)) {
                included.keySet()
                        .forEach(file -> found.computeIfAbsent(file, unused -> include(Path.of(file), grammarName)));
            }
            included = found;
        }
        if (inputName != null) {
            Map<String, String> input = new HashMap<>(describe(inputName, inputIsBytes, first));
            input.put(
                    "hex",
                    HexInput.spell(requireNonNull(contents.get(inputName)).bytes()));
            named.put("input", input);
        }
        String source = grammarName == null ? "grammar" : FileAccess.shown(grammarName);
        return new Snapshot(UUID.randomUUID().toString(), named, new GrammarFiles(source, included));
    }

    private Map<String, String> describe(String name, boolean asBytes, boolean first) throws IOException {
        String problem = "";
        if (first && (name.equals(FileAccess.STANDARD_INPUT) || !Files.isRegularFile(Path.of(name)))) {
            pipes.add(name);
        }
        try {
            if (!pipes.contains(name)) {
                watch(Path.of(name));
            }
            if (first || !pipes.contains(name)) {
                contents.put(name, read(name, asBytes));
            }
        } catch (IOException | UncheckedIOException | ThruException | Failures.Exit e) {
            if (first) {
                throw e;
            }
            problem = Failures.message(e);
        }
        return Map.of(
                "name",
                FileAccess.shown(name),
                "text",
                requireNonNull(contents.get(name)).text(),
                "problem",
                problem);
    }

    /** Call this before reading, so that a change during the read is not missed. */
    private void watch(Path file) {
        stamps.putIfAbsent(file, FileStamp.of(file));
    }

    private Content read(String name, boolean asBytes) throws IOException {
        try (InputStream in = files.open(name)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Failures.Exit(
                        Failures.USAGE_ERROR,
                        FileAccess.shown(name)
                                + ": the playground takes up to 2 MB; give it a part, or use thru parse");
            }
            // Bytes need not be text, so they get no warning.
            return new Content(
                    bytes, (asBytes ? TextFile.decodeLeniently(bytes, null) : files.decode(bytes, name)).text());
        }
    }

    /** Returns whether all of the files could be searched. */
    private boolean addIncludes(String source, String text, String top, Map<String, GrammarFiles.Included> found) {
        Optional<List<Path>> paths = GrammarFiles.includedBy(source, text);
        boolean complete = paths.isPresent();
        for (Path path : paths.orElse(List.of())) {
            if (!found.containsKey(GrammarFiles.keyOf(path))) {
                GrammarFiles.Included file = include(path, top);
                found.put(GrammarFiles.keyOf(path), file);
                complete &= !file.readable() || addIncludes(path.toString(), file.text(), top, found);
            }
        }
        return complete;
    }

    private GrammarFiles.Included include(Path path, String top) {
        watch(path);
        try {
            return new GrammarFiles.Included(true, Grammars.included(path, top, files));
        } catch (UncheckedIOException e) {
            boolean missing = e.getCause() instanceof NoSuchFileException;
            return new GrammarFiles.Included(
                    false, missing ? "no such file" : Failures.message(requireNonNull(e.getCause())));
        } catch (ThruException | Failures.Exit e) {
            return new GrammarFiles.Included(false, Failures.message(e));
        }
    }
}
