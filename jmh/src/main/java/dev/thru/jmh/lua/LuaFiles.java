package dev.thru.jmh.lua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Lua files that both sides parse. */
public final class LuaFiles {
    public static final String FOLDER = "lua";

    private LuaFiles() {}

    public static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".lua"))
                    .sorted()
                    .toList();
        }
    }

    /** Returns the names of the files that LuaJ accepts, which takes a pass of LuaJ. */
    static List<String> acceptedNames(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        for (String name : names(folder)) {
            if (Luaj.accepts(text(folder.resolve(name)))) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            throw new IllegalStateException("LuaJ accepts no file in " + folder);
        }
        return names;
    }

    static List<String> accepted(Path folder) throws IOException {
        return read(folder, acceptedNames(folder));
    }

    /** Loads no parser, and has no lambda, whose start-up a first pass should pay for itself. */
    public static List<String> read(Path folder, List<String> names) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String name : names) {
            texts.add(text(folder.resolve(name)));
        }
        return texts;
    }

    /** A Lua string may hold any bytes. Both sides get U+FFFD for those that are not UTF-8. */
    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
