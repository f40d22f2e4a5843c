package dev.thru.internal.tools;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.link.LeftCallGraph;
import dev.thru.internal.tree.Capture;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.ValueExtractor;
import dev.thru.value.Char;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the slips that are easily made with tokens, gaps, bytes and values. It takes rules as they were written. */
public final class TokenTraps {
    private static final int DEEPEST = 24;
    private static final CodePointSet BLANKS = CodePointSet.of(" \t\r\n");

    /** More bytes from 128 up than this are a range that was meant as bytes. */
    private static final int MOST_ACCENTED = 16;

    private TokenTraps() {}

    /** Returns a word that ends {@code left} with no boundary, if a name can follow it in {@code right}. */
    public static Optional<String> wordRunningInto(Node left, Node right) {
        Optional<String> word = lastWord(left, 0);
        return word.isPresent()
                        && new DepthFirstWalk<>(List.of(right), TokenTraps::leadingParts)
                                .postOrder().stream()
                                        .anyMatch(node -> node instanceof Node.OneOf first
                                                && first.set().contains('e')
                                                && first.set().contains('s'))
                ? word
                : Optional.empty();
    }

    private static Optional<String> lastWord(Node node, int depth) {
        if (node instanceof Node.Literal literal && literal.value() instanceof String text) {
            return Optional.of(text)
                    .filter(word -> word.length() > 1 && word.chars().allMatch(Character::isLetter));
        }
        List<Node> parts =
                node instanceof Node.Reference reference ? List.of(reference.definition().body) : node.children();
        if (depth == DEEPEST || parts.isEmpty() || node instanceof Node.Lookahead || node instanceof Node.Skipping) {
            return Optional.empty();
        }
        return (node instanceof Node.Choice ? parts : parts.subList(parts.size() - 1, parts.size()))
                .stream().flatMap(part -> lastWord(part, depth + 1).stream()).findFirst();
    }

    private static List<Node> leadingParts(Node node) {
        if (node instanceof Node.Reference reference) {
            return List.of(reference.definition().body);
        }
        return node instanceof Node.Lookahead
                ? List.of()
                : node.children().subList(0, LeftCallGraph.leadingChildren(node));
    }

    /** Whether a token can only start with blanks that the gap before it has already taken. */
    public static boolean isEatenBy(Node gap, Node token) {
        CodePointSet first = token instanceof Node.OneOf oneOf
                ? oneOf.set()
                : token instanceof Node.Literal literal && isText(literal)
                        ? CodePointSet.of(String.valueOf(literal.value()).codePointAt(0))
                        : CodePointSet.NONE;
        return !first.equals(CodePointSet.NONE)
                && first.minus(BLANKS).equals(CodePointSet.NONE)
                && first.latin().stream().allMatch(c -> takes(gap, c, 0));
    }

    private static boolean isText(Node.Literal literal) {
        return (literal.value() instanceof String text && !text.isEmpty())
                || literal.value() instanceof Character
                || literal.value() instanceof Char;
    }

    private static boolean takes(Node gap, int blank, int depth) {
        if (gap instanceof Node.OneOf oneOf) {
            return oneOf.set().contains(blank);
        } else if (gap instanceof Node.Literal literal) {
            return isText(literal) && String.valueOf(literal.value()).equals(Character.toString(blank));
        }
        boolean open = gap instanceof Node.Choice || gap instanceof Node.Repeat || Nodes.isWrapper(gap);
        List<Node> parts = gap instanceof Node.Reference reference
                ? List.of(reference.definition().body)
                : open ? gap.children() : List.of();
        return depth < DEEPEST && parts.stream().anyMatch(part -> takes(part, blank, depth + 1));
    }

    /** Whether a set seems meant for characters that take several bytes. The complement of an ASCII set does not. */
    public static boolean isBeyondAscii(CodePointSet set) {
        BitSet high = set.latin();
        high.clear(0, 0x80);
        boolean accented = !high.isEmpty()
                && high.cardinality() <= MOST_ACCENTED
                && high.stream().allMatch(c -> Character.isLetter(c) && c != 0xFF);
        return accented || !(set.hasNoWide() || set.hasAllWide());
    }

    /** Whether a capture stands around a plain sequence with one parser in it, whose value it does not get. */
    public static boolean dropsValue(Node.Effect effect) {
        if (!(effect.operation() instanceof Capture capture)
                || capture.extractor() == null
                || !(unwrapped(effect.body()) instanceof Node.Sequence sequence)
                || sequence.result() >= 0) {
            return false;
        }
        // Copying the text of a plain capture along with more is often meant.
        boolean copies = capture.extractor() == ValueExtractor.Matched.SLICE;
        return sequence.parts().stream()
                        .map(TokenTraps::unwrapped)
                        .filter(part -> part instanceof Node.Apply
                                || part instanceof Node.WithSpan
                                || (!copies && part instanceof Node.Compute))
                        .count()
                == 1;
    }

    private static Node unwrapped(Node node) {
        Node inner = node;
        for (int depth = 0; depth < DEEPEST; depth++) {
            if (inner instanceof Node.Reference reference) {
                inner = reference.definition().body;
            } else if (inner instanceof Node.Named
                    || inner instanceof Node.SourceInfo
                    || inner instanceof Node.Flagged
                    || (inner instanceof Node.Choice && Nodes.isWrapper(inner))) {
                inner = inner.children().get(0);
            }
        }
        return inner;
    }
}
