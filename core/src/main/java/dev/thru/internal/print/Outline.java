package dev.thru.internal.print;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Spelling;
import dev.thru.internal.print.Syntax.Block;
import dev.thru.internal.print.Syntax.Loop;
import dev.thru.internal.print.Syntax.Note;
import dev.thru.internal.print.Syntax.Phrase;
import dev.thru.internal.print.Syntax.Reference;
import dev.thru.internal.print.Syntax.Row;
import dev.thru.internal.print.Syntax.Spelled;
import dev.thru.internal.print.Syntax.Terminal;
import dev.thru.internal.tree.Definition;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Linker;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Cased;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Keyword;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Look;
import dev.thru.internal.tree.Node.Marked;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Restoring;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.Test;
import dev.thru.internal.tree.Node.Written;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A grammar as named {@link Syntax}, the start rule first. */
public final class Outline {
    static final String UNNAMED_START = "start";

    private final Map<Definition, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Deque<Definition> pending = new ArrayDeque<>();
    private final Map<String, Syntax> rules = new LinkedHashMap<>();
    private boolean skips;

    private Outline(List<Definition> roots) {
        skips = Linker.reachable(roots).postOrder().stream().anyMatch(definition -> skips(definition.body()));
    }

    /** Returns the rules that {@code roots} reach. One that has no name of its own is given one. */
    public static Map<String, Syntax> of(List<Node> roots) {
        List<Definition> linked =
                Linker.outline(roots.stream().map(Outline::withoutDefaultCase).toList());
        Outline outline = new Outline(linked);
        linked.forEach(outline::nameOf);
        while (!outline.pending.isEmpty()) {
            Definition definition = outline.pending.remove();
            outline.rules.put(requireNonNull(outline.names.get(definition)), outline.syntax(definition.body()));
        }
        return outline.rules;
    }

    /** Text grammars ignore case without saying so. */
    private static Node withoutDefaultCase(Node root) {
        return root instanceof Cased cased && cased.casing() == Casing.IGNORED_EXCEPT_IN_BYTES ? cased.body() : root;
    }

    private static boolean skips(Node node) {
        return node instanceof Skipping || Nodes.children(node).stream().anyMatch(Outline::skips);
    }

    private String nameOf(Definition referred) {
        Definition definition = referred;
        Set<Definition> seen = new HashSet<>();
        while (Nodes.bare(definition.body()) instanceof Ref alias && seen.add(definition)) {
            definition = alias.definition();
        }
        String name = names.get(definition);
        if (name == null) {
            String wanted = definition.body() instanceof Named named
                    ? Spellings.word(named.name())
                    : names.isEmpty() ? UNNAMED_START : "rule";
            name = wanted;
            for (int n = taken.size(); !taken.add(name); n++) {
                name = wanted + "-" + n;
            }
            names.put(definition, name);
            pending.add(definition);
        }
        return name;
    }

    private Syntax syntax(Node node) {
        if (node instanceof Ref n) return new Reference(nameOf(n.definition()));
        if (node instanceof Written n && n.spelling() != null) return spelled(n.spelling(), n.body());
        if (node instanceof Literal n) return new Terminal(Spellings.literal(n.value()), Spellings.label(n.value()));
        if (node instanceof OneOf n) return new Terminal(Spellings.charset(n.set()), Spelling.set(n.set()));
        if (node instanceof Test n) return new Terminal(Spellings.word(n.name()), n.name());
        if (node instanceof Keyword n) return keyword(n);
        if (node instanceof Choice n) return choice(n);
        if (node instanceof Repeat n) return new Loop(loopWord(n), n.min(), n.max(), syntax(n.body()));
        if (node instanceof Fold n) return row(List.of(n.first(), n.loop()));
        if (node instanceof Search n) return phrase(n.thru() ? "thru" : "to", n.body(), true);
        if (node instanceof Look n) return phrase(n.negated() ? "not" : "ahead", n.body(), true);
        if (node instanceof Into n) return phrase("into", n.body(), true);
        if (node instanceof Effect n) return effect(n);
        if (node instanceof Collect n) return phrase(n.word(), n.body(), false);
        if (node instanceof Dynamic n) return joined(List.of(syntax(n.source()), new Terminal(n.word(), n.word())));
        if (node instanceof Cased n) return phrase("case " + (n.casing() == Casing.EXACT), n.body(), false);
        if (node instanceof Restoring n)
            return phrase("restore " + Spellings.word(n.variable().name()), n.body(), false);
        if (node instanceof Marked n) return marked(n);
        if (node instanceof Skipping n) return phrase("skipping " + RulePrinter.operand(gap(n.gap())), n.body(), true);
        if (node instanceof Recover n)
            return new Phrase("recover", syntax(n.body()), RulePrinter.operand(syntax(n.resume())), false);
        return row(Nodes.children(node));
    }

    private Syntax spelled(String spelling, Node body) {
        // Drawn without them, edits and captures show what they match. The rules inside must be listed either way.
        Syntax inner = syntax(body);
        if (inner instanceof Terminal terminal) {
            return new Terminal(spelling, body instanceof OneOf ? terminal.label() : spelling);
        }
        return Drawable.of(inner).equals(Syntax.NOTHING) ? new Note(spelling) : new Spelled(spelling, inner);
    }

    private static Syntax keyword(Keyword keyword) {
        String word = keyword.name().toLowerCase(Locale.ROOT);
        return keyword == Keyword.BREAK
                ? new Note(word)
                : new Terminal(word, keyword == Keyword.SKIP ? "anything" : word);
    }

    private Syntax choice(Choice choice) {
        return choice.alternatives().isEmpty()
                ? new Terminal("fail", "fail")
                : new Block(choice.alternatives().stream().map(this::syntax).toList());
    }

    private static String loopWord(Repeat loop) {
        if (loop.counter() != null) {
            return loop.counter().word();
        } else if (loop.max() == Node.UNBOUNDED && loop.min() <= 1) {
            return loop.untilFailure() ? "while" : loop.min() == 0 ? "any" : "some";
        }
        return loop.min() == 0 && loop.max() == 1
                ? "opt"
                : loop.min() == loop.max() ? "" + loop.min() : loop.min() + " " + loop.max();
    }

    private Syntax effect(Effect effect) {
        String word = effect.word();
        Node body = effect.body();
        if (effect.role() == Role.EDIT) {
            return edit(word, body);
        } else if (effect.role() == Role.PRIMITIVE || effect.role() == Role.COMPARISON) {
            return new Terminal(Spellings.word(word), word);
        } else if (effect.role() == Role.FILTER && effect.usesValue()) {
            return joined(List.of(syntax(body), new Note("if (" + word + ")")));
        }
        boolean takesOperand = effect.role() == Role.KEEP || word.startsWith("copy ") || word.startsWith("set ");
        return takesOperand ? phrase(word, body, false) : joined(List.of(syntax(body), new Note(word)));
    }

    private Syntax edit(String word, Node body) {
        String value = word.startsWith("remove") ? "" : valueOf(body);
        boolean matchesNothing = !word.equals("remove") && !word.equals("change");
        return matchesNothing ? new Note((word + " " + value).strip()) : new Phrase(word, syntax(body), value, false);
    }

    private static String valueOf(Node yielding) {
        if (yielding instanceof Sequence sequence && sequence.result() >= 0) {
            return valueOf(sequence.parts().get(sequence.result()));
        } else if (yielding instanceof Compute c && c.extractor() instanceof Extractor.Constant constant) {
            return Spellings.value(constant.value());
        }
        return yielding instanceof Compute c && c.extractor() instanceof Extractor.Variable read
                ? Spellings.word(read.variable().name())
                : "(value)";
    }

    private Syntax marked(Marked marked) {
        return switch (marked.trait()) {
            case TOKEN -> token(marked.body());
            case TIGHT, REJECTED -> syntax(marked.body());
            case QUIET -> phrase("quiet", marked.body(), false);
            case MEMOISED -> phrase("memo", marked.body(), false);
            case CUT -> new Block(List.of(joined(List.of(new Note("cut"), syntax(marked.body())))));
        };
    }

    /** Being a token means nothing where no gaps are skipped, and so nothing inside another. */
    private Syntax token(Node body) {
        boolean outer = skips;
        skips = false;
        Syntax inner = syntax(body);
        skips = outer;
        return outer ? new Phrase("token", inner, "", false) : inner;
    }

    /** Returns one gap, where the node is the loop over them. */
    private Syntax gap(Node node) {
        Node inner = node instanceof Ref ref ? ref.definition().body() : node;

        return syntax(inner instanceof Repeat loop ? loop.body() : node);
    }

    private Syntax phrase(String word, Node body, boolean matters) {
        return new Phrase(word, syntax(body), "", matters);
    }

    private Syntax row(List<Node> parts) {
        return joined(parts.stream().map(this::syntax).toList());
    }

    private static Syntax joined(List<Syntax> parts) {
        List<Syntax> items = new ArrayList<>();
        for (Syntax part : parts) {
            items.addAll(part instanceof Row row && !RulePrinter.endsEarly(row) ? row.items() : List.of(part));
        }
        return items.size() == 1 && !RulePrinter.endsEarly(new Row(items)) ? items.get(0) : new Row(items);
    }
}
