package dev.thru.internal.build;

import dev.thru.GrammarException;
import dev.thru.Mark;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.internal.state.InputEdits;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.ValueExtractor;
import java.util.List;

/** Builds the rules that edit the input. */
public final class EditNodes {
    private EditNodes() {}

    public static Node remove(Object[] parts) {
        return replacing("remove", Nodes.constant(Parts.sequence(parts), List.of()));
    }

    public static Node insert(Object value) {
        return replacing("insert", value(value));
    }

    public static Node change(Object part, Object value) {
        return change(new Node.Sequence(List.of(Parts.one(part), value(value)), 1));
    }

    public static Node change(Node yielding) {
        return replacing("change", yielding);
    }

    /** Replaces what {@code yielding} matches with its value. */
    private static Node replacing(String word, Node yielding) {
        return Parts.tight(new Node.Effect(yielding, word, EffectKind.EDIT, true, InputEdits::change));
    }

    public static Node changeFrom(String word, Var<Mark> mark, Object replacement) {
        EffectFunction change = (state, start, end, value) ->
                InputEdits.change(state, InputEdits.indexOf(state, state.get(mark)), end, value);
        return new Node.Effect(value(replacement), word + " " + mark, EffectKind.EDIT, true, change);
    }

    public static Node insertAt(Var<Mark> mark, Object inserted) {
        EffectFunction insert = (state, start, end, value) -> InputEdits.insertAt(state, state.get(mark), end, value);
        return new Node.Effect(value(inserted), "insert " + mark, EffectKind.EDIT, true, insert);
    }

    /** Returns a node that yields the value of an edit: a literal, a variable's or a parser's. */
    private static Node value(Object value) {
        if (value instanceof Parser<?> parser) {
            return RuleAccess.nodeOf(parser);
        } else if (value instanceof Var<?> variable) {
            return new Node.Compute(Node.NONE, new ValueExtractor.Variable(variable));
        } else if (value instanceof Rule) {
            throw new GrammarException("an edit needs a value, a variable or a parser, and a rule has no value", null);
        } else if (value != null && value.getClass().isSynthetic()) {
            throw new GrammarException("an edit cannot insert a function; write change(copy(...).map(function))", null);
        }
        return Nodes.constant(Node.NONE, value);
    }
}
