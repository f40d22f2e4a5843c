package dev.thru.internal.lower;

import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.ValueExtractor;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers skipping: places the gaps, and keeps the last one out of spans and actions. */
final class GapSteps {
    private static final int DEEPEST_CALL = 50;

    private GapSteps() {}

    /** For a token that may be empty, and then must not bring the gap before it into a span. */
    static Step endingTokenUnlessEmpty(Step token) {
        return new Step.Effect(token, EffectKind.CHECK, false, (state, start, end, value) -> {
            state.tokenEnd = end == start ? state.tokenEnd : end;
            return end;
        });
    }

    /** Goes back to the end of a rule's last token, before the gap that it has skipped. */
    static Step givingBackLastGap(Step step) {
        return new Step.Effect(step, EffectKind.CONTROL, false, (state, start, end, value) -> {
            int trimmed = state.trimmed(start, end);
            if (state.observerIfAny() != null) {
                state.observer().gaveBackGap(trimmed, end);
            }
            return trimmed;
        });
    }

    /** After a jump, whatever was skipped last no longer lies behind the position. */
    static Step endTokenHere() {
        return Step.check((state, start, end, value) -> {
            state.tokenEnd = end;
            return end;
        });
    }

    /** Whether the last thing that a rule does is always to match a token. */
    static boolean endsWithToken(Node node) {
        return endsWithToken(node, new HashSet<>(), 0);
    }

    private static boolean endsWithToken(Node node, Set<RuleDefinition> entered, int calls) {
        List<Node> children = node.children();
        if (node instanceof Node.Reference ref) {
            RuleDefinition rule = ref.definition();
            return calls < DEEPEST_CALL && (!entered.add(rule) || endsWithToken(rule.body, entered, calls + 1));
        } else if (node instanceof Node.Choice) {
            return children.stream().allMatch(alternative -> endsWithToken(alternative, entered, calls));
        } else if (isToken(node)) {
            return true;
        }
        boolean plain = node instanceof Node.InOrder && !(node instanceof Node.Restoring);
        return plain && !children.isEmpty() && endsWithToken(children.get(children.size() - 1), entered, calls);
    }

    private static boolean isToken(Node node) {
        return TerminalLowering.isTerminal(node)
                || node == Node.Atom.END
                || node instanceof Node.BackReference
                || node instanceof Node.Search
                || node instanceof Node.Into
                || node instanceof Node.Sized
                || node instanceof Node.Skipping
                || (node instanceof Node.Repeat loop && setOf(loop) != null)
                || (node instanceof Node.Flagged marked && marked.flag() == Node.Flag.TOKEN);
    }

    /** Returns the set that a loop repeats, which makes it one token, or null. */
    static @Nullable Node setOf(Node.Repeat loop) {
        Node body = Nodes.withoutSourceInfo(loop.body());
        return Nodes.setIn(
                body instanceof Node.Choice block && block.alternatives().size() == 1
                        ? block.alternatives().get(0)
                        : body);
    }

    /** Shows an effect its match without the gap after it. */
    static EffectFunction trimmed(EffectFunction operation, EffectKind kind) {
        return new TrimmedOperation(operation, kind == EffectKind.EDIT);
    }

    static ValueExtractor trimmed(ValueExtractor extractor) {
        return new TrimmedExtractor(extractor);
    }

    private record TrimmedOperation(EffectFunction operation, boolean edits) implements EffectFunction {
        @Override
        public int apply(ParseState state, int start, int end, @Nullable Object value) {
            int trimmed = state.trimmed(start, end);
            int result = operation.apply(state, start, trimmed, value);
            if (edits) {
                state.tokenEnd = result;
            }
            return result < 0 ? result : result + (end - trimmed);
        }
    }

    private record TrimmedExtractor(ValueExtractor extractor) implements ValueExtractor {
        @Override
        public @Nullable Object extract(ParseState state, int start, int end) {
            return extractor.extract(state, start, state.trimmed(start, end));
        }

        @Override
        public boolean runsUserCode() {
            return true;
        }
    }
}
