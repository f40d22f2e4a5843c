package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Numerals;
import dev.thru.internal.print.RulePrinter;
import dev.thru.internal.run.Outcome;
import dev.thru.internal.run.Outcome.Request;
import dev.thru.internal.run.Program;
import dev.thru.internal.run.Programs;
import dev.thru.internal.run.Records;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Trait;
import dev.thru.internal.tree.Nodes;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A PARSE rule, made with {@link Rules}. It is immutable, and any number of threads can use it at once.
 *
 * <pre>{@code
 * Var<String> title = Var.named("title");
 * Rule page = seq(thru("<title>"), copy(title, to("</title>")), to(END));
 * String found = page.match(html).get(title);
 * }</pre>
 *
 * <p>Keep a rule that you use again, in a static field say: it holds the code that it has been compiled to.
 */
public sealed class Rule permits Parser, CharSet {

    final Node node;

    /** Made on first use. A race only makes it twice. */
    private volatile @Nullable Programs programs;

    Rule(Node node) {
        this.node = node;
    }

    /** Gives the rule a name, which errors, traces, parse trees and diagrams use. */
    public Rule named(String name) {
        return new Rule(new Node.Named(node, requireNonNull(name), true));
    }

    /** Matches this rule and then {@code next}, and yields the value of {@code next}. */
    public final <T extends @Nullable Object> Parser<T> then(Parser<T> next) {
        return new Parser<>(new Node.Sequence(List.of(node, Parts.one(next)), 1));
    }

    /** Matches this rule and then the parts. */
    public Rule followedBy(Object... parts) {
        return new Rule(new Node.Sequence(List.of(node, Parts.sequence(parts)), 0));
    }

    /** Yields {@code value} whenever this rule matches. */
    public final <T extends @Nullable Object> Parser<T> as(T value) {
        return new Parser<>(Nodes.constant(node, value));
    }

    /** Yields null whenever this rule matches. */
    public final <T> Parser<@Nullable T> asNull() {
        return new Parser<>(Nodes.constant(node, null));
    }

    /**
     * Yields the whole number that this rule matches, as {@code copy(rule).map(Integer::parseInt)} would, but without making
     * a string. As there, text that is no such number ends the match with an {@link ActionException}.
     *
     * <pre>{@code
     * Parser<Integer> count = seq(opt("-"), some(DIGIT)).asInt();
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Parser<Integer> asInt() {
        return converted((run, start, end) -> Numerals.toInt(run.tape, start, end));
    }

    /**
     * As {@link #asInt}, for {@code Long::parseLong}.
     *
     * @since 0.2.0
     */
    public final Parser<Long> asLong() {
        return converted((run, start, end) -> Numerals.toLong(run.tape, start, end));
    }

    /**
     * As {@link #asInt}, for {@code Double::parseDouble}, which it outruns several times with the same results.
     *
     * @since 0.2.0
     */
    public final Parser<Double> asDouble() {
        return converted((run, start, end) -> Numerals.toDouble(run.tape, start, end));
    }

    /**
     * As {@link #asInt}, with the type that suits the number: a {@code Long} for a whole one and a {@code Double} for any
     * other, or if those are too small, a {@code BigInteger} or {@code BigDecimal}. It may have 10,000 characters.
     *
     * @since 0.2.0
     */
    public final Parser<Number> asNumber() {
        return converted((run, start, end) -> Numerals.toNumber(run.tape, start, end));
    }

    private <T> Parser<T> converted(Extractor conversion) {
        return new Parser<>(Parts.token(new Node.Compute(node, conversion)));
    }

    /** Yields what {@code function} makes of the match and the variables. It is called only if the value is used. */
    public final <T extends @Nullable Object> Parser<T> compute(Function<Context, T> function) {
        return new Parser<>(Parts.tight(new Node.Compute(node, new Extractor.Computed(requireNonNull(function)))));
    }

    /** Runs an action each time this rule matches, at once. */
    public Rule onMatch(Consumer<Context> action) {
        return new Rule(Parts.tight(Effects.action(node, action)));
    }

    /**
     * Opens something before this rule and closes it after, whether it matched or failed: a scope of names, say. Where the
     * rule is sure to fail at its first element, the calls may be left out altogether.
     */
    public Rule around(Consumer<Context> before, Consumer<Context> matched, Consumer<Context> failed) {
        return new Rule(new Node.Around(
                node, new Effects.Around(requireNonNull(before), requireNonNull(matched), requireNonNull(failed))));
    }

    /** Matches the rule's literals in any case, by Unicode simple case folding. Charsets stay as they are. */
    public Rule ignoreCase() {
        return new Rule(new Node.Cased(node, Casing.IGNORED));
    }

    /** Heeds case, even inside a rule that ignores it. */
    public Rule matchCase() {
        return new Rule(new Node.Cased(node, Casing.EXACT));
    }

    /**
     * Skips any number of gaps, each one of the alternatives, before and after every token of this rule. A token is a
     * literal, a charset or a run of one, a {@code copy}, {@code to} or {@code thru}, or a rule marked {@link #token}.
     *
     * <pre>{@code
     * Rule call = seq(some(LETTER), "(", ")").skipping(WHITESPACE, seq("//", thru("\n")));
     * }</pre>
     */
    public Rule skipping(Object... alternatives) {
        Node gap = Nodes.repeat(Parts.choice(alternatives), 0, Node.UNBOUNDED);
        return new Rule(new Node.Skipping(node, new Node.Lazy(() -> gap)));
    }

    /** Makes this rule one token, inside which {@link #skipping} skips nothing. */
    public Rule token() {
        return marked(Trait.TOKEN);
    }

    /** Leaves what this rule expects out of errors, and its named rules out of parse trees. */
    public Rule quiet() {
        return marked(Trait.QUIET);
    }

    /**
     * Remembers how this rule fared at each position, so that it runs, actions and all, only once there. A rule without
     * actions or conditions does not need this: the engine remembers it where that pays.
     */
    public Rule memoised() {
        return marked(Trait.MEMOISED);
    }

    /** Undoes assignments to {@code variable} whenever this rule backtracks past them. Keep its values immutable. */
    public Rule restoring(Var<?> variable) {
        return new Rule(new Node.Restoring(node, requireNonNull(variable)));
    }

    /**
     * Where this rule fails, notes the error and matches {@code resume} from the same start instead, which must
     * advance. The match then lists every error.
     */
    public final Rule recover(Object resume) {
        return new Rule(new Node.Recover(node, Parts.one(resume)));
    }

    private Rule marked(Trait trait) {
        return new Rule(new Node.Marked(node, trait));
    }

    /** Whether the rule matches all of the text. The fastest way to ask: it builds no value that nothing uses. */
    public final boolean matches(CharSequence text) {
        return matches(Input.of(text));
    }

    /** Whether the rule matches all of the bytes. */
    public final boolean matches(byte[] bytes) {
        return matches(Input.of(bytes));
    }

    /** Whether the rule matches all of the block. */
    public final boolean matches(List<?> block) {
        return matches(Input.of(block));
    }

    /** Whether the rule matches all of the input. */
    public final boolean matches(Input input) {
        Program program = programs().start(input.kind(), false);
        return Outcome.of(program, new Request(input.tape(), input.start(), true, false, input.settings()))
                .matched();
    }

    /** Matches all of the text. */
    public Match match(CharSequence text) {
        return match(Input.of(text));
    }

    /** Matches all of the bytes. */
    public Match match(byte[] bytes) {
        return match(Input.of(bytes));
    }

    /** Matches all of the block. */
    public Match match(List<?> block) {
        return match(Input.of(block));
    }

    /** Matches all of the input. */
    public Match match(Input input) {
        return new Match(run(input, true));
    }

    /** Matches the start of the text, however much is left. */
    public Match matchPrefix(CharSequence text) {
        return matchPrefix(Input.of(text));
    }

    /** Matches the start of the input, however much is left. */
    public Match matchPrefix(Input input) {
        return new Match(run(input, false));
    }

    /** Returns, lazily, every match in the text that does not overlap an earlier one. */
    public Stream<? extends Match> findAll(CharSequence text) {
        return findAll(Input.of(text));
    }

    /** Returns, lazily, every match in the input that does not overlap an earlier one. Each starts afresh. */
    public Stream<? extends Match> findAll(Input input) {
        return Matches.of(this, input, Records::find, Match::new);
    }

    /**
     * Returns, lazily, one match after another, each starting where the last ended. If the rule fails before the end of the
     * input, or matches nothing, that failed match is the last.
     */
    public Stream<? extends Match> matchEach(Input input) {
        return Matches.of(this, input, Records::next, Match::new);
    }

    /** Returns, lazily, a match of all of each line without its end, be it a success or a failure. */
    public Stream<? extends Match> matchLines(Input input) {
        return Matches.of(this, input.withLines(), Records::line, Match::new);
    }

    /** Returns the rule as PARSE text: a block, or if it uses named rules, a grammar file. */
    @Override
    public final String toString() {
        try {
            return RulePrinter.print(node);
        } catch (GrammarException e) {
            return "[fail] ; " + e.reason();
        }
    }

    final Outcome run(Input input, boolean whole) {
        return Outcome.of(program(input), new Request(input.tape(), input.start(), whole, true, input.settings()));
    }

    final Program program(Input input) {
        return programs().start(input.kind(), this instanceof Parser);
    }

    final Programs programs() {
        Programs known = programs;
        if (known == null) {
            known = new Programs(node);
            programs = known;
        }
        return known;
    }
}
