package dev.thru;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.tree.Node;
import dev.thru.value.Char;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes input that a grammar is likely to match, by taking a random way through its rules. */
final class Sentences {
    private static final int LONGEST = 120;
    private static final int DEEPEST_RECURSION = 7;
    private static final String ALPHABET = "abc é😀жA";

    private final Random random;
    private final InputKind kind;
    private List<Object> elements = new ArrayList<>();
    private int written;

    private Sentences(Random random, InputKind kind) {
        this.random = random;
        this.kind = kind;
    }

    /** Returns the values of a block, or pieces of text. */
    static List<Object> of(Rule rule, InputKind kind, Random random) {
        Sentences sentences = new Sentences(random, kind);
        sentences.write(rule.node, null, 0);
        return sentences.elements;
    }

    private void write(Node node, Node gap, int depth) {
        List<Node> children = node.children();
        if (written > LONGEST || node instanceof Node.Lookahead || node == Node.FAIL) {
            return;
        } else if (node instanceof Node.Lazy lazy) {
            if (depth < DEEPEST_RECURSION) {
                write(lazy.target(), gap, depth + 1);
            }
        } else if (node instanceof Node.Choice) {
            write(children.get(random.nextInt(children.size())), gap, depth);
        } else if (node instanceof Node.Fold fold) {
            write(fold.first(), gap, depth);
            write(fold.loop(), gap, depth);
        } else if (node instanceof Node.Repeat loop) {
            for (int i = Math.min(loop.max(), loop.min() + random.nextInt(3)); i > 0; i--) {
                write(loop.body(), gap, depth);
            }
        } else if (node instanceof Node.Skipping skipping) {
            write(skipping.body(), skipping.gap(), depth);
        } else if (node instanceof Node.Into) {
            List<Object> outer = elements;
            elements = new ArrayList<>();
            write(children.get(0), gap, depth);
            outer.add(elements);
            elements = outer;
        } else if (node instanceof Node.Recover) {
            write(children.get(random.nextInt(4) == 0 ? 1 : 0), gap, depth);
        } else {
            boolean token = node instanceof Node.Flagged marked && marked.flag() == Node.Flag.TOKEN;
            children.forEach(child -> write(child, token ? null : gap, depth));
            Object element = elementFor(node);
            if (element != null) {
                elements.add(element);
                written++;
            }
            if (gap != null && (token || element != null) && random.nextBoolean()) {
                write(gap, null, 0);
            }
        }
    }

    private Object elementFor(Node node) {
        if (node instanceof Node.OneOf oneOf) {
            int[] members = ALPHABET.codePoints().filter(oneOf.set()::contains).toArray();
            return new Char(members.length == 0 ? '=' : members[random.nextInt(members.length)]);
        } else if (node instanceof Node.Test test) {
            return Stream.of("a", 1L, new Word("a"))
                    .filter(test.predicate())
                    .findFirst()
                    .orElse(null);
        } else if (node instanceof Node.Literal literal) {
            return literal.value();
        }
        return node == Node.Atom.SKIP || node instanceof Node.Dynamic
                ? (kind == InputKind.BLOCK ? "a" : new Char('a'))
                : null;
    }
}
