package dev.thru.internal.build;

import dev.thru.CharSet;
import dev.thru.Context;
import dev.thru.GrammarException;
import dev.thru.Rules;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.TypeTest;
import dev.thru.internal.tree.ValueExtractor;
import dev.thru.value.Word;
import java.util.Arrays;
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

    public static Node wordFor(Object[] constants) {
        return new Node.Choice(Arrays.stream(constants)
                .map(constant -> Nodes.constant(new Node.Literal(new Word(constant.toString())), constant))
                .toList());
    }

    public static CharSet union(Object[] sets) {
        CharSet all = Rules.charset("");
        for (Object set : sets) {
            if (!(set instanceof CharSet || set instanceof CharSequence || set instanceof Character)) {
                throw new GrammarException("union takes charsets and strings, not " + MessageText.value(set), null);
            }
            all = all.union(set instanceof CharSet members ? members : Rules.charset(set.toString()));
        }
        return all;
    }

    /** Matches, without moving, if there is a line end between the last token and here. */
    public static Node lineBreak() {
        return Parts.tight(new Node.Effect(
                Node.NONE, "line break", EffectKind.COMPARISON, false, (state, start, end, value) -> {
                    for (int index = end - 1; index >= Math.max(0, state.tokenEnd); index--) {
                        if (LineEnds.includes(state.input.unit(index))) {
                            return end;
                        }
                    }
                    return -1;
                }));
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
