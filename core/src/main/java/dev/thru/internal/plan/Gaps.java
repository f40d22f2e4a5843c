package dev.thru.internal.plan;

import dev.thru.internal.run.Run;
import dev.thru.internal.tree.Definition;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the gaps of {@code skipping} go, and how rules that look at their own extent leave out the last one. */
final class Gaps {
    private static final int DEEPEST_CALL = 50;

    private Gaps() {}

    /** For a token that may be empty, and then must not bring the gap before it into a span. */
    static Step endingTokenUnlessEmpty(Step token) {
        return new Step.Effect(token, Role.CHECK, false, (run, start, end, value) -> {
            run.tokenEnd = end == start ? run.tokenEnd : end;
            return end;
        });
    }

    /** After a jump, whatever was skipped last no longer lies behind the position. */
    static Step endTokenHere() {
        return Step.check((run, start, end, value) -> {
            run.tokenEnd = end;
            return end;
        });
    }

    /** Whether the last thing that a rule does is always to match a token. */
    static boolean endsWithToken(Node node) {
        return endsWithToken(node, new HashSet<>(), 0);
    }

    private static boolean endsWithToken(Node node, Set<Definition> entered, int calls) {
        List<Node> children = Nodes.children(node);
        if (node instanceof Node.Ref ref) {
            Definition rule = ref.definition();
            return calls < DEEPEST_CALL && (!entered.add(rule) || endsWithToken(rule.body(), entered, calls + 1));
        } else if (node instanceof Node.Choice) {
            return children.stream().allMatch(alternative -> endsWithToken(alternative, entered, calls));
        } else if (isToken(node)) {
            return true;
        }
        boolean plain = Nodes.matchesChildrenInOrder(node) && !(node instanceof Node.Restoring);
        return plain && !children.isEmpty() && endsWithToken(children.get(children.size() - 1), entered, calls);
    }

    private static boolean isToken(Node node) {
        return Terminals.isTerminal(node)
                || node == Node.Keyword.END
                || node instanceof Node.BackReference
                || node instanceof Node.Search
                || node instanceof Node.Into
                || node instanceof Node.Skipping
                || (node instanceof Node.Repeat loop && setOf(loop) != null)
                || (node instanceof Node.Marked marked && marked.trait() == Node.Trait.TOKEN);
    }

    /** Returns the set that a loop repeats, which makes it one token, or null. */
    static @Nullable Node setOf(Node.Repeat loop) {
        Node body = Nodes.bare(loop.body());
        return Nodes.setIn(
                body instanceof Node.Choice block && block.alternatives().size() == 1
                        ? block.alternatives().get(0)
                        : body);
    }

    /** Shows an effect its match without the gap after it. */
    static Operation trimmed(Operation operation, Role role) {
        return new TrimmedOperation(operation, role == Role.EDIT);
    }

    static Extractor trimmed(Extractor extractor) {
        return new TrimmedExtractor(extractor);
    }

    private record TrimmedOperation(Operation operation, boolean edits) implements Operation {
        @Override
        public int apply(Run run, int start, int end, @Nullable Object value) {
            int trimmed = run.trimmed(start, end);
            int result = operation.apply(run, start, trimmed, value);
            if (edits) {
                run.tokenEnd = result;
            }
            return result < 0 ? result : result + (end - trimmed);
        }
    }

    record TrimmedExtractor(Extractor extractor) implements Extractor {
        @Override
        public @Nullable Object extract(Run run, int start, int end) {
            return extractor.extract(run, start, run.trimmed(start, end));
        }
    }
}
