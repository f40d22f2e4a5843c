package dev.thru;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.thru.internal.Access;
import dev.thru.internal.input.CodePoints;
import dev.thru.internal.run.Collecting.Target;
import dev.thru.internal.run.Edits;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.InstanceOf;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import dev.thru.value.Char;
import dev.thru.value.Series;
import dev.thru.value.Word;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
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
 * PARSE's words, for static import.
 *
 * <pre>{@code
 * // [thru <title> copy title to </title> to end]
 * Rule page = seq(thru("<title>"), copy(title, to("</title>")), to(END));
 * }</pre>
 *
 * <p>Where a word takes <em>parts</em>, it matches them in sequence, and each is one of:
 *
 * <ul>
 *   <li>a {@link Rule};
 *   <li>a string, character or {@code byte[]}, which matches itself;
 *   <li>a {@code Class}, which matches one value of a block;
 *   <li>a {@link Var}, which matches the literal or rule that it holds when it is reached.
 * </ul>
 *
 * <p>Anything else is a {@link GrammarException} at once. Actions, captures, keeps and edits happen as they are
 * reached, and backtracking does not undo them.
 */
public final class Rules {
    /** Matches any one element. */
    public static final Rule SKIP = new Rule(Node.Keyword.SKIP);

    /** Matches at the end of the input. */
    public static final Rule END = new Rule(Node.Keyword.END);

    /** Matches nothing, and so always matches. */
    public static final Rule NONE = new Rule(Node.NONE);

    /** Never matches. */
    public static final Rule FAIL = new Rule(Node.FAIL);

    /** Ends the sequence that it stands in as a match. The nearest running loop makes no further pass. */
    public static final Rule BREAK = new Rule(Node.Keyword.BREAK);

    /** Fails its sequence, and the choice that this is an alternative of. The nearest loop makes no further pass. */
    public static final Rule REJECT = new Rule(Node.Keyword.REJECT);

    /** {@code 0} to {@code 9}. */
    public static final CharSet DIGIT = range('0', '9').named("digit");

    /** {@code 0} to {@code 9}, and {@code a} to {@code f} in either case. */
    public static final CharSet HEX_DIGIT =
            DIGIT.union(range('a', 'f')).union(range('A', 'F')).named("hex digit");

    /** Any Unicode letter. */
    public static final CharSet LETTER = charset("letter", Character::isLetter);

    /** Space, tab, line feed or carriage return. */
    public static final CharSet WHITESPACE = charset(" \t\n\r").named("whitespace");

    static {
        Access.register(new Access(rule -> rule.node, Rule::programs, Rule::new, Parser::new));
    }

    private Rules() {}

    // Literals and sets

    /** Matches the text. Needed only to call a method on it: as a part, a string matches itself. */
    public static Rule literal(String text) {
        return new Rule(Parts.one(text));
    }

    /** Matches a value of a block that equals {@code value}, or in bytes, the byte with that number. */
    public static Rule quote(@Nullable Object value) {
        return new Rule(new Node.Literal(value));
    }

    /** Matches the {@link Word} with this name in a block. */
    public static Rule word(String name) {
        return quote(new Word(name));
    }

    /** Matches, and yields, a value of a block that passes a test. Errors say that {@code name} was expected. */
    public static <T> Parser<T> value(String name, Class<T> type, Predicate<? super T> test) {
        Node one = new Node.Test(name, new InstanceOf(type, value -> test.test(type.cast(value))));
        return new Parser<>(new Node.Compute(one, Extractor.ELEMENT));
    }

    /** Matches any one of the characters. */
    public static CharSet charset(String members) {
        return new CharSet(CodePoints.of(members));
    }

    /** Matches a code point that passes a test, which must always give the same answer. */
    public static CharSet charset(String name, IntPredicate test) {
        return new CharSet(CodePoints.where(test)).named(name);
    }

    /** Matches a code point or byte from {@code first} to {@code last}, both included. */
    public static CharSet range(int first, int last) {
        if (first < 0 || last < first || last > Character.MAX_CODE_POINT) {
            throw new GrammarException("there is no range from " + first + " to " + last, null);
        }
        return new CharSet(CodePoints.range(first, last));
    }

    /** Matches a code point of a Unicode general category, such as {@code "Lu"} or {@code "L"}. */
    public static CharSet category(String name) {
        return new CharSet(Categories.named(name)).named("category " + name);
    }

    // Sequences and choices

    /** Matches the parts one after another. */
    public static Rule seq(Object... parts) {
        return new Rule(new Node.Sequence(Parts.all(parts), -1));
    }

    /** Matches two parsers in sequence, and yields {@code function} of their values, such as a record. */
    public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> Parser<R> seq(
            Parser<A> a, Parser<B> b, BiFunction<? super A, ? super B, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b), requireNonNull(function)));
    }

    /** Matches three parsers in sequence, and yields {@code function} of their values. */
    public static <
                    A extends @Nullable Object,
                    B extends @Nullable Object,
                    C extends @Nullable Object,
                    R extends @Nullable Object>
            Parser<R> seq(
                    Parser<A> a, Parser<B> b, Parser<C> c, Functions.Of3<? super A, ? super B, ? super C, R> function) {
        return new Parser<>(new Node.Apply(Parts.all(a, b, c), requireNonNull(function)));
    }

    /** Matches four parsers in sequence, and yields {@code function} of their values. */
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

    /** Matches five parsers in sequence, and yields {@code function} of their values. */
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

    /** Matches six parsers in sequence, and yields {@code function} of their values. */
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

    /** Matches the first alternative that does, and never goes back to try the others. */
    public static Rule choice(Object... alternatives) {
        return new Rule(Parts.choice(alternatives));
    }

    /** Matches the first parser that does, and yields its value. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <T extends @Nullable Object> Parser<T> choice(Parser<? extends T>... alternatives) {
        return new Parser<>(Parts.choice(alternatives));
    }

    /**
     * Matches keys and values, zero or more with a separator between, and yields them in order. A key that comes again
     * replaces the value.
     *
     * <pre>{@code
     * Parser<Map<String, Integer>> sizes = entries(name.followedBy("="), number, ",");
     * }</pre>
     */
    public static <K, V extends @Nullable Object> Parser<Map<K, V>> entries(
            Parser<K> key, Parser<V> value, Object separator) {
        return new Parser<>(Lists.entries(Parts.one(key), Parts.one(value), Parts.one(separator)));
    }

    /** Starts an operator table over a parser of the operands. */
    public static <T extends @Nullable Object> Operators<T> operators(Parser<T> operand) {
        return new Operators<>(operand);
    }

    /** Matches a piece of text zero or more times and yields the pieces joined, as for a string with escapes. */
    public static Parser<String> joined(Parser<String> piece) {
        return new Parser<>(Lists.joined(piece.node));
    }

    /** Must match: if the parts fail, no alternative is tried, short of a look-ahead, search or recovery around it. */
    public static Rule cut(Object... parts) {
        return new Rule(new Node.Marked(Parts.sequence(parts), Node.Trait.CUT));
    }

    /** As {@link #cut(Object...)}, keeping the value. */
    public static <T extends @Nullable Object> Parser<T> cut(Parser<T> parser) {
        return new Parser<>(new Node.Marked(parser.node, Node.Trait.CUT));
    }

    // Repetition. Every loop is possessive: it gives nothing back.

    /** Matches the parts if it can. */
    public static Rule opt(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 0, 1));
    }

    /** Matches the parts zero or more times. A pass that neither moves nor removes ends the loop. */
    public static Rule any(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 0, Node.UNBOUNDED));
    }

    /** Matches the parts one or more times. */
    public static Rule some(Object... parts) {
        return new Rule(Nodes.repeat(Parts.sequence(parts), 1, Node.UNBOUNDED));
    }

    /** Matches a part exactly {@code count} times. */
    public static Rule times(int count, Object part) {
        return times(count, count, part);
    }

    /** Matches a character and a part exactly {@code count} times. Without this, Java would take the character for a count. */
    public static Rule times(int count, char first, Object second) {
        return times(count, seq(first, second));
    }

    /** Matches a part from {@code min} to {@code max} times. */
    public static Rule times(int min, int max, Object part) {
        return new Rule(Parts.repeat(Parts.one(part), min, max));
    }

    /** Matches a part as many times as a variable says when it is reached. */
    public static Rule times(Var<? extends Number> count, Object part) {
        return times(count, count, part);
    }

    /** Matches a part between as many times as two variables say. */
    public static Rule times(Var<? extends Number> min, Var<? extends Number> max, Object part) {
        return new Rule(Parts.repeat(Parts.one(part), min, max));
    }

    /** PARSE's {@code while}: as {@link #any}, but only failure ends it. A pass that changes nothing is an error. */
    public static Rule whilst(Object... parts) {
        return new Rule(new Node.Repeat(Parts.sequence(parts), 0, Node.UNBOUNDED, null, true));
    }

    // Searching and looking

    /** Moves to where the parts next match, the end included. */
    public static Rule to(Object... parts) {
        return new Rule(new Node.Search(Parts.sequence(parts), false));
    }

    /** Moves past where the parts next match. */
    public static Rule thru(Object... parts) {
        return new Rule(new Node.Search(Parts.sequence(parts), true));
    }

    /** Moves past where the parser next matches, and yields its value. */
    public static <T extends @Nullable Object> Parser<T> thru(Parser<T> parser) {
        return new Parser<>(new Node.Search(parser.node, true));
    }

    /** Matches, without moving, if the parts do not. */
    public static Rule not(Object... parts) {
        return new Rule(new Node.Look(Parts.sequence(parts), true));
    }

    /** Matches, without moving, if the parts do. */
    public static Rule ahead(Object... parts) {
        return new Rule(new Node.Look(Parts.sequence(parts), false));
    }

    /** As {@link #ahead(Object...)}, keeping the value. */
    public static <T extends @Nullable Object> Parser<T> ahead(Parser<T> parser) {
        return new Parser<>(new Node.Look(parser.node, false));
    }

    /** Matches all of the block's next value, a list, string, byte array or {@link Series}, with the parts. */
    public static Rule into(Object... parts) {
        return new Rule(new Node.Into(Parts.sequence(parts)));
    }

    /** As {@link #into(Object...)}, keeping the value. */
    public static <T extends @Nullable Object> Parser<T> into(Parser<T> parser) {
        return new Parser<>(new Node.Into(parser.node));
    }

    // Captures

    /** Yields the text that the parts match. Bytes are read as UTF-8. */
    public static Parser<String> copy(Object... parts) {
        return new Parser<>(Parts.token(new Node.Compute(Parts.sequence(parts), Extractor.TEXT)));
    }

    /** Sets a variable to what the parts match, of the input's kind: a {@code String}, {@code byte[]} or {@code List}. */
    public static Rule copy(Var<?> variable, Object... parts) {
        if (parts.length == 0) {
            throw new GrammarException(
                    "copy " + variable + " needs a rule; to copy what it holds, write copy(seq(" + variable + "))",
                    null);
        }
        return new Rule(
                Parts.token(Effects.assign(Parts.sequence(parts), "copy " + variable, variable, Extractor.SLICE)));
    }

    /** Yields the bytes that the parts match. Text is written as UTF-8. */
    public static Parser<byte[]> copyBytes(Object... parts) {
        Parser<Object> slice = new Parser<>(Parts.token(new Node.Compute(Parts.sequence(parts), Extractor.SLICE)));
        return slice.map(matched ->
                matched instanceof byte[] bytes ? bytes : matched.toString().getBytes(UTF_8));
    }

    /** Matches, and yields, a value of a block that is of the type. */
    public static <T> Parser<T> set(Class<T> type) {
        return new Parser<>(new Node.Compute(Parts.one(type), Extractor.ELEMENT));
    }

    /**
     * Sets a variable to the first element that a part matches, or to no value if it matches nothing. An element of
     * text is a {@link Char} and a byte is a {@code Long}. Given a {@link Parser}, sets it to the parser's value.
     */
    public static Rule set(Var<?> variable, Object part) {
        String word = "set " + variable;
        return new Rule(
                part instanceof Parser<?> parser
                        ? Effects.assign(parser.node, word, variable, null)
                        : Parts.tight(Effects.assign(Parts.one(part), word, variable, Extractor.ELEMENT)));
    }

    /** PARSE's {@code name:}: sets a variable to the position. */
    public static Rule mark(Var<Mark> variable) {
        return new Rule(Effects.assign(
                Node.NONE,
                variable + ":",
                variable,
                (run, start, end) -> run.at(start, end).mark()));
    }

    /** PARSE's {@code :name}: moves to a mark. */
    public static Rule seek(Var<Mark> variable) {
        Operation seek = (run, start, end, value) -> Edits.indexOf(run, run.get(variable));
        return new Rule(new Node.Effect(Node.NONE, ":" + variable, Role.SEEK, false, seek));
    }

    /** Gathers what {@link #keep} keeps, and yields it. Inside another collect, also adds it to that as one value. */
    public static Parser<List<Object>> collect(Object... parts) {
        return new Parser<>(Effects.collect(parts, "collect", Target.RESULT, null));
    }

    /** Gathers what {@link #keep} keeps in a new list in a variable. */
    public static Rule collectSet(Var<? super List<Object>> variable, Object... parts) {
        return new Rule(Effects.collect(parts, "collect set", Target.VARIABLE, variable));
    }

    /** Puts what {@link #keep} keeps at the front of the list, string or bytes in a variable. */
    public static Rule collectInto(Var<?> variable, Object... parts) {
        return new Rule(Effects.collect(parts, "collect into", Target.FRONT_OF_VARIABLE, variable));
    }

    /** Puts what {@link #keep} keeps at the end of the list, string or bytes in a variable. */
    public static Rule collectAfter(Var<?> variable, Object... parts) {
        return new Rule(Effects.collect(parts, "collect after", Target.END_OF_VARIABLE, variable));
    }

    /** Keeps one matched element as itself, several as a series, and none as nothing; of a parser, its value. */
    public static Rule keep(Object... parts) {
        return new Rule(Effects.keep(parts, false));
    }

    /** Keeps the matched elements one by one; of a parser that yields a list, the list's values. */
    public static Rule keepPick(Object... parts) {
        return new Rule(Effects.keep(parts, true));
    }

    // Edits. They change the match's own copy of the input: see Match.edited.

    /** Removes what the parts match. */
    public static Rule remove(Object... parts) {
        return new Rule(Effects.change("remove", Nodes.constant(Parts.sequence(parts), List.of())));
    }

    /** Inserts a value, a variable's, or one from {@link #compute}, and stands after it. A list is spliced. */
    public static Rule insert(Object value) {
        return new Rule(Effects.change("insert", Effects.value(value)));
    }

    /** Replaces what a part matches with a value as {@link #insert} takes it, and stands after that. */
    public static Rule change(Object part, Object value) {
        return new Rule(Effects.change("change", new Node.Sequence(List.of(Parts.one(part), Effects.value(value)), 1)));
    }

    /** Replaces what a parser matches with its value. */
    public static Rule change(Parser<?> parser) {
        return new Rule(Effects.change("change", parser.node));
    }

    /** Removes what lies between a mark and the position. */
    public static Rule removeFrom(Var<Mark> mark) {
        return new Rule(Effects.changeFrom("remove", mark, List.of()));
    }

    /** Replaces what lies between a mark and the position. */
    public static Rule changeFrom(Var<Mark> mark, Object value) {
        return new Rule(Effects.changeFrom("change", mark, value));
    }

    /** Inserts at a mark, and stays before the same element. */
    public static Rule insertAt(Var<Mark> mark, Object value) {
        return new Rule(Effects.insertAt(mark, value));
    }

    // Your own code

    /** PARSE's paren: runs an action each time it is reached. */
    public static Rule action(Consumer<Context> action) {
        return new Rule(Effects.action(Node.NONE, action));
    }

    /** PARSE's {@code if}: matches, without moving, if the condition holds. */
    public static Rule when(Predicate<Context> condition) {
        Operation test = (run, start, end, value) -> condition.test(run.at(start, end)) ? end : -1;
        return new Rule(new Node.Effect(Node.NONE, "if (condition)", Role.CONDITION, false, test));
    }

    /** Matches without moving, and yields what {@code function} makes of the variables. */
    public static <T extends @Nullable Object> Parser<T> compute(Function<Context, T> function) {
        return NONE.compute(function);
    }

    /** Matches the rule that {@code chooser} returns when it is reached. Returning the same few is fastest. */
    public static Rule chosen(Function<Context, ? extends Rule> chooser) {
        return new Rule(new Node.Dynamic(
                Node.NONE, "(rule)", (context, value) -> chooser.apply(context).programs()));
    }

    /**
     * A rule of your own: {@code matcher} reads on from {@link Context#end} with {@link Context#peek}, and returns the
     * offset after its match, or -1. Errors say that {@code name} was expected.
     */
    public static Rule primitive(String name, ToIntFunction<Context> matcher) {
        Operation match = (run, start, end, value) -> {
            int result = matcher.applyAsInt(run.at(start, end));
            if (result >= 0 && (result < end || (result > end && !run.tape.has(result - 1)))) {
                throw new IllegalStateException(
                        name + " returned " + result + ", which is not in the rest of the input");
            }
            return Math.max(result, -1);
        };
        return new Rule(Parts.token(new Node.Effect(Node.NONE, name, Role.PRIMITIVE, false, match)));
    }

    // Recursion. It may be on the left, and then associates to the left.

    /**
     * Returns a parser that refers to itself.
     *
     * <pre>{@code
     * Parser<Integer> depth = recursive(self -> self.between("(", ")").map(n -> n + 1).orElse(0));
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<T> recursive(Function<Parser<T>, Parser<T>> definition) {
        AtomicReference<Parser<T>> defined = new AtomicReference<>();
        Parser<T> parser = definition.apply(lazy(defined::get));
        defined.set(parser);
        return parser;
    }

    /** As {@link #recursive}, for a rule without a value. */
    public static Rule recursiveRule(UnaryOperator<Rule> definition) {
        AtomicReference<Rule> defined = new AtomicReference<>();
        Rule rule = definition.apply(lazyRule(defined::get));
        defined.set(rule);
        return rule;
    }

    /** Refers to a parser that is defined later: {@code lazy(() -> Calculator.SUM)}. It is looked up once. */
    public static <T extends @Nullable Object> Parser<T> lazy(Supplier<? extends @Nullable Parser<T>> parser) {
        return new Parser<>(lazyRule(parser).node);
    }

    /** As {@link #lazy}, for a rule without a value. */
    public static Rule lazyRule(Supplier<? extends @Nullable Rule> rule) {
        return new Rule(new Node.Lazy(() -> {
            Rule defined = rule.get();
            return defined == null ? null : defined.node;
        }));
    }
}
