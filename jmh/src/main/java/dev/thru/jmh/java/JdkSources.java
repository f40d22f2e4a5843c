package dev.thru.jmh.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Real Java to parse: the packages java.util and java.util.stream, about 5.5 MB, from a JDK's own sources. */
public final class JdkSources {
    private static final Pattern WANTED = Pattern.compile("java\\.base/java/util/(stream/)?[^/]+\\.java");
    private static final String ARCHIVE = "lib/src.zip";

    private JdkSources() {}

    /** Returns each file's text by its name, in the order of the names. */
    public static Map<String, String> read() throws IOException {
        Path archive = archive();
        SortedMap<String, String> texts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (WANTED.matcher(entry.getName()).matches()) {
                    try (InputStream content = zip.getInputStream(entry)) {
                        texts.put(entry.getName(), new String(content.readAllBytes(), UTF_8));
                    }
                }
            }
        }
        if (texts.isEmpty()) {
            throw new IllegalStateException(archive + " has no sources in java.base/java/util");
        }
        return texts;
    }

    // Some distributions package the sources apart, so a JDK installed beside this one will do.
    private static Path archive() throws IOException {
        Path home = Path.of(System.getProperty("java.home"));
        try (Stream<Path> siblings = Files.list(home.resolve(".."))) {
            return Stream.concat(Stream.of(home), siblings.sorted())
                    .map(jdk -> jdk.resolve(ARCHIVE))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(
                            () -> new IllegalStateException("the workload java needs a JDK's sources, but there is no "
                                    + ARCHIVE + " in " + home + " or in a folder beside it"));
        }
    }
}
