package dev.thru.dialect.internal.secure;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Finds where a path really leads, through {@code ..} and symbolic links, whether or not anything is there yet. */
public final class RealPaths {
    /** As on Linux. */
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    public static Path of(Path path) throws IOException {
        Deque<Path> missing = new ArrayDeque<>();
        Path known = path.toAbsolutePath();
        while (true) {
            Path real = existing(known);
            if (real != null) {
                return stepByStep(real, missing);
            } else if (known.getParent() == null) {
                throw new NoSuchFileException(known.toString());
            }
            missing.push(known.getFileName());
            known = known.getParent();
        }
    }

    /** Returns the entry that deleting or renaming acts on: a link in last place is not followed. */
    public static Path ofEntry(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path folder = absolute.getParent();
        return folder == null
                ? absolute
                : of(folder).resolve(absolute.getFileName()).normalize();
    }

    /** Whether a real path may still be a link: Linux shows an open pipe, such as /dev/stdin, as one to nowhere. */
    public static boolean isOpenFile(Path real) {
        return real.startsWith("/proc");
    }

    private static @Nullable Path existing(Path path) throws IOException {
        try {
            return path.toRealPath();
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    /** A name that is missing can be a dangling link, and after {@code ..} there can be names that exist again. */
    private static Path stepByStep(Path real, Deque<Path> rest) throws IOException {
        Path reached = real;
        int links = 0;
        while (!rest.isEmpty()) {
            // What has been reached holds no link, so ".." can be taken by its spelling.
            Path next = reached.resolve(rest.pop()).normalize();
            BasicFileAttributes entry = entryAt(next);
            if (entry == null || (entry.isSymbolicLink() && isOpenFile(next) && leadsNowhere(next))) {
                reached = next;
            } else if (!entry.isSymbolicLink()) {
                // Where names ignore case, this gives the spelling that the policy's paths have.
                reached = next.toRealPath();
            } else if (++links > MOST_LINKS) {
                throw new FileSystemException(next.toString(), null, "Too many levels of symbolic links");
            } else {
                Path target = Files.readSymbolicLink(next);
                reached = requireNonNullElse(target.getRoot(), reached);
                for (int i = target.getNameCount() - 1; i >= 0; i--) {
                    rest.push(target.getName(i));
                }
            }
        }
        return reached;
    }

    private static @Nullable BasicFileAttributes entryAt(Path path) throws IOException {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private static boolean leadsNowhere(Path link) throws IOException {
        return !Files.exists(link.resolveSibling(Files.readSymbolicLink(link)));
    }
}
