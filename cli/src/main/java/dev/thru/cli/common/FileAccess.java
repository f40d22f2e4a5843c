package dev.thru.cli.common;

import static java.util.Objects.requireNonNull;

import dev.thru.Location;
import dev.thru.dialect.secure.Access;
import dev.thru.dialect.secure.Guard;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.Policy;
import dev.thru.io.EncodingException;
import dev.thru.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one way by which the command reads and writes files. Each goes through a SECURE guard. */
public final class FileAccess {
    public static final String STANDARD_INPUT = "-";

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of text files (default: detected).")
    private @Nullable Charset encoding;

    private @Nullable Console console;

    /** The guard of the policy that the user gave, if any. */
    private @Nullable Guard given;

    public void connect(Console streams, @Nullable Policy policy) {
        console = streams;
        given = policy == null ? null : new Guard(policy, new Prompt(streams));
    }

    /** The guard for files that are named on the command line: without a policy, they are allowed. */
    private Guard guard() {
        return given != null ? given : Unguarded.GUARD;
    }

    private static final class Unguarded {
        static final Guard GUARD = new Guard(Policy.of(Level.ALLOW));
    }

    /** Returns the guard for files that a document names: without a policy, they must be in {@code folder}. */
    public Guard guardWithin(Path folder) {
        return given != null ? given : Guard.within(folder);
    }

    /** Checks an access that is made some other way, such as listing a folder, and returns the real path. */
    public Path check(Access access, Path path) {
        return guard().check(access, path);
    }

    public void createFolders(Path folder) throws IOException {
        try {
            guard().createDirectories(folder);
        } catch (FileAlreadyExistsException e) {
            throw new FileSystemException(folder.toString(), null, "is not a folder");
        }
    }

    /** Returns the name that messages give a file. */
    public static String shown(String name) {
        return name.equals(STANDARD_INPUT) ? "<stdin>" : name;
    }

    public InputStream open(String name) throws IOException {
        if (name.equals(STANDARD_INPUT)) {
            return requireNonNull(console).in();
        }
        Path path = Path.of(name);
        if (Files.isDirectory(path)) {
            check(Access.READ, path);
            throw new FileSystemException(name, null, "is a folder");
        }
        // The guard opens the real path, but a message should name the file as the user did.
        try {
            return guard().newInputStream(path);
        } catch (NoSuchFileException e) {
            throw new NoSuchFileException(name);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(name);
        }
    }

    public byte[] readBytes(String name) throws IOException {
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        }
    }

    public TextFile readText(String name) throws IOException {
        return decode(readBytes(name), name);
    }

    public TextFile decode(byte[] bytes, String name) {
        try {
            TextFile file = TextFile.decode(bytes, encoding);
            if (file.guessed()) {
                warnOfGuess(name);
            }
            return file;
        } catch (EncodingException e) {
            throw unreadable(name, e);
        }
    }

    /** Decodes a stream bit by bit. Reading it may throw what {@link #unreadable} takes. */
    public Reader decoding(InputStream in, String name) {
        return TextFile.reader(in, encoding, () -> warnOfGuess(name));
    }

    public static Failures.Exit unreadable(String name, EncodingException e) {
        Location place = e.location().orElseThrow();
        String message = place.describe(e.reason() + "; name the file's encoding with --encoding");
        return new Failures.Exit(Failures.USAGE_ERROR, shown(name) + (place.line() > 0 ? ":" : ": ") + message);
    }

    /** Writes a file whole or not at all. One that exists keeps its permissions, and a link stays a link. */
    public void write(Path path, byte[] content) throws IOException {
        write(path, content, guard());
    }

    /** As {@link #write(Path, byte[])}, for a file that a document names. */
    public void write(Path path, byte[] content, Guard guard) throws IOException {
        Path target = guard.check(Access.WRITE, path);
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            Files.write(target, content);
            return;
        }
        // The draft is part of the one write that was checked, so a policy may allow the file without its folder.
        Path draft = target.resolveSibling(".thru-" + UUID.randomUUID());
        try {
            Files.createFile(draft);
            PosixFileAttributeView old =
                    exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
            if (old != null) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.write(draft, content, StandardOpenOption.WRITE);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            String reason =
                    Files.isDirectory(target.resolveSibling(".")) ? "cannot be written" : "its folder does not exist";
            throw new FileSystemException(path.toString(), null, Objects.requireNonNullElse(e.getReason(), reason));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private void warnOfGuess(String name) {
        requireNonNull(console)
                .report(shown(name)
                        + ": warning: not UTF-8 or UTF-16, so read as Windows-1252; name another with --encoding");
    }
}
