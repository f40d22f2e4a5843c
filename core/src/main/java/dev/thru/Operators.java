package dev.thru;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.lazy;
import static dev.thru.Rules.seq;

import dev.thru.internal.build.OperatorOverlaps;
import dev.thru.internal.build.Parts;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An operator table, made by {@link Rules#operators}. Immutable: each method returns a longer table.
 *
 * <pre>{@code
 * Parser<Double> number = some(DIGIT).asDouble();
 * Parser<Double> sum = recursive(self -> operators(choice(number, self.between("(", ")")))
 *         .left("+", 1, (a, b) -> a + b)
 *         .left("*", 2, (a, b) -> a * b)
 *         .prefix("-", 3, a -> -a)
 *         .right("^", 4, Math::pow)
 *         .build());
 * sum.parse("-(1+2)*2^3"); // -24.0
 * }</pre>
 *
 * <p>A higher precedence binds more tightly, and all operators of one precedence must be of one kind. An operator is a
 * string or any other part; of two that are made of literals and start alike, such as {@code <} and {@code <=}, the longer
 * wins.
 */
public final class Operators<T extends @Nullable Object> {
    private final Parser<T> operand;
    private final List<Operator<T>> table;

    private enum Fixity {
        PREFIX,
        POSTFIX,
        LEFT,
        RIGHT,
        NON_ASSOCIATIVE
    }

    /** {@code parser} matches the token and yields its function, which for a unary operator ignores its second argument. */
    private record Operator<T extends @Nullable Object>(
            Object token,
            int precedence,
            Fixity fixity,
            Parser<BinaryOperator<T>> parser,
            List<OperatorOverlaps.Form> forms) {
        Operator(Object token, int precedence, Fixity fixity, Parser<BinaryOperator<T>> parser) {
            this(token, precedence, fixity, parser, OperatorOverlaps.of(parser.node));
        }
    }

    /** An operator with its right operand. */
    private record Pending<T extends @Nullable Object>(BinaryOperator<T> function, T operand) {}

    Operators(Parser<T> operand) {
        this(operand, List.of());
    }

    private Operators(Parser<T> operand, List<Operator<T>> table) {
        this.operand = operand;
        this.table = table;
    }

    /**
     * Adds an operator that stands before its operand.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).prefix("-", 1, a -> -a).build().parse("--7"); // 7
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public Operators<T> prefix(Object operator, int precedence, UnaryOperator<T> function) {
        return with(operator, precedence, Fixity.PREFIX, (a, unused) -> function.apply(a));
    }

    /**
     * Adds a prefix operator that is a parser. The function gets that parser's value first.
     *
     * <pre>{@code
     * operators(copy(LETTER)).prefix(DIGIT.asInt(), 1, (n, a) -> a.repeat(n)).build().parse("3a"); // aaa
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public <O extends @Nullable Object> Operators<T> prefix(
            Parser<O> operator, int precedence, BiFunction<? super O, T, T> function) {
        return with(operator, precedence, Fixity.PREFIX, (a, own, unused) -> function.apply(own, a));
    }

    /**
     * Adds an operator that stands after its operand.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).postfix("++", 1, a -> a + 1).build().parse("7++"); // 8
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public Operators<T> postfix(Object operator, int precedence, UnaryOperator<T> function) {
        return with(operator, precedence, Fixity.POSTFIX, (a, unused) -> function.apply(a));
    }

    /**
     * Adds a postfix operator that is a parser, such as the arguments of a call. The function gets that parser's value
     * last.
     *
     * <pre>{@code
     * operators(copy(LETTER)).postfix(DIGIT.asInt(), 1, String::repeat).build().parse("a3"); // aaa
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public <O extends @Nullable Object> Operators<T> postfix(
            Parser<O> operator, int precedence, BiFunction<T, ? super O, T> function) {
        return with(operator, precedence, Fixity.POSTFIX, (a, own, unused) -> function.apply(a, own));
    }

    /**
     * Adds an infix operator that groups to the left: {@code a - b - c} is {@code (a - b) - c}.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).left("-", 1, (a, b) -> a - b).build().parse("9-3-2"); // 4
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public Operators<T> left(Object operator, int precedence, BinaryOperator<T> function) {
        return with(operator, precedence, Fixity.LEFT, function);
    }

    /**
     * Adds an operator that groups to the left and is a parser. The function gets that parser's value between the
     * operands.
     *
     * <pre>{@code
     * operators(copy(LETTER)).left(copy("+"), 1, (a, op, b) -> "(" + a + op + b + ")").build().parse("a+b+c"); // ((a+b)+c)
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public <O extends @Nullable Object> Operators<T> left(
            Parser<O> operator, int precedence, Functions.Of3<T, ? super O, T, T> function) {
        return with(operator, precedence, Fixity.LEFT, function);
    }

    /**
     * Adds an infix operator that groups to the right: {@code a ^ b ^ c} is {@code a ^ (b ^ c)}.
     *
     * <pre>{@code
     * operators(DIGIT.asDouble()).right("^", 1, Math::pow).build().parse("2^3^2"); // 512.0
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public Operators<T> right(Object operator, int precedence, BinaryOperator<T> function) {
        return with(operator, precedence, Fixity.RIGHT, function);
    }

    /**
     * Adds an operator that groups to the right and is a parser. The function gets that parser's value between the
     * operands.
     *
     * <pre>{@code
     * operators(copy(LETTER)).right(copy("="), 1, (a, op, b) -> "(" + a + op + b + ")").build().parse("a=b=c"); // (a=(b=c))
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public <O extends @Nullable Object> Operators<T> right(
            Parser<O> operator, int precedence, Functions.Of3<T, ? super O, T, T> function) {
        return with(operator, precedence, Fixity.RIGHT, function);
    }

    /**
     * Adds an infix operator that cannot be chained: {@code a < b < c} is an error.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).nonAssociative("<=>", 1, Integer::compare).build().matches("1<=>2<=>3"); // false
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public Operators<T> nonAssociative(Object operator, int precedence, BinaryOperator<T> function) {
        return with(operator, precedence, Fixity.NON_ASSOCIATIVE, function);
    }

    /**
     * Adds an operator that cannot be chained and is a parser. The function gets that parser's value between the
     * operands.
     *
     * <pre>{@code
     * operators(copy(LETTER)).nonAssociative(copy("<"), 1, (a, op, b) -> b + op + a).build().parse("a<b"); // b<a
     * }</pre>
     *
     * @throws GrammarException if another kind of operator has that precedence
     */
    public <O extends @Nullable Object> Operators<T> nonAssociative(
            Parser<O> operator, int precedence, Functions.Of3<T, ? super O, T, T> function) {
        return with(operator, precedence, Fixity.NON_ASSOCIATIVE, function);
    }

    /**
     * Returns the parser of whole expressions.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).left("+", 1, Integer::sum).build().parse("1+2"); // 3
     * }</pre>
     */
    public Parser<T> build() {
        Map<Integer, Parser<T>> levels = new HashMap<>();
        Parser<T> tighter = operand;
        TreeSet<Integer> precedences = new TreeSet<>();
        for (Operator<T> operator : table) {
            precedences.add(operator.precedence());
        }
        for (int precedence : precedences.descendingSet()) {
            tighter = level(precedence, tighter, levels);
            levels.put(precedence, tighter);
        }
        return tighter;
    }

    private Operators<T> with(Object token, int precedence, Fixity fixity, BinaryOperator<T> function) {
        return with(new Operator<>(token, precedence, fixity, new Rule(Parts.one(token)).as(function)));
    }

    private <O extends @Nullable Object> Operators<T> with(
            Parser<O> token, int precedence, Fixity fixity, Functions.Of3<T, ? super O, T, T> function) {
        return with(new Operator<T>(token, precedence, fixity, token.map(own -> (a, b) -> function.apply(a, own, b))));
    }

    private Operators<T> with(Operator<T> added) {
        for (Operator<T> other : table) {
            if (other.precedence() == added.precedence() && other.fixity() != added.fixity()) {
                throw new GrammarException(
                        "operators of precedence " + added.precedence()
                                + " are of two kinds; give one kind another precedence",
                        null);
            }
        }
        List<Operator<T>> longer = new ArrayList<>(table);
        longer.add(added);
        return new Operators<>(operand, longer);
    }

    /** Every level is a loop, so a long row of terms needs no stack. */
    private Parser<T> level(int precedence, Parser<T> tighter, Map<Integer, Parser<T>> levels) {
        List<Operator<T>> operators = new ArrayList<>();
        List<Parser<BinaryOperator<T>>> tokens = new ArrayList<>();
        for (Operator<T> other : table) {
            if (other.precedence() == precedence) {
                operators.add(other);
                tokens.add(token(other));
            }
        }
        Parser<BinaryOperator<T>> operator = either(tokens);
        Parser<T> next = orLooserPrefix(tighter, precedence, levels);
        Parser<Pending<T>> pending = seq(operator, next, Pending::new);
        BiFunction<T, Pending<T>, T> apply = (left, right) -> right.function().apply(left, right.operand());
        BiFunction<T, List<Pending<T>>, T> fromTheRight = Operators::fromTheRight;
        return switch (operators.get(0).fixity()) {
            case LEFT -> tighter.fold(pending, apply);
            case NON_ASSOCIATIVE -> new Parser<>(new Node.Fold(tighter.node, Nodes.repeat(pending.node, 0, 1), apply));
            case RIGHT ->
                new Parser<>(new Node.Fold(tighter.node, Nodes.repeat(pending.some().node, 0, 1), fromTheRight));
            case POSTFIX -> tighter.fold(operator, (value, function) -> function.apply(value, value));
            case PREFIX -> either(List.of(seq(operator.some(), next, Operators::fromTheInside), tighter));
        };
    }

    /** Lets {@code 2 ^ -1} through although the minus binds less tightly. */
    private Parser<T> orLooserPrefix(Parser<T> tighter, int precedence, Map<Integer, Parser<T>> levels) {
        List<Parser<T>> alternatives = new ArrayList<>(List.of(tighter));
        for (Operator<T> other : table) {
            if (other.fixity() == Fixity.PREFIX && other.precedence() < precedence) {
                alternatives.add(ahead(other.token()).then(lazy(() -> levels.get(other.precedence()))));
            }
        }
        return either(alternatives);
    }

    @SuppressWarnings("ReferenceEquality") // The same operator may be in the table twice.
    private Parser<BinaryOperator<T>> token(Operator<T> operator) {
        List<Node> parts = new ArrayList<>();
        for (Operator<T> other : table) {
            if (other != operator && (other.fixity() == Fixity.PREFIX) == (operator.fixity() == Fixity.PREFIX)) {
                parts.addAll(OperatorOverlaps.guards(operator.forms(), other.forms()));
            }
        }
        parts.add(operator.parser().node);
        return parts.size() == 1 ? operator.parser() : new Parser<>(new Node.Sequence(parts, parts.size() - 1));
    }

    private static <V extends @Nullable Object> Parser<V> either(List<Parser<V>> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : new Parser<>(Parts.choice(alternatives.toArray()));
    }

    private static <T extends @Nullable Object> T fromTheRight(T first, List<Pending<T>> rest) {
        T value = rest.get(rest.size() - 1).operand();
        for (int i = rest.size() - 1; i >= 0; i--) {
            value = rest.get(i)
                    .function()
                    .apply(i == 0 ? first : rest.get(i - 1).operand(), value);
        }
        return value;
    }

    private static <T extends @Nullable Object> T fromTheInside(List<BinaryOperator<T>> prefixes, T operand) {
        T value = operand;
        for (int i = prefixes.size() - 1; i >= 0; i--) {
            value = prefixes.get(i).apply(value, value);
        }
        return value;
    }
}
