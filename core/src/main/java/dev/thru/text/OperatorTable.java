package dev.thru.text;

import dev.thru.Context;
import dev.thru.Operators;
import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.internal.Access;
import dev.thru.internal.expression.Parsing;
import dev.thru.internal.expression.Suggestions;
import dev.thru.internal.run.Collecting;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Role;
import dev.thru.internal.value.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code operators term [left ["+" | "-"] prefix "-"]}, loosest level first. Inside a collect, what the operands
 * keep is grouped into one block for each operator: {@code [1 "+" ["-" 2]]}.
 */
final class OperatorTable {
    private static final List<String> KINDS = List.of("left", "right", "none", "prefix", "postfix");

    /** Stands for an operand that kept nothing. */
    private static final Object NOTHING = new Object();

    private record Tree(int start, @Nullable Object value) {}

    private OperatorTable() {}

    static Node read(Phrase phrase) {
        Operators<@Nullable Object> operators = Rules.operators(kept(phrase.operand("operators")));
        if (!(phrase.peek(0) instanceof List<?> table)) {
            throw phrase.here().mistake("operators needs a rule and then a block such as [left \"+\" left \"*\"]");
        }
        phrase.next();
        for (int i = 0; i < table.size(); i += 2) {
            String kind = Words.keyOf(table.get(i));
            if (!KINDS.contains(kind) || i + 1 == table.size()) {
                throw new Here(table, i)
                        .mistake("expected left, right, none, prefix or postfix, and then its operators");
            }
            operators = level(operators, kind, i, alternativesAt(table, i + 1, phrase.names), phrase);
        }
        BiFunction<Integer, @Nullable Object, Tree> tree = Tree::new;
        Node whole = new Node.Apply(List.of(keptSoFar(), Access.nodeOf(operators.build())), tree);
        // Outside a collect this does nothing, and so need not stop the engine from remembering the rule.
        return new Node.Effect(whole, "operators", Role.CAPTURE, true, (run, start, end, value) -> {
            if (run.collecting().isOpen() && value instanceof Tree parsed) {
                take(run.collecting(), parsed.start());
                if (parsed.value() != NOTHING) {
                    run.collecting().keep(parsed.value(), start);
                }
            }
            return end;
        });
    }

    private static List<?> alternativesAt(List<?> table, int index, Names names) {
        Object value = table.get(index);
        String key = Words.keyOf(value);
        if (!key.isEmpty() && !names.defines(key)) {
            throw new Here(table, index).mistake(Suggestions.undefined(String.valueOf(value), names.names()));
        }
        Object named = key.isEmpty() || names.isAssigned(key) ? value : names.bindings.value(key);
        return named instanceof List<?> block ? block : Collections.singletonList(value);
    }

    private static Operators<@Nullable Object> level(
            Operators<@Nullable Object> looser, String kind, int precedence, List<?> block, Phrase phrase) {
        Operators<@Nullable Object> table = looser;
        List<Integer> starts = new ArrayList<>();
        List<Node> alternatives = phrase.inside(block).alternatives(starts);
        for (int i = 0; i < alternatives.size(); i++) {
            Node node = alternatives.get(i);
            if (Nodes.bare(node) instanceof Node.Sequence sequence
                    && sequence.parts().isEmpty()) {
                throw new Here(block, starts.get(i)).mistake("an operator cannot be empty");
            }
            Object label = Parsing.unquoted(block.get(starts.get(i)));
            // Only of strings does the table know which is the longer.
            if (!(Nodes.bare(node) instanceof Node.Literal literal)) {
                table = matched(table, kind, precedence, Access.ruleOf(node).compute(OperatorTable::label));
                continue;
            }
            Object token = literal.value() instanceof String text ? text : Access.ruleOf(node);
            table = switch (kind) {
                case "left" -> table.left(token, precedence, (a, b) -> group(a, label, b));
                case "right" -> table.right(token, precedence, (a, b) -> group(a, label, b));
                case "none" -> table.nonAssociative(token, precedence, (a, b) -> group(a, label, b));
                case "prefix" -> table.prefix(token, precedence, a -> group(NOTHING, label, a));
                default -> table.postfix(token, precedence, a -> group(a, label, NOTHING));
            };
        }
        return table;
    }

    /** Adds an operator that is no literal, and so stands in the tree as what it matched. */
    private static Operators<@Nullable Object> matched(
            Operators<@Nullable Object> table, String kind, int precedence, Parser<Object> operator) {
        return switch (kind) {
            case "left" -> table.left(operator, precedence, OperatorTable::group);
            case "right" -> table.right(operator, precedence, OperatorTable::group);
            case "none" -> table.nonAssociative(operator, precedence, OperatorTable::group);
            case "prefix" -> table.prefix(operator, precedence, (label, a) -> group(NOTHING, label, a));
            default -> table.postfix(operator, precedence, (a, label) -> group(a, label, NOTHING));
        };
    }

    private static Object label(Context operator) {
        Object matched = operator.span().content();
        return matched instanceof List<?> values && values.size() == 1 ? values.get(0) : matched;
    }

    private static Object group(@Nullable Object left, @Nullable Object operator, @Nullable Object right) {
        List<@Nullable Object> group = new ArrayList<>(3);
        for (Object part : Arrays.asList(left, operator, right)) {
            if (part != NOTHING) {
                group.add(part);
            }
        }
        return group.size() == 1 ? NOTHING : group;
    }

    // The node yields what the function returns.
    @SuppressWarnings("unchecked")
    private static Parser<@Nullable Object> kept(Node operand) {
        BiFunction<Integer, Collecting, @Nullable Object> taken = (start, collecting) -> {
            List<?> values = collecting.isOpen() ? take(collecting, start) : List.of();
            return values.isEmpty() ? NOTHING : values.size() == 1 ? values.get(0) : values;
        };
        Node matched = new Node.Compute(operand, (run, start, end) -> run.collecting());
        return (Parser<@Nullable Object>) Access.parserOf(new Node.Apply(List.of(keptSoFar(), matched), taken));
    }

    private static Node keptSoFar() {
        return new Node.Compute(
                Node.NONE,
                (run, start, end) ->
                        run.collecting().isOpen() ? run.collecting().current().size() : 0);
    }

    private static List<?> take(Collecting collecting, int start) {
        List<@Nullable Object> open = collecting.current();
        List<@Nullable Object> since = open.subList(Math.min(start, open.size()), open.size());
        List<@Nullable Object> taken = new ArrayList<>(since);
        since.clear();
        return taken;
    }
}
