package dev.thru.dialect.internal.scriptdoc;

import static dev.thru.Rules.END;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.into;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.to;
import static dev.thru.Rules.word;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.notation.Notation;
import dev.thru.value.Paren;
import dev.thru.value.SetPath;
import dev.thru.value.SetWord;
import dev.thru.value.WordPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A function that a script defines.
 *
 * @param original in {@code a: b: func ...}, the name that has the spec; otherwise the same as {@code name}
 */
public record FunctionDefinition(String name, String original, FunctionSpec spec) {
    private static final Parser<String> NAME = choice(
            set(SetWord.class).map(SetWord::name),
            set(SetPath.class).map(path -> Notation.mold(new WordPath(path.items()))));

    private static final Parser<FunctionSpec> FUNCTION = choice(
            maker("func", "function", "funct").then(into(FunctionSpec.GRAMMAR).orElse(FunctionSpec.EMPTY)),
            maker("has", "does").as(FunctionSpec.EMPTY));

    /** What one block holds: definitions, and the blocks inside it. */
    private record Findings(List<FunctionDefinition> definitions, List<List<?>> blocks) {}

    private static final Findings NOTHING = new Findings(List.of(), List.of());

    private static final Parser<List<Findings>> BLOCK = choice(
                    seq(
                            NAME.some(),
                            FUNCTION.optional(),
                            (names, spec) ->
                                    spec.map(known -> named(names, known)).orElse(NOTHING)),
                    seq(word("comment").ignoreCase(), List.class).as(NOTHING),
                    set(List.class).map(block -> inside(block)),
                    set(Paren.class).map(paren -> inside(paren.items())),
                    SKIP.as(NOTHING))
            .any();

    /** Returns the functions at every depth of a script, sorted by name. */
    public static List<FunctionDefinition> findAll(List<?> script) {
        List<FunctionDefinition> all = new ArrayList<>();
        Deque<List<?>> blocks = new ArrayDeque<>(List.of(script));
        while (!blocks.isEmpty()) {
            for (Findings findings : BLOCK.parse(blocks.remove())) {
                all.addAll(findings.definitions());
                blocks.addAll(findings.blocks());
            }
        }
        all.sort(Comparator.comparing(FunctionDefinition::name, String.CASE_INSENSITIVE_ORDER));
        return all;
    }

    private static Findings named(List<String> names, FunctionSpec spec) {
        return new Findings(
                names.stream()
                        .map(name -> new FunctionDefinition(name, names.get(0), spec))
                        .toList(),
                List.of());
    }

    private static Findings inside(List<?> block) {
        return new Findings(List.of(), List.of(block));
    }

    /** Matches one of the words, alone or with refinements as in {@code funct/with}. */
    private static Rule maker(String... names) {
        Rule word = choice(Arrays.stream(names).map(Rules::word).toArray()).ignoreCase();
        return choice(word, seq(ahead(WordPath.class), into(word, to(END))));
    }
}
