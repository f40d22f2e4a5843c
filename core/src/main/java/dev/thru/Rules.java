package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.build.EditNodes;
import dev.thru.internal.build.EffectNodes;
import dev.thru.internal.build.FoldNodes;
import dev.thru.internal.build.Parts;
import dev.thru.internal.build.ReferenceNodes;
import dev.thru.internal.build.SpanNodes;
import dev.thru.internal.build.TerminalNodes;
import dev.thru.internal.build.UnicodeCategories;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.state.CollectStack.Target;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.ValueExtractor;
import dev.thru.value.Char;
import dev.thru.value.Series;
import dev.thru.value.Word;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The combinators from which grammars are built. Import them statically.
 *
 * <pre>{@code
 * Parser<String> title = thru("<title>").then(copy(to("</title>")));
 * title.matchPrefix("<html><title>Home</title>").value(); // Home
 * }</pre>
 *
 * <p>Where a combinator takes <em>parts</em>, it matches them in sequence, and each is one of:
 *
 * <ul>
 *   <li>a {@link Rule};
 *   <li>a string, character or {@code byte[]}, which matches itself;
 *   <li>a {@code Class}, which matches one value of that class in a list;
 *   <li>a {@link Var}, which matches the literal or rule that it holds when it is reached.
 * </ul>
 *
 * <p>Any other part makes the combinator throw a {@link GrammarException}. Actions, captures, keeps and edits happen
 * as soon as they are reached, and backtracking does not undo them. An exception from your own code ends the match, as
 * the cause of an {@link ActionException}.
 */
public final class Rules {
    /**
     * Matches any one element: a code point, a byte or a value of a list.
     *
     * <pre>{@code
     * seq("a", SKIP, "c").matches("abc"); // true
     * }</pre>
     */
    public static final Rule SKIP = new Rule(Node.Atom.SKIP);

    /**
     * Matches at the end of the input, without moving.
     *
     * <pre>{@code
     * seq("a", END).matchPrefix("ab").matched(); // false
     * }</pre>
     */
    public static final Rule END = new Rule(Node.Atom.END);

    /**
     * Always matches, without moving.
     *
     * <pre>{@code
     * choice("a", NONE).matches(""); // true
     * }</pre>
     */
    public static final Rule NONE = new Rule(Node.NONE);

    /**
     * Never matches.
     *
     * <pre>{@code
     * choice(seq("a", FAIL), "ab").matches("ab"); // true
     * }</pre>
     */
    public static final Rule FAIL = new Rule(Node.FAIL);

    /**
     * Leaves a loop: the sequence that it stands in matches at once, and the nearest loop makes no further pass.
     *
     * <pre>{@code
     * copy(any(choice(seq(";", BREAK), SKIP))).matchPrefix("a;b").value(); // a;
     * }</pre>
     */
    public static final Rule BREAK = new Rule(Node.Atom.BREAK);

    /**
     * Fails the sequence that it stands in, and the choice around that without trying its other alternatives. The
     * nearest loop makes no further pass.
     *
     * <pre>{@code
     * choice(seq("a", REJECT), "a").matches("a"); // false
     * }</pre>
     */
    public static final Rule REJECT = new Rule(Node.Atom.REJECT);

    /** {@code 0} to {@code 9}. */
    public static final CharSet DIGIT = range('0', '9').named("digit");

    /** {@code 0} to {@code 9}, and {@code a} to {@code f} in either case. */
    public static final CharSet HEX_DIGIT =
            DIGIT.union(range('a', 'f')).union(range('A', 'F')).named("hex digit");

    /** Any Unicode letter. */
    public static final CharSet LETTER = charset("letter", Character::isLetter);

    /** Space, tab, line feed or carriage return. */
    public static final CharSet WHITESPACE = charset(" \t\n\r").named("whitespace");

    private Rules() {}

    // Literals and sets

    /**
     * Matches the text. Use it to call a method on a literal; as a part of another rule, a plain string will do.
     *
     * <pre>{@code
     * literal("yes").ignoreCase().matches("YES"); // true
     * }</pre>
     */
    public static Rule literal(String text) {
        return new Rule(Parts.one(text));
    }

    /**
     * Matches one value of a list that equals {@code value}. In bytes, it matches the byte with that number.
     *
     * <pre>{@code
     * seq(quote(1), quote(2)).matches(List.of(1, 2)); // true
     * }</pre>
     */
    public static Rule quote(@Nullable Object value) {
        return new Rule(new Node.Literal(value));
    }

    /**
     * Matches a {@link Word} with this name in a list of values.
     *
     * <pre>{@code
     * word("stop").matches(List.of(new Word("stop"))); // true
     * }</pre>
     */
    public static Rule word(String name) {
        return quote(new Word(name));
    }

    /**
     * Matches the {@link Word} that one of the constants prints as, and yields that constant.
     *
     * <pre>{@code
     * wordFor(DayOfWeek.values()).parse(List.of(new Word("MONDAY"))); // MONDAY
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <T> Parser<T> wordFor(T[] constants) {
        return new Parser<>(TerminalNodes.wordFor(constants));
    }

    /**
     * Matches and yields one value of a list that is of the type and passes the test. Errors say that {@code name} was
     * expected.
     *
     * <pre>{@code
     * value("an even number", Integer.class, n -> n % 2 == 0).parse(List.of(4)); // 4
     * }</pre>
     */
    public static <T> Parser<T> value(String name, Class<T> type, Predicate<? super T> test) {
        return new Parser<>(TerminalNodes.value(name, type, test));
    }

    /**
     * Matches any one of the characters.
     *
     * <pre>{@code
     * some(charset("+-")).matches("-+-"); // true
     * }</pre>
     */
    public static CharSet charset(String members) {
        return new CharSet(CodePointSet.of(members));
    }

    /**
     * Matches one code point that passes the test, which must always give the same answer for it. Errors say that
     * {@code name} was expected.
     *
     * <pre>{@code
     * charset("a capital", Character::isUpperCase).matches("É"); // true
     * }</pre>
     */
    public static CharSet charset(String name, IntPredicate test) {
        return new CharSet(CodePointSet.where(test)).named(name);
    }

    /**
     * Matches one code point or byte from {@code first} to {@code last}, both included.
     *
     * <pre>{@code
     * some(range('a', 'f')).matches("cafe"); // true
     * }</pre>
     *
     * @throws GrammarException if the range is reversed, or goes outside Unicode
     */
    public static CharSet range(int first, int last) {
        return new CharSet(TerminalNodes.range(first, last));
    }

    /**
     * Matches one element that is in any of the sets. A string stands for the set of its characters.
     *
     * <pre>{@code
     * some(union(LETTER, DIGIT, "_$")).matches("a_1"); // true
     * }</pre>
     *
     * @throws GrammarException if one is neither a {@link CharSet} nor a string
     * @since 0.2.0
     */
    public static CharSet union(Object... sets) {
        return TerminalNodes.union(sets);
    }

    /**
     * Matches one code point of a Unicode general category, such as {@code "Lu"} or {@code "L"}.
     *
     * <pre>{@code
     * category("Sc").matches("€"); // true
     * }</pre>
     *
     * @throws GrammarException if there is no such category
     */
    public static CharSet category(String name) {
        return new CharSet(UnicodeCategories.named(name)).named("category " + name);
    }

    // Sequences and choices

    /**
     * Matches the parts one after another. It yields no value, even if some parts are parsers.
     *
     * <pre>{@code
     * seq(some(DIGIT), "px").matches("12px"); // true
     * }</pre>
     */
    public static Rule seq(Object... parts) {
        return new Rule(new Node.Sequence(Parts.all(parts), -1));
    }

    /**
     * Matches two parsers one after another, and yields the function of their values.
     *
     * <pre>{@code
     * record Length(int amount, String unit) {}
     * seq(some(DIGIT).asInt(), copy(some(LETTER)), Length::new).parse("12px"); // Length[amount=12, unit=px]
     * }</pre>
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Parser<R> seq(
            Parser<A> a, Parser<B> b, BiFunction<? super A, ? super B, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b), requireNonNull(function)));
    }

    /**
     * Matches three parsers one after another, and yields the function of their values.
     *
     * <pre>{@code
     * Parser<Integer> digit = DIGIT.asInt();
     * seq(digit, digit, digit, (a, b, c) -> a + b + c).parse("123"); // 6
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> seq(
                    Parser<A> a, Parser<B> b, Parser<C> c, Functions.Of3<? super A, ? super B, ? super C, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b, c), requireNonNull(function)));
    }

    /**
     * Matches four parsers one after another, and yields the function of their values.
     *
     * <pre>{@code
     * Parser<Integer> digit = DIGIT.asInt();
     * seq(digit, digit, digit, digit, (a, b, c, d) -> a + b + c + d).parse("1234"); // 10
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> seq(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Parser<D> d,
                    Functions.Of4<? super A, ? super B, ? super C, ? super D, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b, c, d), requireNonNull(function)));
    }

    /**
     * Matches five parsers one after another, and yields the function of their values.
     *
     * <pre>{@code
     * Parser<Integer> n = DIGIT.asInt();
     * seq(n, n, n, n, n, (a, b, c, d, e) -> a + b + c + d + e).parse("12345"); // 15
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> seq(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Parser<D> d,
                    Parser<E> e,
                    Functions.Of5<? super A, ? super B, ? super C, ? super D, ? super E, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b, c, d, e), requireNonNull(function)));
    }

    /**
     * Matches six parsers one after another, and yields the function of their values. For more, nest one in another.
     *
     * <pre>{@code
     * Parser<Integer> n = DIGIT.asInt();
     * seq(n, n, n, n, n, n, (a, b, c, d, e, f) -> a + b + c + d + e + f).parse("123456"); // 21
     * }</pre>
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    F extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> seq(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Parser<D> d,
                    Parser<E> e,
                    Parser<F> f,
                    Functions.Of6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b, c, d, e, f), requireNonNull(function)));
    }

    /**
     * Matches two parsers one after another, and yields the function of their values and the span of them all.
     *
     * <pre>{@code
     * Parser<Integer> d = DIGIT.asInt();
     * spanned(d, d, (v, w, span) -> span.text()).parse("12"); // 12
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
            Parser<R> spanned(Parser<A> a, Parser<B> b, Functions.Of3<? super A, ? super B, Span, R> function) {
        requireNonNull(function);
        return SpanNodes.applied(seq(a, b, (v, w) -> span -> function.apply(v, w, span)));
    }

    /**
     * Matches three parsers one after another, and yields the function of their values and the span of them all.
     *
     * <pre>{@code
     * Parser<Integer> d = DIGIT.asInt();
     * spanned(d, d, d, (v, w, x, span) -> span.text()).parse("123"); // 123
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> spanned(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Functions.Of4<? super A, ? super B, ? super C, Span, R> function) {
        requireNonNull(function);
        return SpanNodes.applied(seq(a, b, c, (v, w, x) -> span -> function.apply(v, w, x, span)));
    }

    /**
     * Matches four parsers one after another, and yields the function of their values and the span of them all.
     *
     * <pre>{@code
     * Parser<Integer> d = DIGIT.asInt();
     * spanned(d, d, d, d, (v, w, x, y, span) -> span.text()).parse("1234"); // 1234
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> spanned(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Parser<D> d,
                    Functions.Of5<? super A, ? super B, ? super C, ? super D, Span, R> function) {
        requireNonNull(function);
        return SpanNodes.applied(seq(a, b, c, d, (v, w, x, y) -> span -> function.apply(v, w, x, y, span)));
    }

    /**
     * Matches five parsers one after another, and yields the function of their values and the span of them all.
     *
     * <pre>{@code
     * Parser<Integer> d = DIGIT.asInt();
     * spanned(d, d, d, d, d, (v, w, x, y, z, span) -> span.text()).parse("12345"); // 12345
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    D extends @Nullable Object,
                    E extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> spanned(
                    Parser<A> a,
                    Parser<B> b,
                    Parser<C> c,
                    Parser<D> d,
                    Parser<E> e,
                    Functions.Of6<? super A, ? super B, ? super C, ? super D, ? super E, Span, R> function) {
        requireNonNull(function);
        return SpanNodes.applied(seq(a, b, c, d, e, (v, w, x, y, z) -> span -> function.apply(v, w, x, y, z, span)));
    }

    /**
     * Tries the alternatives in order, and takes the first that matches. It never comes back to try the others, so put
     * the longer of two that start alike first.
     *
     * <pre>{@code
     * choice("<=", "<").matches("<="); // true
     * choice("<", "<=").matches("<="); // false
     * }</pre>
     */
    public static Rule choice(Object... alternatives) {
        return new Rule(Parts.choice(alternatives));
    }

    /**
     * Tries the parsers in order, and yields the value of the first that matches.
     *
     * <pre>{@code
     * choice(literal("on").as(true), literal("off").as(false)).parse("off"); // false
     * }</pre>
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Parser<T> choice(Parser<? extends T>... alternatives) {
        return new Parser<>(Parts.choice(alternatives));
    }

    /**
     * As {@link Parser#named}, but takes its type from where it is used. A choice of several kinds of node needs that.
     *
     * <pre>{@code
     * Parser<Number> number = named("number", choice(seq(DIGIT, ".").asDouble(), DIGIT.asInt()));
     * number.parse("7"); // 7
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <T extends @Nullable Object> Parser<T> named(String name, Parser<? extends T> parser) {
        return new Parser<>(parser.named(name).node);
    }

    /**
     * Matches zero or more keys with their values, with a separator between entries, and yields a map in their order.
     * If a key comes twice, the last value counts.
     *
     * <pre>{@code
     * entries(copy(some(LETTER)).followedBy("="), some(DIGIT).asInt(), ",").parse("a=1,b=2"); // {a=1, b=2}
     * }</pre>
     */
    public static <K, V extends @Nullable Object> Parser<Map<K, V>> entries(
            Parser<K> key, Parser<V> value, Object separator) {
        return new Parser<>(FoldNodes.entries(Parts.one(key), Parts.one(value), Parts.one(separator)));
    }

    /**
     * Starts a table of operators with precedences, over a parser of their operands.
     *
     * <pre>{@code
     * operators(DIGIT.asInt()).left("+", 1, Integer::sum).left("*", 2, (a, b) -> a * b).build().parse("1+2*3"); // 7
     * }</pre>
     */
    public static <T extends @Nullable Object> Operators<T> operators(Parser<T> operand) {
        return new Operators<>(operand);
    }

    /**
     * As {@link #operators}, for functions that also get the span of the whole operation.
     *
     * <pre>{@code
     * Parser<String> sum = spannedOperators(copy(DIGIT)).left(copy("+"), 1, (a, plus, b, span) -> "(" + span + ")").build();
     * sum.parse("1+2"); // (0..3)
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <T extends @Nullable Object> SpannedOperators<T> spannedOperators(Parser<T> operand) {
        return new SpannedOperators<>(operand);
    }

    /**
     * Matches a piece of text zero or more times, and yields the pieces as one string. It suits strings with escapes.
     *
     * <pre>{@code
     * joined(choice(copy(some(LETTER)), literal("%20").as(" "))).parse("a%20b"); // a b
     * }</pre>
     */
    public static Parser<String> joined(Parser<String> piece) {
        return new Parser<>(FoldNodes.joined(piece.node));
    }

    /**
     * Commits to the current alternative. If the parts fail, no other alternative is tried, up to the nearest
     * look-ahead, search or recovery around the cut.
     *
     * <pre>{@code
     * choice(seq("#", cut(some(DIGIT))), some(SKIP)).matches("#x"); // false
     * }</pre>
     */
    public static Rule cut(Object... parts) {
        return new Rule(new Node.Flagged(Parts.sequence(parts), Node.Flag.CUT));
    }

    /**
     * Commits as {@link #cut(Object...)} does, and yields the parser's value.
     *
     * <pre>{@code
     * literal("#").then(cut(some(DIGIT).asInt())).parse("#12"); // 12
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> cut(Parser<T> parser) {
        return new Parser<>(new Node.Flagged(parser.node, Node.Flag.CUT));
    }

    // Repetition. Every loop is possessive: it gives nothing back.

    /**
     * Matches the parts if they are there, and otherwise nothing.
     *
     * <pre>{@code
     * seq(opt("-"), some(DIGIT)).matches("12"); // true
     * }</pre>
     */
    public static Rule opt(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 0, 1));
    }

    /**
     * Matches the parts zero or more times, as often as it can. Like every loop it gives nothing back. A pass that
     * neither moves nor removes input ends the loop.
     *
     * <pre>{@code
     * seq(any("a"), "b").matches("aab"); // true
     * seq(any("a"), "a").matches("aa"); // false
     * }</pre>
     */
    public static Rule any(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 0, Node.UNBOUNDED));
    }

    /**
     * Matches the parts one or more times, as often as it can.
     *
     * <pre>{@code
     * some(DIGIT).matches("2024"); // true
     * some(DIGIT).matches(""); // false
     * }</pre>
     */
    public static Rule some(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 1, Node.UNBOUNDED));
    }

    /**
     * Matches the part exactly {@code count} times.
     *
     * <pre>{@code
     * times(6, HEX_DIGIT).matches("ff8000"); // true
     * }</pre>
     *
     * @throws GrammarException if the count is negative
     */
    public static Rule times(int count, Object part) {
        return times(count, count, part);
    }

    /**
     * Matches a character and then a part, exactly {@code count} times. Without this overload, Java would take the
     * character for a maximum.
     *
     * <pre>{@code
     * times(2, '.', DIGIT).matches(".1.2"); // true
     * }</pre>
     *
     * @throws GrammarException if the count is negative
     */
    public static Rule times(int count, char first, Object second) {
        return times(count, seq(first, second));
    }

    /**
     * Matches the part at least {@code min} and at most {@code max} times.
     *
     * <pre>{@code
     * times(1, 3, DIGIT).matches("1234"); // false
     * }</pre>
     *
     * @throws GrammarException if {@code min} is negative or greater than {@code max}
     */
    public static Rule times(int min, int max, Object part) {
        return new Rule(Parts.repeat(Parts.one(part), min, max));
    }

    /**
     * Matches the part as many times as a variable says when the rule is reached. A missing or negative count ends the
     * match with an {@link ActionException}.
     *
     * <pre>{@code
     * Var<Integer> length = Var.named("length");
     * seq(set(length, DIGIT.asInt()), times(length, SKIP)).matches("3abc"); // true
     * }</pre>
     */
    public static Rule times(Var<? extends Number> count, Object part) {
        return times(count, count, part);
    }

    /**
     * Matches the part a number of times between the values of two variables.
     *
     * <pre>{@code
     * Var<Integer> least = Var.named("least", () -> 1);
     * Var<Integer> most = Var.named("most", () -> 2);
     * times(least, most, "a").matches("aa"); // true
     * }</pre>
     */
    public static Rule times(Var<? extends Number> min, Var<? extends Number> max, Object part) {
        return new Rule(Parts.repeat(Parts.one(part), min, max));
    }

    /**
     * PARSE's {@code while}: repeats the parts until they fail, even if they do not move. A pass that changes nothing
     * at all ends the match with a {@link GrammarException}.
     *
     * <pre>{@code
     * whilst(remove(" ")).matchPrefix("  a").edited(); // a
     * }</pre>
     */
    public static Rule whilst(Object... parts) {
        return new Rule(new Node.Repeat(Parts.sequence(parts), 0, Node.UNBOUNDED, null, true));
    }

    // Searching and looking

    /**
     * Moves forward to the next place where the parts match, and stops before them. It fails if there is none.
     *
     * <pre>{@code
     * copy(to("=")).matchPrefix("key=value").value(); // key
     * }</pre>
     */
    public static Rule to(Object... parts) {
        return new Rule(new Node.Search(Parts.sequence(parts), false));
    }

    /**
     * Moves forward to the next place where the parts match, and stops after them. It fails if there is none.
     *
     * <pre>{@code
     * copy(thru("=")).matchPrefix("key=value").value(); // key=
     * }</pre>
     */
    public static Rule thru(Object... parts) {
        return new Rule(new Node.Search(Parts.sequence(parts), true));
    }

    /**
     * Moves past the next match of the parser, and yields its value.
     *
     * <pre>{@code
     * thru(some(DIGIT).asInt()).parse("room 101"); // 101
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> thru(Parser<T> parser) {
        return new Parser<>(new Node.Search(parser.node, true));
    }

    /**
     * Negative look-ahead: matches, without moving, if the parts do not match here.
     *
     * <pre>{@code
     * seq("if", not(LETTER)).matchPrefix("iffy").matched(); // false
     * }</pre>
     */
    public static Rule not(Object... parts) {
        return new Rule(new Node.Lookahead(Parts.sequence(parts), true));
    }

    /**
     * Positive look-ahead: matches, without moving, if the parts match here.
     *
     * <pre>{@code
     * copy(some(LETTER), ahead("(")).matchPrefix("max(1)").value(); // max
     * }</pre>
     */
    public static Rule ahead(Object... parts) {
        return new Rule(new Node.Lookahead(Parts.sequence(parts), false));
    }

    /**
     * Looks ahead as {@link #ahead(Object...)} does, and yields the parser's value.
     *
     * <pre>{@code
     * ahead(DIGIT.asInt()).followedBy(some(DIGIT)).parse("42"); // 4
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> ahead(Parser<T> parser) {
        return new Parser<>(new Node.Lookahead(parser.node, false));
    }

    /**
     * Enters the next value of a list, and matches all of it with the parts. That value can be a list, a string, a byte
     * array or a {@link Series}.
     *
     * <pre>{@code
     * into(some(Integer.class)).matches(List.of(List.of(1, 2))); // true
     * }</pre>
     */
    public static Rule into(Object... parts) {
        return new Rule(new Node.Into(Parts.sequence(parts)));
    }

    /**
     * Enters a value as {@link #into(Object...)} does, and yields the parser's value.
     *
     * <pre>{@code
     * into(some(DIGIT).asInt()).parse(List.of("42")); // 42
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> into(Parser<T> parser) {
        return new Parser<>(new Node.Into(parser.node));
    }

    /**
     * As {@link #into(Parser)}, but enters only a list, and no string or paren.
     *
     * <pre>{@code
     * block(set(Integer.class)).parse(List.of(List.of(1))); // 1
     * }</pre>
     *
     * @since 0.2.0
     */
    public static <T extends @Nullable Object> Parser<T> block(Parser<T> content) {
        return ahead(List.class).named("a block").then(into(content));
    }

    // Captures

    /**
     * Yields the text that the parts match. Bytes are decoded as UTF-8.
     *
     * <pre>{@code
     * copy(some(LETTER)).matchPrefix("abc123").value(); // abc
     * }</pre>
     */
    public static Parser<String> copy(Object... parts) {
        return new Parser<>(Parts.token(new Node.Compute(Parts.sequence(parts), ValueExtractor.Matched.TEXT)));
    }

    /**
     * Stores what the parts match in a variable: a {@code String} for text, a {@code byte[]} for bytes, a {@code List}
     * for a list.
     *
     * <pre>{@code
     * Var<String> key = Var.named("key");
     * seq(copy(key, to("=")), to(END)).match("size=9").get(key); // size
     * }</pre>
     *
     * @throws GrammarException if there are no parts
     */
    public static Rule copy(Var<?> variable, Object... parts) {
        return new Rule(EffectNodes.copy(variable, parts));
    }

    /**
     * Yields the bytes that the parts match. Text is encoded as UTF-8.
     *
     * <pre>{@code
     * copyBytes(times(2, SKIP)).parse(new byte[] {7, 8})[1]; // 8
     * }</pre>
     */
    public static Parser<byte[]> copyBytes(Object... parts) {
        return new Parser<>(EffectNodes.copyBytes(parts));
    }

    /**
     * Matches and yields one value of a list that is of the type.
     *
     * <pre>{@code
     * set(String.class).some().parse(List.of("a", "b")); // [a, b]
     * }</pre>
     *
     * @throws GrammarException if the type is primitive
     */
    public static <T> Parser<T> set(Class<T> type) {
        return new Parser<>(new Node.Compute(Parts.one(type), ValueExtractor.Matched.ELEMENT));
    }

    /**
     * Stores a value in a variable. If the part is a {@link Parser}, that is the parser's value. Otherwise it is the
     * first element that the part matched: a {@link Char} in text, a {@code Long} in bytes, or no value if it matched
     * nothing.
     *
     * <pre>{@code
     * Var<Integer> size = Var.named("size");
     * set(size, some(DIGIT).asInt()).match("80").get(size); // 80
     * }</pre>
     */
    public static Rule set(Var<?> variable, Object part) {
        return new Rule(EffectNodes.set(variable, part));
    }

    /**
     * Stores the current position in a variable. PARSE writes this {@code name:}.
     *
     * <pre>{@code
     * Var<Mark> here = Var.named("here");
     * seq(to("b"), mark(here), to(END)).match("abc").get(here).offset(); // 1
     * }</pre>
     */
    public static Rule mark(Var<Mark> variable) {
        return new Rule(EffectNodes.mark(variable));
    }

    /**
     * Moves to a position that {@link #mark} stored. PARSE writes this {@code :name}.
     *
     * <pre>{@code
     * Var<Mark> start = Var.named("start");
     * seq(mark(start), times(2, DIGIT), seek(start), "42").matches("42"); // true
     * }</pre>
     */
    public static Rule seek(Var<Mark> variable) {
        return new Rule(EffectNodes.seek(variable));
    }

    /**
     * Yields a list of what each {@link #keep} inside it adds. Inside another collect, it also adds that list to the
     * outer one.
     *
     * <pre>{@code
     * collect(any(choice(keep(some(DIGIT).asInt()), SKIP))).parse("a1b22"); // [1, 22]
     * }</pre>
     */
    public static Parser<List<Object>> collect(Object... parts) {
        return new Parser<>(EffectNodes.collect(parts, "collect", Target.RESULT, null));
    }

    /**
     * Collects as {@link #collect} does, and stores the list in a variable.
     *
     * <pre>{@code
     * Var<List<Object>> digits = Var.named("digits");
     * collectSet(digits, some(keep(DIGIT))).match("12").get(digits); // [1, 2]
     * }</pre>
     */
    public static Rule collectSet(Var<? super List<Object>> variable, Object... parts) {
        return new Rule(EffectNodes.collect(parts, "collect set", Target.VARIABLE, variable));
    }

    /**
     * Collects as {@link #collect} does, and inserts the values at the front of the list, string or bytes in a
     * variable.
     *
     * <pre>{@code
     * Var<String> text = Var.named("text", () -> "!");
     * collectInto(text, some(keep(LETTER))).match("hi").get(text); // hi!
     * }</pre>
     */
    public static Rule collectInto(Var<?> variable, Object... parts) {
        return new Rule(EffectNodes.collect(parts, "collect into", Target.FRONT_OF_VARIABLE, variable));
    }

    /**
     * Collects as {@link #collect} does, and appends the values to the list, string or bytes in a variable.
     *
     * <pre>{@code
     * Var<String> text = Var.named("text", () -> "!");
     * collectAfter(text, some(keep(LETTER))).match("hi").get(text); // !hi
     * }</pre>
     */
    public static Rule collectAfter(Var<?> variable, Object... parts) {
        return new Rule(EffectNodes.collect(parts, "collect after", Target.END_OF_VARIABLE, variable));
    }

    /**
     * Adds what the parts matched to the enclosing {@link #collect}. One element is added as itself, several as one
     * string, byte array or list, and an empty match adds nothing. If the only part is a parser, its value is added.
     *
     * <pre>{@code
     * collect(keep(SKIP)).parse("a").get(0) instanceof Char; // true
     * collect(keep(some(LETTER))).parse("abc"); // [abc]
     * collect(keep(opt(LETTER))).parse(""); // []
     * collect(keep(literal("yes").as(true))).parse("yes"); // [true]
     * }</pre>
     *
     * @throws GrammarException if a parser stands among other parts; and when it is first matched, if there is no
     *     collect around it
     */
    public static Rule keep(Object... parts) {
        return new Rule(EffectNodes.keep(parts, false));
    }

    /**
     * Adds each element that the parts matched to the enclosing {@link #collect} separately. If the only part is a
     * parser that yields a list, each value of the list is added.
     *
     * <pre>{@code
     * collect(keepPick(some(LETTER))).parse("abc"); // [a, b, c]
     * }</pre>
     *
     * @throws GrammarException as {@link #keep} does
     */
    public static Rule keepPick(Object... parts) {
        return new Rule(EffectNodes.keep(parts, true));
    }

    // Edits. They change the match's own copy of the input: see Match.edited.

    /**
     * Removes what the parts match from {@link Match#edited}. Your own input is never changed.
     *
     * <pre>{@code
     * any(choice(remove("-"), SKIP)).match("1-2-3").edited(); // 123
     * }</pre>
     */
    public static Rule remove(Object... parts) {
        return new Rule(EditNodes.remove(parts));
    }

    /**
     * Inserts a value into {@link Match#edited}, and goes on after it. Given a variable or a parser, it inserts their
     * value, and given a list, each of its values.
     *
     * <pre>{@code
     * seq(insert("> "), to(END)).match("hi").edited(); // > hi
     * }</pre>
     *
     * @throws GrammarException if the value is a function, or a rule that yields nothing
     */
    public static Rule insert(Object value) {
        return new Rule(EditNodes.insert(value));
    }

    /**
     * Replaces what the part matches with a value, which is taken as by {@link #insert}, and goes on after it.
     *
     * <pre>{@code
     * any(choice(change("colour", "color"), SKIP)).match("a colour").edited(); // a color
     * }</pre>
     *
     * @throws GrammarException as {@link #insert} does
     */
    public static Rule change(Object part, Object value) {
        return new Rule(EditNodes.change(part, value));
    }

    /**
     * Replaces what the parser matches with the parser's value.
     *
     * <pre>{@code
     * change(copy(some(LETTER)).map(String::toUpperCase)).match("abc").edited(); // ABC
     * }</pre>
     */
    public static Rule change(Parser<?> parser) {
        return new Rule(EditNodes.change(parser.node));
    }

    /**
     * Removes what lies between a mark and the current position.
     *
     * <pre>{@code
     * Var<Mark> start = Var.named("start");
     * seq(mark(start), thru(":"), removeFrom(start), to(END)).match("a:b").edited(); // b
     * }</pre>
     */
    public static Rule removeFrom(Var<Mark> mark) {
        return new Rule(EditNodes.changeFrom("remove", mark, List.of()));
    }

    /**
     * Replaces what lies between a mark and the current position with a value.
     *
     * <pre>{@code
     * Var<Mark> start = Var.named("start");
     * seq(mark(start), to(":"), changeFrom(start, "x"), to(END)).match("ab:c").edited(); // x:c
     * }</pre>
     *
     * @throws GrammarException as {@link #insert} does
     */
    public static Rule changeFrom(Var<Mark> mark, Object value) {
        return new Rule(EditNodes.changeFrom("change", mark, value));
    }

    /**
     * Inserts a value at a mark. Matching goes on before the same element as it would have.
     *
     * <pre>{@code
     * Var<Mark> start = Var.named("start");
     * seq(mark(start), some(DIGIT), insertAt(start, "#")).match("12").edited(); // #12
     * }</pre>
     *
     * @throws GrammarException as {@link #insert} does
     */
    public static Rule insertAt(Var<Mark> mark, Object value) {
        return new Rule(EditNodes.insertAt(mark, value));
    }

    // Your own code

    /**
     * Runs your code each time that it is reached, without moving. Backtracking does not undo what it did.
     *
     * <pre>{@code
     * Var<Integer> count = Var.named("count", () -> 0);
     * any("a", action(c -> c.set(count, c.get(count) + 1))).match("aaa").get(count); // 3
     * }</pre>
     */
    public static Rule action(Consumer<Context> action) {
        return new Rule(EffectNodes.action(Node.NONE, action));
    }

    /**
     * A semantic predicate: matches, without moving, if the condition holds. PARSE writes this {@code if}.
     *
     * <pre>{@code
     * Var<Integer> age = Var.named("age");
     * seq(set(age, some(DIGIT).asInt()), when(c -> c.get(age) >= 18)).matches("17"); // false
     * }</pre>
     */
    public static Rule when(Predicate<Context> condition) {
        return new Rule(EffectNodes.condition(condition));
    }

    /**
     * Matches without moving, and yields what the function makes of the variables and the position.
     *
     * <pre>{@code
     * to("b").then(compute(Context::end)).matchPrefix("aab").value(); // 2
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> compute(Function<Context, T> function) {
        return NONE.compute(function);
    }

    /**
     * Matches the rule that the function returns when this one is reached. Each new rule is planned before it runs, so
     * choose among rules that are built once.
     *
     * <pre>{@code
     * Var<Boolean> hex = Var.named("hex", () -> true);
     * some(chosen(c -> c.get(hex) ? HEX_DIGIT : DIGIT)).matches("ff"); // true
     * }</pre>
     */
    public static Rule chosen(Function<Context, ? extends Rule> chooser) {
        return new Rule(ReferenceNodes.chosen(chooser));
    }

    /**
     * A rule that you implement yourself. The matcher reads on from {@link Context#end} with {@link Context#peek}, and
     * returns the offset after its match, or -1 to fail. Errors say that {@code name} was expected. An offset outside
     * the rest of the input ends the match with an {@link ActionException}.
     *
     * <pre>{@code
     * Rule doubled = primitive("a doubled character", c -> c.peek(c.end()) == c.peek(c.end() + 1) ? c.end() + 2 : -1);
     * doubled.matches("oo"); // true
     * }</pre>
     */
    public static Rule primitive(String name, ToIntFunction<Context> matcher) {
        return new Rule(TerminalNodes.primitive(name, matcher));
    }

    // Recursion. It may be on the left, and then associates to the left.

    /**
     * Returns a parser that refers to itself. The recursion may be on the left.
     *
     * <pre>{@code
     * Parser<Integer> depth = recursive(self -> self.between("(", ")").map(n -> n + 1).orElse(0));
     * depth.parse("(())"); // 2
     * }</pre>
     *
     * @throws GrammarException when it is first matched, if it starts with itself and has no other alternative
     */
    public static <T extends @Nullable Object> Parser<T> recursive(Function<Parser<T>, Parser<T>> definition) {
        return ReferenceNodes.recursive(definition, node -> new Parser<T>(node));
    }

    /**
     * As {@link #recursive}, for a rule that yields no value.
     *
     * <pre>{@code
     * recursiveRule(self -> any("(", self, ")")).matches("(()())"); // true
     * }</pre>
     */
    public static Rule recursiveRule(UnaryOperator<Rule> definition) {
        return ReferenceNodes.recursive(definition, Rule::new);
    }

    /**
     * Refers to a parser that is defined later, for rules in fields that use each other. The supplier is called once.
     *
     * <pre>{@code
     * class Lists {
     *     static final Parser<Object> ITEM = choice(DIGIT.asInt(), lazy(() -> Lists.LIST));
     *     static final Parser<List<Object>> LIST = ITEM.any().between("[", "]");
     * }
     * Lists.LIST.parse("[1[2]]"); // [1, [2]]
     * }</pre>
     *
     * @throws GrammarException when it is first matched, if the supplier returns null
     */
    public static <T extends @Nullable Object> Parser<T> lazy(Supplier<? extends @Nullable Parser<T>> parser) {
        return new Parser<>(ReferenceNodes.lazy(parser));
    }

    /**
     * As {@link #lazy}, for a rule that yields no value.
     *
     * <pre>{@code
     * class Brackets {
     *     static final Rule GROUP = seq("(", any(lazyRule(() -> Brackets.GROUP)), ")");
     * }
     * Brackets.GROUP.matches("(()())"); // true
     * }</pre>
     */
    public static Rule lazyRule(Supplier<? extends @Nullable Rule> rule) {
        return new Rule(ReferenceNodes.lazy(rule));
    }
}
