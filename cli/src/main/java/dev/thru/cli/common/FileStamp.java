package dev.thru.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What tells that a file has changed, also if an editor has saved it by renaming. */
public record FileStamp(String attributes) {
    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(now.lastModifiedTime() + " " + now.size() + " " + now.fileKey());
        } catch (IOException e) {
            return new FileStamp("missing");
        }
    }
}
