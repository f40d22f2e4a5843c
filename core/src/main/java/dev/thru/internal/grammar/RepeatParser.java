package dev.thru.internal.grammar;

import dev.thru.Context;
import dev.thru.Var;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.ReservedWords;
import dev.thru.internal.value.WordNames;
import dev.thru.value.Datatype;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Reads {@code 3 r} and {@code 2 5 r}, where each count may be a word. */
final class RepeatParser {
    private RepeatParser() {}

    /** A number, or if {@code variable} is not null, what that holds. */
    private record Count(String word, long number, @Nullable Var<Object> variable) implements ToLongFunction<Context> {
        @Override
        public long applyAsLong(Context context) {
            Object value =
                    variable == null ? (Object) number : context.find(variable).orElse(null);
            if (value instanceof Number count && Datatype.INTEGER.includes(value)) {
                return count.longValue();
            }
            throw new IllegalArgumentException(
                    word + " should be a count, but is " + (value == null ? "none" : MessageText.value(value)));
        }
    }

    /** Returns null if no count comes next. */
    static @Nullable Node read(RuleBlockParser parser) {
        GrammarPosition position = parser.position();
        Count min = count(parser);
        if (min == null) {
            return null;
        }
        Count second = count(parser);
        Count max = second == null ? min : second;
        String words = second == null ? min.word() : min.word() + " " + max.word();
        if (parser.endsAt(parser.index())) {
            throw position.error(
                    "the count " + words + " has nothing to repeat; to match a number, write quote " + max.word());
        }
        // A third integer is a literal.
        boolean literal = fixedCount(parser) != null
                || (parser.symbols.isAssigned(parser.key()) && !ReservedWords.CORE.contains(parser.key()));
        Node body = literal ? parser.single() : parser.operand(words);
        if (min.variable() != null || max.variable() != null) {
            return new Node.Repeat(body, 0, Node.UNBOUNDED, new LoopBounds(words, min, max), false);
        } else if (min.number() < 0 || max.number() < min.number()) {
            throw position.error("cannot repeat "
                    + (second == null ? min.number() : min.number() + " to " + max.number()) + " times");
        }
        return Nodes.repeat(
                body, (int) Math.min(min.number(), Node.UNBOUNDED), (int) Math.min(max.number(), Node.UNBOUNDED));
    }

    private static @Nullable Count count(RuleBlockParser parser) {
        Number fixed = fixedCount(parser);
        if (fixed != null) {
            return new Count(String.valueOf(parser.next()), fixed.longValue(), null);
        }
        // With nothing to repeat, a word that holds an integer can only be a back-reference.
        boolean last = parser.endsAt(parser.index() + 1)
                || List.of("break", "reject", "cut").contains(WordNames.keyOf(parser.peek(1)));
        if (last || !parser.holds(ValueKind.COUNT)) {
            return null;
        }
        Var<Object> variable = parser.symbols.variable(parser.key());
        return new Count(String.valueOf(parser.next()), 0, variable);
    }

    private static @Nullable Number fixedCount(RuleBlockParser parser) {
        String key = parser.key();
        boolean fixedWord = !key.isEmpty() && !parser.symbols.isAssigned(key) && !ReservedWords.CORE.contains(key);
        Object value = fixedWord ? parser.symbols.bindings.value(key) : parser.peek(0);
        return Datatype.INTEGER.includes(value) ? (Number) value : null;
    }
}
