package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.build.CheckNodes;
import dev.thru.internal.build.EffectNodes;
import dev.thru.internal.build.FoldNodes;
import dev.thru.internal.build.Parts;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.Origin;
import dev.thru.internal.match.MatchIterator;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.match.MatchRunner;
import dev.thru.internal.match.MatchSettings;
import dev.thru.internal.match.MatchStreams;
import dev.thru.internal.match.Program;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleChooser;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Rule} that also yields a value.
 *
 * <pre>{@code
 * record Point(int x, int y) {}
 * Parser<Integer> number = some(DIGIT).asInt().named("number");
 * Parser<Point> point = seq(number.followedBy(","), number, Point::new);
 * point.separatedBy(" ").parse("1,2 3,4"); // [Point[x=1, y=2], Point[x=3, y=4]]
 * }</pre>
 *
 * <p>Only values on the path that succeeded survive. Functions that make values should have no side effects: they may
 * run on a path that is given up, and do not run where nothing uses the value or where it is remembered from an earlier
 * try. So they must not change their arguments either.
 */
public final class Parser<T extends @Nullable Object> extends Rule {
    Parser(Node node) {
        super(node);
    }

    /**
     * Yields the function of this parser's value.
     *
     * <pre>{@code
     * copy(some(LETTER)).map(String::length).parse("abc"); // 3
     * }</pre>
     */
    public <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function) {
        return new Parser<>(new Node.Apply(List.of(node), requireNonNull(function)));
    }

    /**
     * Yields the function of this parser's value and its place in the input.
     *
     * <pre>{@code
     * thru(DIGIT.asInt().withSpan((n, span) -> n + " on line " + span.line())).parse("\n7"); // 7 on line 2
     * }</pre>
     */
    public <R extends @Nullable Object> Parser<R> withSpan(BiFunction<? super T, Span, ? extends R> function) {
        return new Parser<>(new Node.WithSpan(node, requireNonNull(function)));
    }

    /**
     * Matches only if the value passes the test. Errors say that {@code expected} was expected.
     *
     * <pre>{@code
     * some(DIGIT).asInt().filter("a byte", n -> n < 256).matches("300"); // false
     * }</pre>
     */
    public Parser<T> filter(String expected, Predicate<? super T> test) {
        EffectFunction check = (state, start, end, value) -> test.test(cast(value)) ? end : -1;
        return new Parser<>(new Node.Effect(node, expected, EffectKind.FILTER, true, check));
    }

    /**
     * Goes on with a parser that depends on this one's value. Each new parser is planned before it runs, so choosing
     * among a few that are built once is fastest.
     *
     * <pre>{@code
     * DIGIT.asInt().flatMap(n -> copy(Rules.times(n, SKIP))).parse("2ab"); // ab
     * }</pre>
     */
    public <R extends @Nullable Object> Parser<R> flatMap(Function<? super T, ? extends Parser<? extends R>> next) {
        return new Parser<>(new Node.Dynamic(
                node,
                "(rule)",
                new RuleChooser.ByValue(value -> next.apply(cast(value)).programs())));
    }

    /**
     * Hands the value to an action as soon as this parser has matched, each time.
     *
     * <pre>{@code
     * List<Integer> seen = new ArrayList<>();
     * DIGIT.asInt().onValue(seen::add).some().matches("12"); // true
     * seen; // [1, 2]
     * }</pre>
     */
    public Parser<T> onValue(Consumer<? super T> action) {
        return new Parser<>(EffectNodes.onValue(node, "(action)", EffectKind.ACTION, (state, start, value) -> {
            action.accept(cast(value));
            state.changed();
        }));
    }

    /**
     * Matches this parser between two parts, and yields its value.
     *
     * <pre>{@code
     * DIGIT.asInt().between("(", ")").parse("(7)"); // 7
     * }</pre>
     */
    public Parser<T> between(Object open, Object close) {
        return new Parser<>(new Node.Sequence(List.of(Parts.one(open), node, Parts.one(close)), 1));
    }

    /**
     * Matches this parser if it can, and yields an empty {@code Optional} if not.
     *
     * <pre>{@code
     * DIGIT.asInt().optional().parse(""); // Optional.empty
     * }</pre>
     */
    public Parser<Optional<@NonNull T>> optional() {
        return this.<Optional<@NonNull T>>map(Optional::ofNullable).orElse(Optional.empty());
    }

    /**
     * Matches this parser if it can, and otherwise yields {@code fallback}.
     *
     * <pre>{@code
     * DIGIT.asInt().orElse(0).parse(""); // 0
     * }</pre>
     */
    public Parser<T> orElse(T fallback) {
        return new Parser<>(new Node.Choice(List.of(node, Nodes.constant(Node.NONE, fallback))));
    }

    /**
     * Matches this parser zero or more times, and yields the values.
     *
     * <pre>{@code
     * DIGIT.asInt().any().parse(""); // []
     * }</pre>
     */
    public Parser<List<T>> any() {
        return times(0, Node.UNBOUNDED);
    }

    /**
     * Matches this parser one or more times, and yields the values.
     *
     * <pre>{@code
     * DIGIT.asInt().some().parse("12"); // [1, 2]
     * }</pre>
     */
    public Parser<List<T>> some() {
        return times(1, Node.UNBOUNDED);
    }

    /**
     * Matches this parser from {@code min} to {@code max} times, and yields the values.
     *
     * <pre>{@code
     * DIGIT.asInt().times(2, 3).parse("123"); // [1, 2, 3]
     * }</pre>
     *
     * @throws GrammarException if {@code min} is negative or greater than {@code max}
     */
    public Parser<List<T>> times(int min, int max) {
        return new Parser<>(FoldNodes.repeated(Parts.repeat(node, min, max)));
    }

    /**
     * Matches this parser as many times as a variable says, and yields the values.
     *
     * <pre>{@code
     * Var<Integer> count = Var.named("count");
     * set(count, DIGIT.asInt()).then(copy(LETTER).times(count)).parse("2ab"); // [a, b]
     * }</pre>
     */
    public Parser<List<T>> times(Var<? extends Number> count) {
        return new Parser<>(FoldNodes.repeated(Parts.repeat(node, count, count)));
    }

    /**
     * Matches this parser zero or more times with a separator between, and yields the values.
     *
     * <pre>{@code
     * DIGIT.asInt().separatedBy(",").parse("1,2"); // [1, 2]
     * }</pre>
     */
    public Parser<List<T>> separatedBy(Object separator) {
        return new Parser<>(new Node.Choice(List.of(someSeparatedBy(separator).node, FoldNodes.EMPTY)));
    }

    /**
     * Matches this parser one or more times with a separator between, and yields the values.
     *
     * <pre>{@code
     * DIGIT.asInt().someSeparatedBy(",").matches(""); // false
     * }</pre>
     */
    public Parser<List<T>> someSeparatedBy(Object separator) {
        return new Parser<>(FoldNodes.separated(node, Parts.one(separator)));
    }

    /**
     * As {@link #separatedBy}, but the separator may also follow the last item.
     *
     * <pre>{@code
     * DIGIT.asInt().separatedOrEndedBy(",").parse("1,2,"); // [1, 2]
     * }</pre>
     *
     * @since 0.2.0
     */
    public Parser<List<T>> separatedOrEndedBy(Object separator) {
        return new Parser<>(new Node.Choice(
                List.of(someSeparatedBy(separator).followedBy(Rules.opt(separator)).node, FoldNodes.EMPTY)));
    }

    /**
     * Matches this parser and then {@code next} zero or more times, combining the values from the left. *
     *
     * <pre>{@code
     * DIGIT.asInt().fold(literal("-").then(DIGIT.asInt()), (a, b) -> a - b).parse("9-3-2"); // 4
     * }</pre>
     */
    public <U extends @Nullable Object> Parser<T> fold(
            Parser<U> next, BiFunction<? super T, ? super U, ? extends T> function) {
        return new Parser<>(
                new Node.Fold(node, Nodes.repeat(Parts.one(next), 0, Node.UNBOUNDED), requireNonNull(function)));
    }

    /**
     * As {@link Rule#recover}, yielding {@code fallback} in place of what could not be parsed.
     *
     * <pre>{@code
     * DIGIT.asInt().followedBy(";").recover(thru(";"), -1).any().match("1;x;").partialValue(); // Optional[[1, -1]]
     * }</pre>
     */
    public Parser<T> recover(Object resume, T fallback) {
        return typed(recover(new Rule(Parts.one(resume)).as(fallback)));
    }

    /**
     * As {@link Rule#recovering}, yielding {@code fallback} in place of what is missing or was skipped.
     *
     * <pre>{@code
     * Parsed<List<Integer>> list = DIGIT.asInt().recovering(0).separatedBy(",").between("[", "]").match("[1,,x,4]");
     * list.errors().size(); // 2
     * list.partialValue(); // Optional[[1, 0, 0, 4]]
     * }</pre>
     *
     * @since 0.2.0
     */
    public Parser<T> recovering(T fallback) {
        return new Parser<>(Node.Recover.automatic(node, Nodes.constant(Node.NONE, fallback)));
    }

    /**
     * Matches only if the value passes the test, and otherwise fails with a message that is made from it.
     *
     * <pre>{@code
     * Parser<String> unit = copy(some(LETTER)).filter(Set.of("m", "kg")::contains, name -> name + " is not a unit");
     * unit.match("lb").diagnostics().get(0).message(); // lb is not a unit
     * }</pre>
     *
     * @since 0.2.0
     */
    public Parser<T> filter(Predicate<? super T> test, Function<? super T, String> message) {
        return check(CheckNodes.requiring(requireNonNull(test), requireNonNull(message)));
    }

    /**
     * As {@link #map}, for a conversion that throws on bad input. The parser then fails with an ordinary error, which says
     * that the text is not {@code what}.
     *
     * <pre>{@code
     * Parser<LocalDate> date = copy(some(charset("0123456789-"))).convert("a date", LocalDate::parse);
     * date.match("1988-02-30").diagnostics().get(0).message(); // "1988-02-30" is not a date
     * }</pre>
     *
     * @since 0.2.0
     */
    public <R extends @Nullable Object> Parser<R> convert(String what, Function<? super T, ? extends R> conversion) {
        return new Parser<>(CheckNodes.converted(node, requireNonNull(what), requireNonNull(conversion)));
    }

    /**
     * As {@link #convert(String, Function)}, with the exception's message as the error's.
     *
     * <pre>{@code
     * copy(some(DIGIT)).convert(Byte::parseByte).matches("300"); // false
     * }</pre>
     *
     * @since 0.2.0
     */
    public <R extends @Nullable Object> Parser<R> convert(Function<? super T, ? extends R> conversion) {
        return new Parser<>(CheckNodes.converted(node, null, requireNonNull(conversion)));
    }

    /**
     * Hands the value to a function that can refuse it, or report an error or a warning and go on.
     *
     * <pre>{@code
     * Parser<String> name = copy(some(LETTER)).check((text, check) -> {
     *     if (text.length() == 1) check.warning("a short name");
     * });
     * name.match("x").diagnostics().get(0).severity(); // WARNING
     * }</pre>
     *
     * @since 0.2.0
     */
    public Parser<T> check(BiConsumer<? super T, Check> check) {
        return new Parser<>(CheckNodes.checked(node, requireNonNull(check)));
    }

    @Override
    public Parser<T> check(Consumer<Check> check) {
        return typed(super.check(check));
    }

    @Override
    public Parser<T> named(String name) {
        return typed(super.named(name));
    }

    /**
     * Matches this parser and then the parts, and yields this parser's value.
     *
     * <pre>{@code
     * DIGIT.asInt().followedBy("px").parse("7px"); // 7
     * }</pre>
     */
    @Override
    public Parser<T> followedBy(Object... parts) {
        return typed(super.followedBy(parts));
    }

    @Override
    public Parser<T> onMatch(Consumer<Context> action) {
        return typed(super.onMatch(action));
    }

    @Override
    public Parser<T> around(Consumer<Context> before, Consumer<Context> matched, Consumer<Context> failed) {
        return typed(super.around(before, matched, failed));
    }

    @Override
    public Parser<T> ignoreCase() {
        return typed(super.ignoreCase());
    }

    @Override
    public Parser<T> matchCase() {
        return typed(super.matchCase());
    }

    @Override
    public Parser<T> skipping(Object... alternatives) {
        return typed(super.skipping(alternatives));
    }

    @Override
    public Parser<T> skippingBetween(Object... alternatives) {
        return typed(super.skippingBetween(alternatives));
    }

    @Override
    public Parser<T> withLocal(Var<?> variable) {
        return typed(super.withLocal(variable));
    }

    @Override
    public Parser<T> token() {
        return typed(super.token());
    }

    @Override
    public Parser<T> quiet() {
        return typed(super.quiet());
    }

    @Override
    public Parser<T> memoised() {
        return typed(super.memoised());
    }

    @Override
    public Parser<T> restoring(Var<?> variable) {
        return typed(super.restoring(variable));
    }

    /**
     * Returns the value of all of the text.
     *
     * @throws ParseException if it does not match
     */
    public T parse(CharSequence text) {
        return parse(InputBuffer.over(text.toString(), text.length(), Origin.UNNAMED), 0, MatchSettings.DEFAULT);
    }

    /** As {@link #parse(CharSequence)}, for bytes. */
    public T parse(byte[] bytes) {
        return parse(Input.of(bytes));
    }

    /** As {@link #parse(CharSequence)}, for a block. */
    public T parse(List<?> block) {
        return parse(Input.of(block));
    }

    /** As {@link #parse(CharSequence)}, for any input. */
    public T parse(Input input) {
        // A mistake in the grammar is reported before a stream is read.
        program(input);
        return parse(input.buffer(), input.start(), input.settings());
    }

    /** Many inputs are short, and making a match would be much of the work. */
    private T parse(InputBuffer input, int start, MatchSettings settings) {
        Program program = programs().start(input.kind, true);
        if (program.goesOnAfterErrors() || settings.repairs()) {
            return new Parsed<T>(MatchOutcome.of(program, new MatchOutcome.Request(input, start, true, true, settings)))
                    .value();
        }
        ParseState state = MatchRunner.begin(program, input, true, settings);
        Object value = MatchRunner.execute(program, state, start, true, settings);
        if (MatchRunner.matchedAll(state)) {
            return cast(value);
        }
        return new Parsed<T>(new MatchOutcome(
                        program, new MatchOutcome.Request(input, start, true, true, settings), state, value))
                .value();
    }

    @Override
    public Parsed<T> match(CharSequence text) {
        return match(Input.of(text));
    }

    @Override
    public Parsed<T> match(byte[] bytes) {
        return match(Input.of(bytes));
    }

    @Override
    public Parsed<T> match(List<?> block) {
        return match(Input.of(block));
    }

    @Override
    public Parsed<T> match(Input input) {
        return new Parsed<>(run(input, true));
    }

    @Override
    public Parsed<T> matchPrefix(CharSequence text) {
        return matchPrefix(Input.of(text));
    }

    @Override
    public Parsed<T> matchPrefix(Input input) {
        return new Parsed<>(run(input, false));
    }

    @Override
    public Stream<Parsed<T>> findAll(CharSequence text) {
        return findAll(Input.of(text));
    }

    @Override
    public Stream<Parsed<T>> findAll(Input input) {
        return MatchStreams.of(iterator(input), MatchIterator::find, Parsed::new);
    }

    @Override
    public Stream<Parsed<T>> matchEach(Input input) {
        return MatchStreams.of(iterator(input), MatchIterator::next, Parsed::new);
    }

    @Override
    public Stream<Parsed<T>> matchLines(Input input) {
        return MatchStreams.of(iterator(input.withLines()), MatchIterator::line, Parsed::new);
    }

    private Parser<T> typed(Rule rule) {
        return new Parser<>(rule.node);
    }

    // The engines hand on only what this parser yielded.
    @SuppressWarnings({"unchecked", "NullAway"})
    private T cast(@Nullable Object value) {
        return (T) value;
    }
}
