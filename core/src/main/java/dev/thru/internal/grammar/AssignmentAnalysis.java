package dev.thru.internal.grammar;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.expression.Bindings;
import dev.thru.internal.expression.Builtins;
import dev.thru.internal.value.WordNames;
import dev.thru.value.Datatype;
import dev.thru.value.GetWord;
import dev.thru.value.LitWord;
import dev.thru.value.Paren;
import dev.thru.value.Series;
import dev.thru.value.SetPath;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import dev.thru.value.WordPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds, before any rule is read, the words that are assigned while parsing and what each may be given. */
final class AssignmentAnalysis {
    private static final Set<String> GIVE_COUNTS = Set.of("to-integer", "length?", "index?", "offset?");
    private static final Set<String> GIVE_LITERALS = Set.of(
            "to-string", "to-word", "to-char", "to-decimal", "form", "mold", "trim", "lowercase", "uppercase", "none");
    private static final Set<String> GIVE_RULES = Set.of("charset", "complement", "compose", "reduce");

    /** By key, in the order in which a reader meets them. */
    final Map<String, Assigned> assigned = new LinkedHashMap<>();

    final Set<String> mentioned = new LinkedHashSet<>();

    private final Bindings bindings;
    private final Deque<Open> open = new ArrayDeque<>();
    private final IdentityHashMap<List<?>, Set<Reading>> seen = new IdentityHashMap<>();

    record Assigned(String name, Set<ValueKind> kinds) {}

    private enum Reading {
        RULES,
        CODE,
        /** A block that code passes around, which may end up as either. */
        EITHER
    }

    private static final class Open {
        final List<?> block;
        final Reading reading;
        int next;

        Open(List<?> block, Reading reading) {
            this.block = block;
            this.reading = reading;
        }

        @Nullable
        Object at(int index) {
            return index >= 0 && index < block.size() ? block.get(index) : null;
        }

        String key(int index) {
            return WordNames.keyOf(at(index));
        }
    }

    AssignmentAnalysis(GrammarSource source) {
        bindings = source.bindings();
        read(source.rule());
        for (String key : source.keys()) {
            read(source.binding(key).value());
        }
    }

    private void read(@Nullable Object root) {
        enter(root, Reading.RULES);
        while (!open.isEmpty()) {
            Open block = open.element();
            if (block.next < block.block.size()) {
                visit(block, block.next++);
            } else {
                open.pop();
            }
        }
    }

    private void enter(@Nullable Object value, Reading reading) {
        if (value instanceof Paren paren) {
            enter(paren.items(), Reading.CODE);
        } else if (value instanceof List<?> block) {
            seen.putIfAbsent(block, EnumSet.noneOf(Reading.class));
            if (requireNonNull(seen.get(block)).add(reading)) {
                open.push(new Open(block, reading));
            }
        }
    }

    private void visit(Open block, int index) {
        Object value = block.at(index);
        Reading reading = block.reading;
        if (value instanceof SetWord) {
            assign(
                    value,
                    reading == Reading.RULES
                            ? EnumSet.of(ValueKind.MARK)
                            : reading == Reading.CODE ? given(block, index + 1) : EnumSet.allOf(ValueKind.class));
        } else if (value instanceof Word || value instanceof GetWord) {
            String key = WordNames.key(String.valueOf(WordNames.nameOf(value)));
            mentioned.add(key);
            enter(bindings.value(key), reading == Reading.RULES ? reading : Reading.EITHER);
            if (reading != Reading.CODE) {
                keyword(block, index);
            }
        } else if (Datatype.ANY_PATH.includes(value)) {
            enter(((Series) requireNonNull(value)).content(), Reading.CODE);
        } else {
            boolean passedAround = block.at(index - 1) instanceof SetWord
                    || List.of("compose", "copy").contains(block.key(index - 1))
                    || block.block.size() == 1;
            enter(value, reading == Reading.CODE && passedAround ? Reading.EITHER : reading);
        }
        if (reading != Reading.RULES && (value instanceof SetPath || changesNext(value))) {
            Object target = value instanceof SetPath ? value : block.at(index + 1);
            Object root = target instanceof Series path && path.content() instanceof List<?> steps && !steps.isEmpty()
                    ? steps.get(0)
                    : target;
            if (root instanceof Word || root instanceof GetWord) {
                changed(String.valueOf(WordNames.nameOf(root)));
            }
        }
    }

    private boolean changesNext(@Nullable Object value) {
        String key = value instanceof WordPath path
                        && path.items().size() == 2
                        && path.items().get(1) instanceof Word
                ? WordNames.key(path.toString())
                : WordNames.keyOf(value);
        return Builtins.CHANGING.contains(key) && !bindings.defines(key);
    }

    /** A word that is neither defined nor assigned is a function, or a mistake to be reported. */
    private void changed(String name) {
        if (bindings.values().containsKey(WordNames.key(name))) {
            assign(new Word(name), EnumSet.noneOf(ValueKind.class));
        }
    }

    private void keyword(Open block, int index) {
        boolean collects = block.key(index - 1).equals("collect");
        Object target = block.at(index + 1);
        Set<ValueKind> kinds = switch (block.key(index)) {
            case "copy" -> EnumSet.of(ValueKind.LITERAL);
            case "set" ->
                collects
                        ? EnumSet.of(ValueKind.RULE)
                        : block.key(index + 2).equals("integer!")
                                ? EnumSet.of(ValueKind.COUNT)
                                : EnumSet.of(ValueKind.COUNT, ValueKind.LITERAL, ValueKind.RULE);
            case "into", "after" -> collects ? EnumSet.of(ValueKind.RULE) : null;
            case "quote" -> {
                block.next++;
                yield null;
            }
            default -> null;
        };
        if (kinds != null && (target instanceof Word || target instanceof SetWord)) {
            assign(target, kinds);
            block.next++;
        }
    }

    /** Returns what the expression at {@code index} may give, as far as its first words tell. */
    private Set<ValueKind> given(Open code, int index) {
        Object first = code.at(index);
        String key = bindings.values().containsKey(code.key(index))
                        || bindings.functions().containsKey(code.key(index))
                ? ""
                : code.key(index);
        if (List.of("+", "-", "*", "/").contains(code.key(index + 1))) {
            return EnumSet.of(ValueKind.COUNT, ValueKind.LITERAL);
        } else if (GIVE_COUNTS.contains(key)) {
            return EnumSet.of(ValueKind.COUNT);
        } else if (GIVE_LITERALS.contains(key) || GIVE_RULES.contains(key)) {
            return EnumSet.of(GIVE_RULES.contains(key) ? ValueKind.RULE : ValueKind.LITERAL);
        }
        boolean literal = first instanceof List
                || first instanceof LitWord
                || Datatype.SCALAR.includes(first)
                || Datatype.ANY_STRING.includes(first);
        return literal ? ValueKind.of(first) : EnumSet.allOf(ValueKind.class);
    }

    private void assign(@Nullable Object word, Set<ValueKind> kinds) {
        String name = String.valueOf(WordNames.nameOf(word));
        String key = WordNames.key(name);
        assigned.putIfAbsent(key, new Assigned(name, ValueKind.of(bindings.value(key))));
        requireNonNull(assigned.get(key)).kinds().addAll(kinds);
    }
}
