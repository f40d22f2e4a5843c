package dev.thru.internal.grammar;

import dev.thru.Context;
import dev.thru.Operators;
import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.expression.ExpressionCompiler;
import dev.thru.internal.expression.Suggestions;
import dev.thru.internal.state.CollectStack;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.value.WordNames;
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
final class OperatorTableParser {
    private static final List<String> KINDS = List.of("left", "right", "none", "prefix", "postfix");

    /** Stands for an operand that kept nothing. */
    private static final Object NOTHING = new Object();

    private record Tree(int start, @Nullable Object value) {}

    private OperatorTableParser() {}

    static Node read(RuleBlockParser parser) {
        Operators<@Nullable Object> operators = Rules.operators(kept(parser.operand("operators")));
        if (!(parser.peek(0) instanceof List<?> table)) {
            throw parser.position().error("operators needs a rule and then a block such as [left \"+\" left \"*\"]");
        }
        parser.next();
        for (int i = 0; i < table.size(); i += 2) {
            String kind = WordNames.keyOf(table.get(i));
            if (!KINDS.contains(kind) || i + 1 == table.size()) {
                throw new GrammarPosition(table, i)
                        .error("expected left, right, none, prefix or postfix, and then its operators");
            }
            operators = level(operators, kind, i, alternativesAt(table, i + 1, parser.symbols), parser);
        }
        BiFunction<Integer, @Nullable Object, Tree> tree = Tree::new;
        Node whole = new Node.Apply(List.of(keptSoFar(), RuleAccess.nodeOf(operators.build())), tree);
        // Outside a collect this does nothing, and so need not stop the engine from remembering the rule.
        return new Node.Effect(whole, "operators", EffectKind.CAPTURE, true, (state, start, end, value) -> {
            if (state.collectStack().isOpen() && value instanceof Tree parsed) {
                take(state.collectStack(), parsed.start());
                if (parsed.value() != NOTHING) {
                    state.collectStack().keep(parsed.value(), start);
                }
            }
            return end;
        });
    }

    private static List<?> alternativesAt(List<?> table, int index, GrammarSymbols symbols) {
        Object value = table.get(index);
        String key = WordNames.keyOf(value);
        if (!key.isEmpty() && !symbols.defines(key)) {
            throw new GrammarPosition(table, index)
                    .error(Suggestions.undefined(String.valueOf(value), symbols.names()));
        }
        Object named = key.isEmpty() || symbols.isAssigned(key) ? value : symbols.bindings.value(key);
        return named instanceof List<?> block ? block : Collections.singletonList(value);
    }

    private static Operators<@Nullable Object> level(
            Operators<@Nullable Object> looser, String kind, int precedence, List<?> block, RuleBlockParser parser) {
        Operators<@Nullable Object> table = looser;
        List<Integer> starts = new ArrayList<>();
        List<Node> alternatives = parser.inside(block).alternatives(starts);
        for (int i = 0; i < alternatives.size(); i++) {
            Node node = alternatives.get(i);
            if (Nodes.withoutSourceInfo(node) instanceof Node.Sequence sequence
                    && sequence.parts().isEmpty()) {
                throw new GrammarPosition(block, starts.get(i)).error("an operator cannot be empty");
            }
            Object label = ExpressionCompiler.unquoted(block.get(starts.get(i)));
            // Only of strings does the table know which is the longer.
            if (!(Nodes.withoutSourceInfo(node) instanceof Node.Literal literal)) {
                table = matched(table, kind, precedence, RuleAccess.ruleOf(node).compute(OperatorTableParser::label));
                continue;
            }
            Object token = literal.value() instanceof String text ? text : RuleAccess.ruleOf(node);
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
            case "left" -> table.left(operator, precedence, OperatorTableParser::group);
            case "right" -> table.right(operator, precedence, OperatorTableParser::group);
            case "none" -> table.nonAssociative(operator, precedence, OperatorTableParser::group);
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
        BiFunction<Integer, CollectStack, @Nullable Object> taken = (start, collects) -> {
            List<?> values = collects.isOpen() ? take(collects, start) : List.of();
            return values.isEmpty() ? NOTHING : values.size() == 1 ? values.get(0) : values;
        };
        Node matched = new Node.Compute(operand, (state, start, end) -> state.collectStack());
        return (Parser<@Nullable Object>) RuleAccess.parserOf(new Node.Apply(List.of(keptSoFar(), matched), taken));
    }

    private static Node keptSoFar() {
        return new Node.Compute(
                Node.NONE,
                (state, start, end) -> state.collectStack().isOpen()
                        ? state.collectStack().current().size()
                        : 0);
    }

    private static List<?> take(CollectStack collects, int start) {
        List<@Nullable Object> open = collects.current();
        List<@Nullable Object> since = open.subList(Math.min(start, open.size()), open.size());
        List<@Nullable Object> taken = new ArrayList<>(since);
        since.clear();
        return taken;
    }
}
