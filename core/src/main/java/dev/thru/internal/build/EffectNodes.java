package dev.thru.internal.build;

import static java.util.Objects.requireNonNull;

import dev.thru.Context;
import dev.thru.GrammarException;
import dev.thru.Mark;
import dev.thru.Parser;
import dev.thru.Var;
import dev.thru.internal.state.CollectStack;
import dev.thru.internal.state.InputEdits;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.Capture;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ValueExtractor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the rules that act at once: actions, conditions, captures and keeps. */
public final class EffectNodes {
    private EffectNodes() {}

    /** Acts on what a rule matched. */
    interface OnMatch {
        void accept(ParseState state, int start, int end);
    }

    /** Acts on what a parser yielded. */
    public interface OnValue {
        void accept(ParseState state, int start, @Nullable Object value);
    }

    public record Around(Consumer<Context> before, Consumer<Context> matched, Consumer<Context> failed)
            implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            state.action();
            before.accept(state.at(start, start));
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {

            state.action();
            if (end >= 0) {
                matched.accept(state.at(start, end));
                state.changed();
            } else {
                failed.accept(state.at(start, start));
            }
        }

        @Override
        public boolean isSideEffect() {
            return true;
        }
    }

    static Node onMatch(Node body, String word, EffectKind kind, OnMatch action) {
        return new Node.Effect(body, word, kind, false, (state, start, end, value) -> {
            action.accept(state, start, end);
            return end;
        });
    }

    public static Node onValue(Node body, String word, EffectKind kind, OnValue action) {
        return new Node.Effect(body, word, kind, true, (state, start, end, value) -> {
            action.accept(state, start, value);
            return end;
        });
    }

    public static Node action(Node body, Consumer<Context> action) {
        requireNonNull(action);
        return onMatch(body, "(action)", EffectKind.ACTION, (state, start, end) -> {
            action.accept(state.at(start, end));
            state.changed();
        });
    }

    /** Without an extractor, assigns the value of {@code body}. */
    private static Node assign(Node body, String word, Var<?> variable, @Nullable ValueExtractor extractor) {
        return new Node.Effect(body, word, EffectKind.CAPTURE, extractor == null, new Capture(variable, extractor));
    }

    public static Node keep(Object[] parts, boolean pick) {
        Node body = Parts.sequence(parts);
        String word = pick ? "keep pick" : "keep";
        if (parts.length > 1 && Arrays.stream(parts).anyMatch(Parser.class::isInstance)) {
            throw new GrammarException(
                    "keep is given a parser among other parts; join them with then or followedBy to keep its value, or with seq to keep what they match",
                    null);
        }
        if (Parts.isParser(parts)) {
            OnValue each = (state, start, value) -> state.collectStack().keepEach(value, start);
            return onValue(
                    body,
                    word,
                    EffectKind.KEEP,
                    pick ? each : (state, start, value) -> state.collectStack().keep(value, start));
        }
        OnMatch each = (state, start, end) -> state.collectStack().keepEachMatched(start, end);
        return Parts.tight(onMatch(
                body,
                word,
                EffectKind.KEEP,
                pick ? each : (state, start, end) -> state.collectStack().keepMatched(start, end)));
    }

    public static Node collect(Object[] parts, String word, CollectStack.Target target, @Nullable Var<?> variable) {
        Node gathered = new Node.Compute(
                Parts.sequence(parts),
                (state, start, end) -> state.collectStack().current());
        return new Node.Collect(
                gathered,
                variable == null ? word : word + " " + variable,
                new CollectStack.CollectHook(target, variable));
    }

    public static Node condition(Predicate<Context> condition) {
        EffectFunction test = (state, start, end, value) -> condition.test(state.at(start, end)) ? end : -1;
        return new Node.Effect(Node.NONE, "if (condition)", EffectKind.CONDITION, false, test);
    }

    public static Node copy(Var<?> variable, Object[] parts) {
        if (parts.length == 0) {
            throw new GrammarException(
                    "copy " + variable + " needs a rule; to copy what it holds, write copy(seq(" + variable + "))",
                    null);
        }
        return Parts.token(assign(Parts.sequence(parts), "copy " + variable, variable, ValueExtractor.Matched.SLICE));
    }

    public static Node copyBytes(Object[] parts) {
        Function<Object, byte[]> asBytes = matched ->
                matched instanceof byte[] bytes ? bytes : matched.toString().getBytes(StandardCharsets.UTF_8);
        return new Node.Apply(
                List.of(Parts.token(new Node.Compute(Parts.sequence(parts), ValueExtractor.Matched.SLICE))), asBytes);
    }

    public static Node set(Var<?> variable, Object part) {
        String word = "set " + variable;
        return part instanceof Parser
                ? assign(Parts.one(part), word, variable, null)
                : Parts.tight(assign(Parts.one(part), word, variable, ValueExtractor.Matched.ELEMENT));
    }

    public static Node mark(Var<Mark> variable) {
        return assign(
                Node.NONE,
                variable + ":",
                variable,
                (state, start, end) -> state.at(start, end).mark());
    }

    public static Node seek(Var<Mark> variable) {
        EffectFunction seek = (state, start, end, value) -> InputEdits.indexOf(state, state.get(variable));
        return new Node.Effect(Node.NONE, ":" + variable, EffectKind.SEEK, false, seek);
    }
}
