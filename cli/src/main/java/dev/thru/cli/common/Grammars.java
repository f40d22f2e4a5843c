package dev.thru.cli.common;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.expression.Environment;
import dev.thru.io.PlainText;
import dev.thru.text.Grammar;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** Loads grammars for the commands. The limits that the user sets are for the input, so none applies here. */
public final class Grammars {
    private Grammars() {}

    public static Grammar fromFile(String name, FileAccess files, Console console) throws IOException {
        Input text = Input.of(files.readText(name).text()).named(FileAccess.shown(name));
        return withinLimits(() -> Grammar.load(text, environment(console)));
    }

    public static Grammar fromRule(String rule, Console console) {
        return withinLimits(() -> Grammar.loadRule(Input.of(rule).named("<rule>"), environment(console)));
    }

    public static Environment environment(Console console) {
        return Environment.STANDARD.printingTo(line -> {
            try {
                console.println(PlainText.visible(line));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Grammar withinLimits(Supplier<Grammar> loading) {
        try {
            return loading.get();
        } catch (LimitException e) {
            throw new GrammarException(e.reason(), e.location().orElse(null));
        }
    }
}
