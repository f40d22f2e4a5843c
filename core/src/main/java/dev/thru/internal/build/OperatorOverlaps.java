package dev.thru.internal.build;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.value.Char;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Lets the longer of two operators that start alike win, by looking at the literals that each is made of. */
public final class OperatorOverlaps {
    private static final int MOST_FORMS = 256;
    private static final int LARGEST_SET = 16;
    private static final int DEEPEST = 24;

    /** One way to write an operator: its text, and a rule without effects that matches just that. */
    public record Form(String text, Node rule) {
        boolean lengthens(Form shorter) {
            return text.length() > shorter.text.length()
                    && text.regionMatches(true, 0, shorter.text, 0, shorter.text.length());
        }
    }

    private OperatorOverlaps() {}

    /** Returns no form for what is not made of literals. */
    public static List<Form> of(Node operator) {
        List<Form> forms = new ArrayList<>();
        for (Form form : forms(operator, 0)) {
            if (!form.text().isEmpty()) {
                forms.add(form);
            }
        }
        return forms;
    }

    /** Returns look-aheads that fail where one of the {@code others} stands that is longer than the operator there. */
    public static List<Node> guards(List<Form> own, List<Form> others) {
        List<Node> guards = new ArrayList<>();
        for (Form other : others) {
            List<Node> parts = new ArrayList<>();
            boolean longer = false;
            for (Form form : own) {
                longer |= other.lengthens(form);
                if (form.lengthens(other) || form.text().equals(other.text())) {
                    parts.add(new Node.Lookahead(form.rule(), true));
                }
            }
            if (longer) {
                parts.add(other.rule());
                guards.add(new Node.Lookahead(new Node.Sequence(parts, -1), true));
            }
        }
        return guards;
    }

    private static List<Form> forms(Node node, int depth) {
        List<Form> forms = new ArrayList<>();
        List<Node> children = node.children();
        if (depth == DEEPEST) {
            return forms;
        } else if (node instanceof Node.Literal literal) {
            Object value = literal.value();
            boolean text = value instanceof String || value instanceof Character || value instanceof Char;
            return text ? List.of(new Form(String.valueOf(value), node)) : forms;
        } else if (node instanceof Node.OneOf oneOf) {
            BitSet members = oneOf.set().latin();
            if (oneOf.set().hasNoWide() && members.cardinality() <= LARGEST_SET) {
                members.stream()
                        .forEach(c -> forms.add(new Form(Character.toString(c), new Node.OneOf(CodePointSet.of(c)))));
            }
        } else if (node instanceof Node.Lookahead && onlyReads(node, depth)) {
            forms.add(new Form("", node));
        } else if (node instanceof Node.Choice) {
            for (Node child : children) {
                forms.addAll(forms(child, depth + 1));
            }
        } else if (node instanceof Node.CaseScope || (node instanceof Node.Flagged m && m.flag() == Node.Flag.TOKEN)) {
            for (Form form : forms(children.get(0), depth + 1)) {
                forms.add(new Form(form.text(), node.withChildren(List.of(form.rule()))));
            }
        } else if (node instanceof Node.InOrder
                && !(node instanceof Node.Effect effect && effect.kind().mayFail())) {
            return inSequence(children, depth);
        }
        return forms;
    }

    private static List<Form> inSequence(List<Node> parts, int depth) {
        List<Form> forms = List.of(new Form("", Node.NONE));
        for (Node part : parts) {
            List<Form> longer = new ArrayList<>();
            for (Form next : forms(part, depth + 1)) {
                for (Form form : forms) {
                    longer.add(new Form(form.text() + next.text(), Nodes.sequence(form.rule(), next.rule())));
                }
            }
            forms = longer.size() > MOST_FORMS ? List.of() : longer;
        }
        return forms;
    }

    private static boolean onlyReads(Node node, int depth) {
        boolean plain = node instanceof Node.Literal
                || node instanceof Node.OneOf
                || node instanceof Node.Lookahead
                || node instanceof Node.Choice
                || node instanceof Node.Sequence
                || node instanceof Node.Named
                || node instanceof Node.SourceInfo
                || node instanceof Node.Flagged
                || (node instanceof Node.Effect effect && effect.kind() == EffectKind.COMPARISON)
                || node == Node.Atom.END;
        for (Node child : node.children()) {
            plain = plain && depth < DEEPEST && onlyReads(child, depth + 1);
        }
        return plain;
    }
}
