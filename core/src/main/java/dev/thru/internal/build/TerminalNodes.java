package dev.thru.internal.build;

import dev.thru.Context;
import dev.thru.GrammarException;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.TypeTest;
import dev.thru.internal.tree.ValueExtractor;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Builds the rules that read input by a test. */
public final class TerminalNodes {
    private TerminalNodes() {}

    public static <T> Node value(String name, Class<T> type, Predicate<? super T> test) {
        Node one = new Node.Test(name, new TypeTest(type, value -> test.test(type.cast(value))));
        return new Node.Compute(one, ValueExtractor.Matched.ELEMENT);
    }

    public static CodePointSet range(int first, int last) {
        if (first < 0 || last < first || last > Character.MAX_CODE_POINT) {
            throw new GrammarException("there is no range from " + first + " to " + last, null);
        }
        return CodePointSet.range(first, last);
    }

    public static Node primitive(String name, ToIntFunction<Context> matcher) {
        EffectFunction match = (state, start, end, value) -> {
            int result = matcher.applyAsInt(state.at(start, end));
            if (result >= 0 && (result < end || (result > end && !state.input.has(result - 1)))) {
                throw new IllegalStateException(
                        name + " returned " + result + ", which is not in the rest of the input");
            }
            return Math.max(result, -1);
        };
        return Parts.token(new Node.Effect(Node.NONE, name, EffectKind.PRIMITIVE, false, match));
    }
}
