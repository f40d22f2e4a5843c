package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.run.Collecting;
import dev.thru.internal.run.Edits;
import dev.thru.internal.run.Run;
import dev.thru.internal.tree.Bracket;
import dev.thru.internal.tree.Capture;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The nodes behind the words that act at once: actions, captures, keeps and edits. */
final class Effects {
    private Effects() {}

    /** Acts on what a rule matched. */
    interface OnMatch {
        void accept(Run run, int start, int end);
    }

    /** Acts on what a parser yielded. */
    interface OnValue {
        void accept(Run run, int start, @Nullable Object value);
    }

    record Around(Consumer<Context> before, Consumer<Context> matched, Consumer<Context> failed) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            if (!run.replaying()) {
                run.action();
                before.accept(run.at(start, start));
            }
            return null;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (run.replaying()) {
                return;
            }
            run.action();
            if (end >= 0) {
                matched.accept(run.at(start, end));
                run.changed();
            } else {
                failed.accept(run.at(start, start));
            }
        }

        @Override
        public boolean isSideEffect() {
            return true;
        }
    }

    static Node onMatch(Node body, String word, Role role, OnMatch action) {
        return new Node.Effect(body, word, role, false, (run, start, end, value) -> {
            action.accept(run, start, end);
            return end;
        });
    }

    static Node onValue(Node body, String word, Role role, OnValue action) {
        return new Node.Effect(body, word, role, true, (run, start, end, value) -> {
            action.accept(run, start, value);
            return end;
        });
    }

    static Node action(Node body, Consumer<Context> action) {
        requireNonNull(action);
        return onMatch(body, "(action)", Role.ACTION, (run, start, end) -> {
            action.accept(run.at(start, end));
            run.changed();
        });
    }

    /** Without an extractor, assigns the value of {@code body}. */
    static Node assign(Node body, String word, Var<?> variable, @Nullable Extractor extractor) {
        return new Node.Effect(body, word, Role.CAPTURE, extractor == null, new Capture(variable, extractor));
    }

    static Node keep(Object[] parts, boolean pick) {
        Node body = Parts.sequence(parts);
        String word = pick ? "keep pick" : "keep";
        if (parts.length > 1 && Arrays.stream(parts).anyMatch(Parser.class::isInstance)) {
            throw new GrammarException(
                    "keep is given a parser among other parts; join them with then or followedBy to keep its value, or with seq to keep what they match",
                    null);
        }
        if (Parts.isParser(parts)) {
            OnValue each = (run, start, value) -> run.collecting().keepEach(value, start);
            return onValue(
                    body,
                    word,
                    Role.KEEP,
                    pick ? each : (run, start, value) -> run.collecting().keep(value, start));
        }
        OnMatch each = (run, start, end) -> run.collecting().keepEachMatched(start, end);
        return Parts.tight(onMatch(
                body,
                word,
                Role.KEEP,
                pick ? each : (run, start, end) -> run.collecting().keepMatched(start, end)));
    }

    static Node collect(Object[] parts, String word, Collecting.Target target, @Nullable Var<?> variable) {
        Node gathered = new Node.Compute(
                Parts.sequence(parts), (run, start, end) -> run.collecting().current());
        return new Node.Collect(
                gathered, variable == null ? word : word + " " + variable, new Collecting.Gather(target, variable));
    }

    /** Replaces what {@code yielding} matches with its value. */
    static Node change(String word, Node yielding) {
        return Parts.tight(new Node.Effect(yielding, word, Role.EDIT, true, Edits::change));
    }

    static Node changeFrom(String word, Var<Mark> mark, Object replacement) {
        Operation change = (run, start, end, value) -> Edits.change(run, Edits.indexOf(run, run.get(mark)), end, value);
        return new Node.Effect(value(replacement), word + " " + mark, Role.EDIT, true, change);
    }

    static Node insertAt(Var<Mark> mark, Object inserted) {
        Operation insert = (run, start, end, value) -> Edits.insertAt(run, run.get(mark), end, value);
        return new Node.Effect(value(inserted), "insert " + mark, Role.EDIT, true, insert);
    }

    /** Returns a node that yields the value of an edit: a literal, a variable's or a parser's. */
    static Node value(Object value) {
        if (value instanceof Parser<?> parser) {
            return parser.node;
        } else if (value instanceof Var<?> variable) {
            return new Node.Compute(Node.NONE, new Extractor.Variable(variable));
        } else if (value instanceof Rule) {
            throw new GrammarException("an edit needs a value, a variable or a parser, and a rule has no value", null);
        } else if (value != null && value.getClass().isSynthetic()) {
            throw new GrammarException("an edit cannot insert a function; write change(copy(...).map(function))", null);
        }
        return Nodes.constant(Node.NONE, value);
    }
}
