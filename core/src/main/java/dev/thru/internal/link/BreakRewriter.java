package dev.thru.internal.link;

import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites break and reject, which end their block, into plain rules. A block is a choice with the sequences that are
 * its alternatives, or a sequence or the word alone.
 */
final class BreakRewriter {
    private BreakRewriter() {}

    static Node rewrite(Node node) {
        if (node instanceof Choice choice) {
            return rewriteRejection(choice);
        }

        List<Node> parts = parts(node);
        int at = controlWord(parts);
        if (at < 0 || node instanceof SourceInfo) {
            return node;
        }
        List<Node> kept = upToStop(parts, at);
        if (Nodes.withoutSourceInfo(parts.get(at)) == Atom.REJECT) {
            kept.add(Node.FAIL);
        }
        return new Sequence(kept, -1);
    }

    /** {@code [a | b reject | c]} is {@code [a | not [b STOP] c]}. */
    private static Node rewriteRejection(Choice choice) {
        List<Node> alternatives = choice.alternatives();
        for (int i = 0; i < alternatives.size(); i++) {
            List<Node> parts = parts(Nodes.withoutSourceInfo(alternatives.get(i)));
            int at = controlWord(parts);
            if (at >= 0 && Nodes.withoutSourceInfo(parts.get(at)) == Atom.REJECT) {
                Node unrejected =
                        new Lookahead(new Flagged(new Sequence(upToStop(parts, at), -1), Flag.REJECTED), true);
                Node rest = new Choice(alternatives.subList(i + 1, alternatives.size()));
                List<Node> rewritten = new ArrayList<>(alternatives.subList(0, i));
                rewritten.add(new Sequence(List.of(unrejected, rest), 1));
                return new Choice(rewritten);
            }
        }
        return choice;
    }

    /** A sequence that yields a value is not cut short, or it would have none. */
    private static List<Node> parts(Node node) {
        return node instanceof Sequence sequence && sequence.result() < 0 ? sequence.parts() : List.of(node);
    }

    private static int controlWord(List<Node> parts) {
        for (int i = 0; i < parts.size(); i++) {
            Node part = Nodes.withoutSourceInfo(parts.get(i));
            if (part == Atom.BREAK || part == Atom.REJECT) {
                return i;
            }
        }
        return -1;
    }

    private static List<Node> upToStop(List<Node> parts, int at) {
        List<Node> kept = new ArrayList<>(parts.subList(0, at));
        kept.add(Atom.STOP);
        return kept;
    }
}
