package dev.thru.internal.explain;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.value.Char;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tokens of a grammar: its literals, and an example of each other token, such as a name or a number. */
public final class GrammarTokens {
    private static final int DEEPEST = 40;
    private static final int MOST_SPELLINGS = 100_000;

    /** Stands for every token of some kind, which {@code name} may say. */
    public record Example(String text, @Nullable String name) {}

    private final InputKind kind;
    private final Map<String, Object> literals = new LinkedHashMap<>();
    private final Map<String, Example> examples = new LinkedHashMap<>();
    private final RuleStarts starts = new RuleStarts();
    private final List<String> symbols = new ArrayList<>();
    private final Set<String> keywords = new LinkedHashSet<>();
    private boolean skips;

    private record Visit(Node node, @Nullable String name) {}

    /** The ways to write a token, and whether those are all of them. */
    private record Spellings(List<String> texts, boolean complete) {
        static final Spellings EMPTY = new Spellings(List.of(""), true);
        static final Spellings UNKNOWN = new Spellings(List.of(), false);
    }

    public GrammarTokens(RuleDefinition start, InputKind kind) {
        this.kind = kind;
        Set<RuleDefinition> seen = new HashSet<>(Set.of(start));
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(start.body, null)));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Node node = visit.node();
            String name = node instanceof Node.Named named ? named.name() : visit.name();
            if (node instanceof Node.Reference reference && seen.add(reference.definition())) {
                pending.add(new Visit(reference.definition().body, name));
            } else if (node instanceof Node.Named named) {
                starts.addRule(named);
            }
            skips |= node instanceof Node.Skipping;
            if (!add(node, name)) {
                partsOf(node).forEach(part -> pending.add(new Visit(part, name)));
            }
        }
        if (!skips) {
            starts.clear();
        }
        for (Object literal : literals.values()) {
            if (literal instanceof String text && (InputTokens.isWordPart(text.codePointAt(0)) || text.length() > 1)) {
                (InputTokens.isWordPart(text.codePointAt(0)) ? keywords : symbols).add(text);
            }
        }
    }

    /** Leaves out gaps, what must not match, and what a recovery skips. */
    static List<Node> partsOf(Node node) {
        if (node instanceof Node.Lookahead look && look.negated()) return List.of();
        return node instanceof Node.Skipping || node instanceof Node.Recover
                ? node.children().subList(0, 1)
                : node.children();
    }

    /** Returns whether the node is a token. */
    private boolean add(Node node, @Nullable String name) {
        if (node instanceof Node.Literal literal && literal.value() != null) {
            addLiteral(literal.value());
            starts.addToken(node, List.of(literal.value()));
            return true;
        }
        boolean token = node instanceof Node.OneOf
                || (node instanceof Node.Flagged flagged && flagged.flag() == Node.Flag.TOKEN)
                || (node instanceof Node.Repeat loop && Nodes.setIn(loop.body()) != null && loop.max() > 1);
        if (!token || kind == InputKind.BLOCK) {
            return false;
        }
        Spellings spellings = spell(node, 0);
        starts.addToken(node, spellings.complete() ? spellings.texts() : List.of());
        if (spellings.complete()) {
            spellings.texts().forEach(this::addLiteral);
        } else if (!spellings.texts().isEmpty() && !spellings.texts().get(0).isEmpty()) {
            examples.putIfAbsent(
                    spellings.texts().get(0), new Example(spellings.texts().get(0), name));
        }
        // What a capture spans in a grammar without gaps may be many tokens.
        return skips || spellings.complete() || !(node instanceof Node.Flagged);
    }

    private void addLiteral(Object value) {
        Object literal = kind != InputKind.BLOCK && (value instanceof Character || value instanceof Char)
                ? value.toString()
                : value;
        if (InputUnits.length(literal) > 0) {
            literals.putIfAbsent(keyOf(literal), literal);
        }
    }

    private static String keyOf(Object literal) {
        return literal instanceof String text ? text : "\0" + MessageText.value(literal);
    }

    private Spellings spell(Node node, int depth) {
        if (depth > DEEPEST) return Spellings.UNKNOWN;
        if (node instanceof Node.Literal n)
            return n.value() instanceof byte[] || n.value() instanceof Number
                    ? Spellings.UNKNOWN
                    : new Spellings(List.of(String.valueOf(n.value())), true);
        if (node instanceof Node.OneOf n) return spellSet(n.set());
        if (node instanceof Node.Reference n)
            return n.definition().nests ? Spellings.UNKNOWN : spell(n.definition().body, depth + 1);
        if (node instanceof Node.Lookahead || node == Node.Atom.END) return Spellings.EMPTY;
        if (node == Node.Atom.SKIP) return spellSet(CodePointSet.ALL);
        if (node instanceof Node.Search n)
            return new Spellings(n.thru() ? spell(n.body(), depth + 1).texts() : List.of(""), false);
        if (node instanceof Node.Repeat n) {
            List<String> once =
                    n.min() == 0 ? List.of("") : spell(n.body(), depth + 1).texts();
            return new Spellings(
                    once.stream()
                            .limit(1)
                            .map(text -> text.repeat(Math.min(n.min(), DEEPEST)))
                            .toList(),
                    false);
        }
        if (node instanceof Node.Fold n) return inSequence(List.of(n.first(), n.loop()), depth);
        if (node instanceof Node.InOrder) return inSequence(node.children(), depth);
        if (!(node instanceof Node.Choice)) return new Spellings(List.of(""), false);
        List<String> texts = new ArrayList<>();
        boolean complete = true;
        for (Node alternative : node.children()) {
            Spellings own = spell(alternative, depth + 1);
            texts.addAll(own.texts());
            complete &= own.complete();
        }
        // The shortest example is the plainest, such as 0 among numbers.
        return complete
                ? new Spellings(texts, true)
                : new Spellings(
                        texts.stream().min(Comparator.comparingInt(String::length)).stream()
                                .toList(),
                        false);
    }

    private Spellings inSequence(List<Node> parts, int depth) {
        Spellings whole = Spellings.EMPTY;
        for (Node part : parts) {
            Spellings next = spell(part, depth + 1);
            boolean complete = whole.complete()
                    && next.complete()
                    && (long) whole.texts().size() * next.texts().size() <= MOST_SPELLINGS;
            List<String> texts = whole.texts().stream()
                    .flatMap(start -> next.texts().stream().map(start::concat))
                    .limit(complete ? MOST_SPELLINGS : 1)
                    .toList();
            whole = new Spellings(texts, complete);
        }
        return whole;
    }

    private Spellings spellSet(CodePointSet set) {
        List<Object> members = Labels.membersOfSmall(set, InputKind.TEXT);
        if (!members.isEmpty()) {
            return new Spellings(members.stream().map(Object::toString).toList(), true);
        }
        IntStream preferred = IntStream.concat("x1X".chars(), set.latin().stream());
        return new Spellings(
                preferred
                        .filter(set::contains)
                        .limit(1)
                        .mapToObj(Character::toString)
                        .toList(),
                false);
    }

    RuleStarts starts() {
        return starts;
    }

    public Collection<Object> literals() {
        return literals.values();
    }

    public boolean isLiteral(Object value) {
        return literals.containsKey(keyOf(
                kind != InputKind.BLOCK && (value instanceof Character || value instanceof Char)
                        ? value.toString()
                        : value));
    }

    public Collection<Example> examples() {
        return examples.values();
    }

    /** Returns the literals of several characters that are no words. */
    List<String> symbols() {
        return symbols;
    }

    Set<String> keywords() {
        return keywords;
    }

    public boolean skips() {
        return skips;
    }
}
