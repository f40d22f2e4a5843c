package dev.thru.internal.grammar;

import static java.util.Objects.requireNonNull;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.ParseException;
import dev.thru.Rule;
import dev.thru.expression.ExpressionException;
import dev.thru.internal.expression.Bindings;
import dev.thru.internal.expression.DefinitionEvaluator;
import dev.thru.internal.expression.WordLists;
import dev.thru.internal.tree.ReservedWords;
import dev.thru.internal.value.WordNames;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import dev.thru.value.GetWord;
import dev.thru.value.Issue;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a grammar is made from.
 *
 * @param text its definitions as they were written
 * @param rule its one rule, if it has no definitions
 * @param keys its own definitions among the bindings, in order
 * @param allKeys those, and the ones that it includes
 */
public record GrammarSource(
        List<?> text, @Nullable List<?> rule, Bindings bindings, List<String> keys, List<String> allKeys) {
    private static volatile @Nullable Function<Grammar, GrammarSource> access;

    /** Called as {@link Grammar} is initialised. */
    public static void register(Function<Grammar, GrammarSource> registered) {
        access = registered;
    }

    public static GrammarSource of(Grammar grammar) {
        return requireNonNull(access).apply(grammar);
    }

    public static GrammarSource ofRule(List<?> rule, Bindings bindings) {
        return new GrammarSource(
                List.of(), Namespaces.resolved(rule, bindings.members()), bindings, List.of(), List.of());
    }

    public static List<?> loaded(Input text) {
        try {
            return Notation.load(text);
        } catch (ParseException e) {
            throw GrammarPosition.error(e);
        }
    }

    public static GrammarSource ofDefinitions(List<?> text, Bindings outer) {
        int first = DefinitionText.afterHeader(text);
        if (text.size() == first + 1 && text.get(first) instanceof List<?> rule) {
            return ofRule(rule, outer);
        }
        try {
            DefinitionText definitions = new DefinitionText(text, outer);
            Bindings bindings = DefinitionEvaluator.ofGrammar(definitions.flat, definitions.bindings());
            List<String> all = List.copyOf(definitions.allKeys);
            return new GrammarSource(
                    definitions.flat,
                    null,
                    bindings,
                    definitions.ownKeys.isEmpty() ? all : List.copyOf(definitions.ownKeys),
                    all);
        } catch (ExpressionException e) {
            if (text.stream().noneMatch(value -> value instanceof SetWord || value instanceof Issue)) {
                throw new GrammarException(
                        e.reason() + "; a grammar is definitions, or one rule in brackets",
                        e.location().orElse(null));
            }
            throw GrammarPosition.error(e);
        }
    }

    public Bindings.Binding binding(String key) {
        return requireNonNull(bindings.values().get(key));
    }

    public String startKey(GrammarSymbols symbols) {
        String gathering = null;
        for (String key : keys) {
            if (binding(key).value() instanceof List) {
                if (!symbols.isAssigned(key) && !symbols.isOnlyReadByFunctions(key)) {
                    return key;
                }
                gathering = gathering == null ? key : gathering;
            }
        }
        if (gathering == null) {
            throw new GrammarPosition(text, 0).error("the grammar has no rule; define one as name: [...]");
        }
        return gathering;
    }

    public List<String> unmentionedBlocks() {
        Set<String> mentioned = new HashSet<>();
        for (Map.Entry<String, Set<String>> entry : mentions().entrySet()) {
            entry.getValue().remove(entry.getKey());
            mentioned.addAll(entry.getValue());
        }
        List<String> blocks = new ArrayList<>();
        for (String key : keys) {
            Object value = binding(key).value();
            if (ReservedWords.CORE.contains(key)
                    && mentioned.contains(key)
                    && (value instanceof List || value instanceof Rule)) {
                throw new GrammarPosition(requireNonNull(binding(key).site()))
                        .error(key + " is a keyword, so no rule can use this definition; give it another name");
            } else if (!mentioned.contains(key) && value instanceof List) {
                blocks.add(key);
            }
        }
        return blocks;
    }

    public Set<String> usedFrom(String start) {
        Map<String, Set<String>> mentions = mentions();
        Set<String> used = new HashSet<>();
        Deque<String> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            String key = pending.pop();
            if (used.add(key)) {
                pending.addAll(mentions.getOrDefault(key, Set.of()));
            }
        }
        return used;
    }

    /** Returns the words that each definition's text holds, at any depth. */
    private Map<String, Set<String>> mentions() {
        Map<String, Set<String>> mentions = new HashMap<>();
        Set<String> words = new HashSet<>();
        for (int i = 0; i < text.size(); i++) {
            if (text.get(i) instanceof SetWord word) {
                String key = WordNames.key(word.name());
                if (i > 0 && text.get(i - 1) instanceof SetWord) {
                    words.add(key);
                }
                words = requireNonNull(mentions.merge(key, new HashSet<>(), (known, added) -> known));
            } else {
                addWords(text.get(i), words);
            }
        }
        return mentions;
    }

    private static void addWords(@Nullable Object root, Set<String> words) {
        for (Object value : WordLists.leaves(root)) {
            if (value instanceof Word || value instanceof GetWord || value instanceof SetWord) {
                words.addAll(WordLists.keysOf(value));
            }
        }
    }
}
