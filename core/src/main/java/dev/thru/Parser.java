package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Origin;
import dev.thru.internal.input.Tape;
import dev.thru.internal.run.Outcome;
import dev.thru.internal.run.Program;
import dev.thru.internal.run.Records;
import dev.thru.internal.run.Run;
import dev.thru.internal.run.Settings;
import dev.thru.internal.tree.Chooser;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.List;
import java.util.Optional;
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
 * Parser<Integer> number = copy(some(DIGIT)).map(Integer::parseInt).named("number");
 * Parser<Point> point = seq(number.followedBy(","), number, Point::new);
 * List<Point> path = point.separatedBy(" ").parse("1,2 3,4");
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

    /** Yields {@code function} of this parser's value. */
    public <R extends @Nullable Object> Parser<R> map(Function<? super T, ? extends R> function) {
        return new Parser<>(new Node.Apply(List.of(node), requireNonNull(function)));
    }

    /** Yields {@code function} of this parser's value and of where it stands. */
    public <R extends @Nullable Object> Parser<R> withSpan(BiFunction<? super T, Span, ? extends R> function) {
        return new Parser<>(new Node.Spanned(node, requireNonNull(function)));
    }

    /** Matches only if the value passes a test. Errors say that {@code expected} was expected. */
    public Parser<T> filter(String expected, Predicate<? super T> test) {
        Operation check = (run, start, end, value) -> test.test(cast(value)) ? end : -1;
        return new Parser<>(new Node.Effect(node, expected, Role.FILTER, true, check));
    }

    /** Goes on with the parser that {@code next} chooses from this one's value. Choosing among few is fastest. */
    public <R extends @Nullable Object> Parser<R> flatMap(Function<? super T, ? extends Parser<? extends R>> next) {
        return new Parser<>(new Node.Dynamic(
                node,
                "(rule)",
                new Chooser.ByValue(value -> next.apply(cast(value)).programs())));
    }

    /** Hands the value to an action each time this parser matches, at once. */
    public Parser<T> onValue(Consumer<? super T> action) {
        return new Parser<>(Effects.onValue(node, "(action)", Role.ACTION, (run, start, value) -> {
            action.accept(cast(value));
            run.changed();
        }));
    }

    /** Matches this parser between two parts, and yields its value. */
    public Parser<T> between(Object open, Object close) {
        return new Parser<>(new Node.Sequence(List.of(Parts.one(open), node, Parts.one(close)), 1));
    }

    /** Matches this parser if it can. */
    public Parser<Optional<@NonNull T>> optional() {
        return this.<Optional<@NonNull T>>map(Optional::ofNullable).orElse(Optional.empty());
    }

    /** Matches this parser if it can, and otherwise yields {@code fallback}. */
    public Parser<T> orElse(T fallback) {
        return new Parser<>(new Node.Choice(List.of(node, Nodes.constant(Node.NONE, fallback))));
    }

    /** Matches this parser zero or more times, and yields the values. */
    public Parser<List<T>> any() {
        return times(0, Node.UNBOUNDED);
    }

    /** Matches this parser one or more times, and yields the values. */
    public Parser<List<T>> some() {
        return times(1, Node.UNBOUNDED);
    }

    /** Matches this parser from {@code min} to {@code max} times, and yields the values. */
    public Parser<List<T>> times(int min, int max) {
        return new Parser<>(Lists.repeated(Parts.repeat(node, min, max)));
    }

    /** Matches this parser as many times as a variable says, and yields the values. */
    public Parser<List<T>> times(Var<? extends Number> count) {
        return new Parser<>(Lists.repeated(Parts.repeat(node, count, count)));
    }

    /** Matches this parser zero or more times with a separator between, and yields the values. */
    public Parser<List<T>> separatedBy(Object separator) {
        return new Parser<>(new Node.Choice(List.of(someSeparatedBy(separator).node, Lists.EMPTY)));
    }

    /** Matches this parser one or more times with a separator between, and yields the values. */
    public Parser<List<T>> someSeparatedBy(Object separator) {
        return new Parser<>(Lists.separated(node, Parts.one(separator)));
    }

    /**
     * Matches this parser and then {@code next} zero or more times, combining the values from the left.
     *
     * <pre>{@code
     * Parser<Integer> sum = number.fold(literal("+").then(number), Integer::sum);
     * }</pre>
     */
    public <U extends @Nullable Object> Parser<T> fold(
            Parser<U> next, BiFunction<? super T, ? super U, ? extends T> function) {
        return new Parser<>(
                new Node.Fold(node, Nodes.repeat(Parts.one(next), 0, Node.UNBOUNDED), requireNonNull(function)));
    }

    /** As {@link Rule#recover}, yielding {@code fallback} in place of what could not be parsed. */
    public Parser<T> recover(Object resume, T fallback) {
        return typed(recover(new Rule(Parts.one(resume)).as(fallback)));
    }

    @Override
    public Parser<T> named(String name) {
        return typed(super.named(name));
    }

    /** Matches this parser and then the parts, and yields this parser's value. */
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
        return parse(Tape.over(text.toString(), text.length(), Origin.UNNAMED), 0, Settings.DEFAULT);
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
        return parse(input.tape(), input.start(), input.settings());
    }

    /** Many inputs are short, and making a match would be much of the work. */
    private T parse(Tape tape, int start, Settings settings) {
        Program program = programs().start(tape.kind, true);
        Run run = Outcome.begin(program, tape, true, settings);
        Object value = Outcome.execute(program, run, start, true, settings);
        if (Outcome.isPlainSuccess(run)) {
            return cast(value);
        }
        return new Parsed<T>(new Outcome(program, new Outcome.Request(tape, start, true, true, settings), run, value))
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
        return Matches.of(this, input, Records::find, Parsed::new);
    }

    @Override
    public Stream<Parsed<T>> matchEach(Input input) {
        return Matches.of(this, input, Records::next, Parsed::new);
    }

    @Override
    public Stream<Parsed<T>> matchLines(Input input) {
        return Matches.of(this, input.withLines(), Records::line, Parsed::new);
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
