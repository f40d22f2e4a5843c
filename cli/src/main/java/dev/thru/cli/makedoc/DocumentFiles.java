package dev.thru.cli.makedoc;

import dev.thru.cli.common.FileAccess;
import dev.thru.dialect.secure.Access;
import dev.thru.dialect.secure.Guard;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.Policy;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the files that one document names. Without a policy, they must be in its folder. */
final class DocumentFiles {
    private final FileAccess files;
    private final Path document;
    private final Guard guard;
    private final Consumer<Path> onUse;

    DocumentFiles(FileAccess files, Path document, Consumer<Path> onUse) {
        this.files = files;
        this.document = document;
        this.guard = files.guardWithin(document.resolveSibling(""));
        this.onUse = onUse;
    }

    String text(Path file) throws IOException {
        return files.decode(bytes(file), file.toString()).text();
    }

    /** Reads a picture by its address, which is relative to the document. Nothing is fetched from the network. */
    byte[] picture(String address) throws IOException {
        String path = address;
        try {
            URI uri = URI.create(address);
            if (uri.isAbsolute() || uri.getRawAuthority() != null) {
                throw new FileSystemException(address, null, "nothing is fetched from the network");
            }
            path = uri.getPath();
        } catch (IllegalArgumentException e) {
            // A name such as 100%.png is no URI, but may well be a file.
        }
        return bytes(document.resolveSibling(path));
    }

    private byte[] bytes(Path file) throws IOException {
        Path real = guard.check(Access.READ, file);
        onUse.accept(file);
        // A pipe or a device could keep the command waiting, or reading, for ever.
        if (Files.exists(real) && !Files.isRegularFile(real)) {
            throw new FileSystemException(file.toString(), null, "not a file");
        }
        // The guard has had its say, and must not ask a second time.
        try (InputStream in =
                new Guard(Policy.of(Level.THROW).with(real, Level.ALLOW, Access.READ)).newInputStream(real)) {
            return in.readAllBytes();
        }
    }
}
