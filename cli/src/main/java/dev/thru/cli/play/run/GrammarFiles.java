package dev.thru.cli.play.run;

import static java.util.Objects.requireNonNull;

import dev.thru.value.FileName;
import dev.thru.value.Issue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The grammar's name, and the files that it may include.
 *
 * @param included by {@link #keyOf} their paths
 */
public record GrammarFiles(String name, Map<String, Included> included) {
    /** A file's text, or why it is not readable. */
    public record Included(boolean readable, String text) {}

    public static String keyOf(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }

    /** Returns the files that a grammar's text names after {@code #include}, or nothing if it does not load. */
    public static Optional<List<Path>> includedBy(String source, String text) {
        return WrittenValues.of(text)
                .map(values -> values.all().stream()
                        .filter(site -> site.value() instanceof Issue issue
                                && issue.name().equalsIgnoreCase("include"))
                        .flatMap(site -> site.next().stream())
                        .flatMap(site ->
                                site.value() instanceof FileName file ? sibling(source, file.text()) : Stream.empty())
                        .toList());
    }

    private static Stream<Path> sibling(String source, String name) {
        try {
            return Stream.of(Path.of(source).resolveSibling(name));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }

    String read(Path path) {
        Included file = included.get(keyOf(path));
        if (file == null) {
            throw new IllegalArgumentException(
                    "the playground reads only what a saved grammar file includes; save this line in the file that you name to thru play");
        } else if (!file.readable()) {
            throw new IllegalArgumentException(file.text());
        }
        return file.text();
    }

    List<Object> toJson() {
        List<Object> json = new ArrayList<>(List.of(name));
        included.forEach((key, file) -> json.add(List.of(key, file.readable(), file.text())));
        return json;
    }

    static GrammarFiles fromJson(@Nullable Object json) {
        List<?> items = (List<?>) requireNonNull(json);
        Map<String, Included> included = new HashMap<>();
        for (Object item : items.subList(1, items.size())) {
            List<?> file = (List<?>) item;
            included.put((String) file.get(0), new Included((Boolean) file.get(1), (String) file.get(2)));
        }
        return new GrammarFiles((String) items.get(0), included);
    }
}
