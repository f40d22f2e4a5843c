package dev.thru.internal.lower;

import dev.thru.Location;
import dev.thru.Tracer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Nodes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a tracer of the items of a text grammar that do one thing. */
final class TracedItems {
    private static final int SEVERAL = 2;

    private TracedItems() {}

    static Step around(Step step, SourceInfo written) {
        Supplier<Location> last = written.last();
        return last == null || itemsIn(written.body()) >= SEVERAL
                ? step
                : new Step.Scope(step, new Hook(written.place().get(), last.get()));
    }

    /** Counts the innermost items. Another rule of the grammar is several, unless it is a set. */
    private static int itemsIn(Node node) {
        if (Nodes.setIn(node) != null) {
            return node instanceof SourceInfo ? 1 : 0;
        } else if (node instanceof Node.Reference reference) {
            return reference.definition().nests || isWritten(reference.definition().body) ? SEVERAL : 0;
        } else if (node instanceof Node.Dynamic || node instanceof Node.Seed) {
            return SEVERAL;
        }
        int inside = node.children().stream().mapToInt(TracedItems::itemsIn).sum();
        return node instanceof SourceInfo ? Math.max(1, inside) : inside;
    }

    private static boolean isWritten(Node node) {
        return node instanceof SourceInfo || node.children().stream().anyMatch(TracedItems::isWritten);
    }

    private record Hook(Location first, Location last) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            Tracer tracer = state.observer().tracer;
            if (tracer != null) {
                tracer.enterItem(first, last, new InputMark(state.input, start));
            }
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            ParseObserver observer = state.observer();
            if (observer.tracer != null) {
                int beforeGap = end > start ? Math.max(start, observer.gaps.getOrDefault(end, end)) : end;
                observer.tracer.exitItem(
                        new InputMark(state.input, start), end < 0 ? null : new InputMark(state.input, beforeGap));
            }
        }
    }
}
