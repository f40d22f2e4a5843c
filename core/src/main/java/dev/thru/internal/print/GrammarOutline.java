package dev.thru.internal.print;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.MessageText;
import dev.thru.internal.link.Linker;
import dev.thru.internal.print.RuleSyntax.Block;
import dev.thru.internal.print.RuleSyntax.Loop;
import dev.thru.internal.print.RuleSyntax.Nonterminal;
import dev.thru.internal.print.RuleSyntax.Note;
import dev.thru.internal.print.RuleSyntax.Phrase;
import dev.thru.internal.print.RuleSyntax.Row;
import dev.thru.internal.print.RuleSyntax.Spelled;
import dev.thru.internal.print.RuleSyntax.Terminal;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.CaseScope;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Restoring;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Node.Test;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.ValueExtractor;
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

/** A grammar as named {@link RuleSyntax}, the start rule first. */
public final class GrammarOutline {
    static final String UNNAMED_START = "start";

    private final Map<RuleDefinition, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Deque<RuleDefinition> pending = new ArrayDeque<>();
    private final Map<String, RuleSyntax> rules = new LinkedHashMap<>();
    private boolean skips;

    /** What to call the parts of each rule that have no name, and those of the rule that is being outlined. */
    private final Map<RuleDefinition, String> partNames = new HashMap<>();

    private String partName = "rule";

    private GrammarOutline(List<RuleDefinition> roots) {
        skips = Linker.reachable(roots).postOrder().stream().anyMatch(definition -> skips(definition.body));
    }

    /** Returns the rules that {@code roots} reach. One that has no name of its own is given one. */
    public static Map<String, RuleSyntax> of(List<Node> roots) {
        List<RuleDefinition> linked = Linker.outline(
                roots.stream().map(GrammarOutline::withoutDefaultCase).toList());
        GrammarOutline outline = new GrammarOutline(linked);
        linked.forEach(outline::nameOf);
        while (!outline.pending.isEmpty()) {
            RuleDefinition definition = outline.pending.remove();
            outline.partName = requireNonNull(outline.partNames.get(definition));
            outline.rules.put(requireNonNull(outline.names.get(definition)), outline.syntax(definition.body));
        }
        return outline.rules;
    }

    /** Text grammars ignore case without saying so. */
    private static Node withoutDefaultCase(Node root) {
        return root instanceof CaseScope cased && cased.casing() == Casing.IGNORED_EXCEPT_IN_BYTES
                ? cased.body()
                : root;
    }

    private static boolean skips(Node node) {
        return node instanceof Skipping || node.children().stream().anyMatch(GrammarOutline::skips);
    }

    private String nameOf(RuleDefinition referred) {
        RuleDefinition definition = referred;
        Set<RuleDefinition> seen = new HashSet<>();
        while (Nodes.withoutSourceInfo(definition.body) instanceof Reference alias && seen.add(definition)) {
            definition = alias.definition();
        }
        String name = names.get(definition);
        if (name == null) {
            String wanted = definition.body instanceof Named named
                    ? LiteralSyntax.word(named.name())
                    : names.isEmpty() ? UNNAMED_START : partName;
            name = wanted;
            for (int n = taken.size(); !taken.add(name); n++) {
                name = wanted + "-" + n;
            }
            names.put(definition, name);
            partNames.put(definition, definition.body instanceof Named ? name + "-part" : partName);
            pending.add(definition);
        }
        return name;
    }

    private RuleSyntax syntax(Node node) {
        if (node instanceof Reference n) return new Nonterminal(nameOf(n.definition()));
        if (node instanceof SourceInfo n && n.spelling() != null) return spelled(n.spelling(), n.body());
        if (node instanceof Literal n)
            return new Terminal(LiteralSyntax.literal(n.value()), LiteralSyntax.label(n.value()));
        if (node instanceof OneOf n) return new Terminal(LiteralSyntax.charset(n.set()), MessageText.set(n.set()));
        if (node instanceof Test n) return new Terminal(LiteralSyntax.word(n.name()), n.name());
        if (node instanceof Atom n) return keyword(n);
        if (node instanceof Choice n) return choice(n);
        if (node instanceof Repeat n) return new Loop(loopWord(n), n.min(), n.max(), syntax(n.body()));
        if (node instanceof Fold n) return row(List.of(n.first(), n.loop()));
        if (node instanceof Search n) return phrase(n.thru() ? "thru" : "to", n.body(), true);
        if (node instanceof Lookahead n) return phrase(n.negated() ? "not" : "ahead", n.body(), true);
        if (node instanceof Into n) return phrase("into", n.body(), true);
        if (node instanceof Effect n) return effect(n);
        if (node instanceof Collect n) return phrase(n.word(), n.body(), false);
        if (node instanceof Dynamic n) return joined(List.of(syntax(n.source()), new Terminal(n.word(), n.word())));
        if (node instanceof CaseScope n) return phrase("case " + (n.casing() == Casing.EXACT), n.body(), false);
        if (node instanceof Restoring n)
            return phrase(
                    (n.local() ? "local " : "restore ")
                            + LiteralSyntax.word(n.variable().name()),
                    n.body(),
                    false);
        if (node instanceof Flagged n) return marked(n);
        if (node instanceof Skipping n)
            return phrase(
                    (n.between() ? "skipping-between " : "skipping ") + RulePrinter.operand(gap(n.gap())),
                    n.body(),
                    true);
        if (node instanceof Recover n && n.automatic()) return phrase("recovering", n.body(), false);
        if (node instanceof Recover n)
            return new Phrase("recover", syntax(n.body()), RulePrinter.operand(syntax(n.resume())), false);
        if (node instanceof Node.Sized n)
            return phrase("sized " + RulePrinter.operand(syntax(n.length())), n.body(), true);
        if (node instanceof Node.InOrder) return row(node.children());
        throw Nodes.unhandled(node);
    }

    private RuleSyntax spelled(String spelling, Node body) {
        // Drawn without them, edits and captures show what they match. The rules inside must be listed either way.
        RuleSyntax inner = syntax(body);
        if (inner instanceof Terminal terminal) {
            return new Terminal(spelling, body instanceof OneOf ? terminal.label() : spelling);
        }
        return DiagramSyntax.of(inner).equals(RuleSyntax.NOTHING) ? new Note(spelling) : new Spelled(spelling, inner);
    }

    private static RuleSyntax keyword(Atom keyword) {
        String word = keyword.name().toLowerCase(Locale.ROOT);
        return keyword == Atom.BREAK ? new Note(word) : new Terminal(word, keyword == Atom.SKIP ? "anything" : word);
    }

    private RuleSyntax choice(Choice choice) {
        return choice.alternatives().isEmpty()
                ? new Terminal("fail", "fail")
                : new Block(choice.alternatives().stream().map(this::syntax).toList());
    }

    private static String loopWord(Repeat loop) {
        if (loop.bounds() != null) {
            return loop.bounds().word();
        } else if (loop.max() == Node.UNBOUNDED && loop.min() <= 1) {
            return loop.untilFailure() ? "while" : loop.min() == 0 ? "any" : "some";
        }
        return loop.min() == 0 && loop.max() == 1
                ? "opt"
                : loop.min() == loop.max() ? "" + loop.min() : loop.min() + " " + loop.max();
    }

    private RuleSyntax effect(Effect effect) {
        String word = effect.word();
        Node body = effect.body();
        if (effect.kind() == EffectKind.EDIT) {
            return edit(word, body);
        } else if (effect.kind() == EffectKind.PRIMITIVE || effect.kind() == EffectKind.COMPARISON) {
            return new Terminal(LiteralSyntax.word(word), word);
        } else if (effect.kind() == EffectKind.FILTER && effect.usesValue()) {
            return joined(List.of(syntax(body), new Note("if (" + word + ")")));
        }
        boolean takesOperand = effect.kind() == EffectKind.KEEP || word.startsWith("copy ") || word.startsWith("set ");
        return takesOperand ? phrase(word, body, false) : joined(List.of(syntax(body), new Note(word)));
    }

    private RuleSyntax edit(String word, Node body) {
        String value = word.startsWith("remove") ? "" : valueOf(body);
        boolean matchesNothing = !word.equals("remove") && !word.equals("change");
        return matchesNothing ? new Note((word + " " + value).strip()) : new Phrase(word, syntax(body), value, false);
    }

    private static String valueOf(Node yielding) {
        if (yielding instanceof Sequence sequence && sequence.result() >= 0) {
            return valueOf(sequence.parts().get(sequence.result()));
        } else if (yielding instanceof Compute c && c.extractor() instanceof ValueExtractor.Constant constant) {
            return LiteralSyntax.value(constant.value());
        }
        return yielding instanceof Compute c && c.extractor() instanceof ValueExtractor.Variable read
                ? LiteralSyntax.word(read.variable().name())
                : "(value)";
    }

    private RuleSyntax marked(Flagged marked) {
        return switch (marked.flag()) {
            case TOKEN -> token(marked.body());
            case TIGHT, REJECTED -> syntax(marked.body());
            case QUIET -> phrase("quiet", marked.body(), false);
            case MEMOISED -> phrase("memo", marked.body(), false);
            case CUT -> new Block(List.of(joined(List.of(new Note("cut"), syntax(marked.body())))));
        };
    }

    /** Being a token means nothing where no gaps are skipped, and so nothing inside another. */
    private RuleSyntax token(Node body) {
        boolean outer = skips;
        skips = false;
        RuleSyntax inner = syntax(body);
        skips = outer;
        return outer ? new Phrase("token", inner, "", false) : inner;
    }

    /** Returns one gap, where the node is the loop over them. */
    private RuleSyntax gap(Node node) {
        Node inner = node instanceof Reference ref ? ref.definition().body : node;

        return syntax(inner instanceof Repeat loop ? loop.body() : node);
    }

    private RuleSyntax phrase(String word, Node body, boolean matters) {
        return new Phrase(word, syntax(body), "", matters);
    }

    private RuleSyntax row(List<Node> parts) {
        return joined(parts.stream().map(this::syntax).toList());
    }

    private static RuleSyntax joined(List<RuleSyntax> parts) {
        List<RuleSyntax> items = new ArrayList<>();
        for (RuleSyntax part : parts) {
            items.addAll(part instanceof Row row && !RulePrinter.endsEarly(row) ? row.items() : List.of(part));
        }
        return items.size() == 1 && !RulePrinter.endsEarly(new Row(items)) ? items.get(0) : new Row(items);
    }
}
