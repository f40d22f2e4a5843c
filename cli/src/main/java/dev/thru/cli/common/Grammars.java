package dev.thru.cli.common;

import static java.util.Objects.requireNonNull;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Rule;
import dev.thru.dialect.secure.Guard;
import dev.thru.expression.Environment;
import dev.thru.io.PlainText;
import dev.thru.text.Grammar;
import dev.thru.tools.Diagram;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Loads grammars for the commands. The limits that the user sets are for the input, so none applies here. */
public final class Grammars {
    private Grammars() {}

    public static Grammar fromFile(String name, FileAccess files, Console console) throws IOException {
        Input text = Input.of(read(name, files)).named(FileAccess.shown(name));
        return withinLimits(() -> Grammar.load(text, environment(name, files, console)));
    }

    static Environment definitionsIn(String name, FileAccess files, Console console) throws IOException {
        Input text = Input.of(read(name, files)).named(FileAccess.shown(name));
        return withinLimits(() -> Grammar.loadDefinitions(text, environment(name, files, console)));
    }

    public static Grammar fromRule(String rule, Environment environment) {
        return withinLimits(() -> Grammar.loadRule(Input.of(rule).named("<rule>"), environment));
    }

    private static String read(String name, FileAccess files) throws IOException {
        try {
            return files.readText(name).text();
        } catch (FileSystemException e) {
            if (name.chars().anyMatch(c -> " \"[{".indexOf(c) >= 0) && !Files.exists(Path.of(name))) {
                throw new Failures.Exit(
                        Failures.USAGE_ERROR, name + ": no such file; if this is a rule, put -e before it");
            }
            throw e;
        }
    }

    /** Returns the names for the text of a file. Without a policy, it can include the files in its folder and below. */
    public static Environment environment(String file, FileAccess files, Console console) {
        return Environment.STANDARD
                .including(path -> included(path, file, files))
                .printingTo(line -> {
                    try {
                        console.ofThread().println(PlainText.visible(line));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    /** Reads a file that {@code top} includes, itself or through others. */
    public static String included(Path path, String top, FileAccess files) {
        Guard guard =
                files.guardWithin(requireNonNull(Path.of(top).toAbsolutePath().getParent()));
        try (InputStream in = guard.newInputStream(path)) {
            return files.decode(in.readAllBytes(), path.toString()).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T withinLimits(Supplier<T> loading) {
        try {
            return loading.get();
        } catch (LimitException e) {
            throw new GrammarException(e.reason(), e.location().orElse(null));
        }
    }

    /** Returns a page with the diagrams of all of a grammar's rules, the start rule first. */
    public static String diagram(String title, Grammar grammar) {
        Stream<Rule> defined = grammar.definitions().stream().flatMap(definition -> definition.rule().stream());
        return Diagram.page(
                title, Stream.concat(Stream.of(grammar.start()), defined).toArray(Rule[]::new));
    }
}
