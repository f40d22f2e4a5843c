package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.build.CheckNodes;
import dev.thru.internal.build.EffectNodes;
import dev.thru.internal.build.Parts;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.input.NumberParser;
import dev.thru.internal.match.MatchIterator;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.match.MatchOutcome.Request;
import dev.thru.internal.match.MatchStreams;
import dev.thru.internal.match.Program;
import dev.thru.internal.match.ProgramCache;
import dev.thru.internal.match.Replayer;
import dev.thru.internal.print.RulePrinter;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.ValueExtractor;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A grammar, or a piece of one, made with {@link Rules}. It is immutable, and any number of threads can use it at once.
 *
 * <pre>{@code
 * Var<String> title = Var.named("title");
 * Rule page = seq(thru("<title>"), copy(title, to("</title>")), to(END));
 * page.match("<title>Home</title>").get(title); // Home
 * }</pre>
 *
 * <p>Keep a rule that you use again, in a static field say: it holds the code that it has been compiled to.
 *
 * <p>Every way to match throws a {@link GrammarException} if the grammar has a mistake, an {@link ActionException} if
 * your own code throws, and a {@link LimitException} at one of the limits of {@link Input}.
 */
public sealed class Rule permits Parser, CharSet {

    static {
        RuleAccess.register(new Internals());
    }

    final Node node;

    /** Made on first use. A race only makes it twice. */
    private volatile @Nullable ProgramCache programs;

    Rule(Node node) {
        this.node = node;
    }

    private static final class Internals implements RuleAccess.Provider {
        @Override
        public Node nodeOf(Rule rule) {
            return rule.node;
        }

        @Override
        public ProgramCache programsOf(Rule rule) {
            return rule.programs();
        }

        @Override
        public Rule ruleOf(Node node) {
            return new Rule(node);
        }

        @Override
        public Parser<?> parserOf(Node node) {
            return new Parser<>(node);
        }
    }

    /**
     * Gives the rule a name, which errors, traces, parse trees and diagrams use.
     *
     * <pre>{@code
     * some(DIGIT).named("a year").match("x").errors().get(0).expected(); // [a year]
     * }</pre>
     */
    public Rule named(String name) {
        return new Rule(new Node.Named(node, requireNonNull(name), true));
    }

    /**
     * Matches this rule and then {@code next}, and yields the value of {@code next}.
     *
     * <pre>{@code
     * literal("#").then(some(DIGIT).asInt()).parse("#7"); // 7
     * }</pre>
     */
    public final <T extends @Nullable Object> Parser<T> then(Parser<T> next) {
        return new Parser<>(new Node.Sequence(List.of(node, Parts.one(next)), 1));
    }

    /**
     * Matches this rule and then the parts.
     *
     * <pre>{@code
     * some(DIGIT).followedBy("%").matches("50%"); // true
     * }</pre>
     */
    public Rule followedBy(Object... parts) {
        return new Rule(new Node.Sequence(List.of(node, Parts.sequence(parts)), 0));
    }

    /**
     * Yields {@code value} whenever this rule matches.
     *
     * <pre>{@code
     * literal("yes").as(true).parse("yes"); // true
     * }</pre>
     */
    public final <T extends @Nullable Object> Parser<T> as(T value) {
        return new Parser<>(Nodes.constant(node, value));
    }

    /**
     * Yields null whenever this rule matches.
     *
     * <pre>{@code
     * literal("null").asNull().parse("null"); // null
     * }</pre>
     */
    public final <T> Parser<@Nullable T> asNull() {
        return new Parser<>(Nodes.constant(node, null));
    }

    /**
     * Yields the whole number that this rule matches, as {@code copy(rule).map(Integer::parseInt)} would, but without
     * making a string. As there, text that is no such number ends the match with an {@link ActionException}. *
     *
     * <pre>{@code
     * seq(opt("-"), some(DIGIT)).asInt().parse("-12"); // -12
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Parser<Integer> asInt() {
        return converted((state, start, end) -> NumberParser.toInt(state.input, start, end));
    }

    /**
     * As {@link #asInt}, for a {@code long}.
     *
     * <pre>{@code
     * some(DIGIT).asLong().parse("9000000000"); // 9000000000
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Parser<Long> asLong() {
        return converted((state, start, end) -> NumberParser.toLong(state.input, start, end));
    }

    /**
     * As {@link #asInt}, for a {@code double}. It gives what {@code Double.parseDouble} does, several times as fast.
     *
     * <pre>{@code
     * seq(some(DIGIT), ".", some(DIGIT)).asDouble().parse("2.50"); // 2.5
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Parser<Double> asDouble() {
        return converted((state, start, end) -> NumberParser.toDouble(state.input, start, end));
    }

    /**
     * As {@link #asInt}, with the type that suits the number: a {@code Long} for a whole one and a {@code Double} for
     * any other, or if those are too small, a {@code BigInteger} or {@code BigDecimal}. It may have 10,000 characters.
     *
     * <pre>{@code
     * some(DIGIT).asNumber().parse("99999999999999999999").getClass().getSimpleName(); // BigInteger
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Parser<Number> asNumber() {
        return converted((state, start, end) -> NumberParser.toNumber(state.input, start, end));
    }

    private <T> Parser<T> converted(ValueExtractor conversion) {
        return new Parser<>(Parts.token(new Node.Compute(node, conversion)));
    }

    /**
     * Yields what the function makes of this rule's match and the variables. It is called only if the value is used.
     *
     * <pre>{@code
     * some(LETTER).compute(c -> c.end() - c.start()).parse("abc"); // 3
     * }</pre>
     */
    public final <T extends @Nullable Object> Parser<T> compute(Function<Context, T> function) {
        return new Parser<>(Parts.tight(new Node.Compute(node, new ValueExtractor.Computed(requireNonNull(function)))));
    }

    /**
     * Runs an action as soon as this rule has matched, each time. Backtracking does not undo what it did.
     *
     * <pre>{@code
     * List<String> seen = new ArrayList<>();
     * some(LETTER.onMatch(c -> seen.add(c.text()))).matches("ab"); // true
     * seen; // [a, b]
     * }</pre>
     */
    public Rule onMatch(Consumer<Context> action) {
        return new Rule(Parts.tight(EffectNodes.action(node, action)));
    }

    /**
     * Runs {@code before} on the way into this rule, and {@code matched} or {@code failed} on the way out, for example
     * to open and close a scope of names. Where the rule is sure to fail at its first element, all three may be left
     * out.
     *
     * <pre>{@code
     * List<String> log = new ArrayList<>();
     * DIGIT.around(c -> log.add("in"), c -> log.add("out"), c -> log.add("failed")).matches("1"); // true
     * log; // [in, out]
     * }</pre>
     */
    public Rule around(Consumer<Context> before, Consumer<Context> matched, Consumer<Context> failed) {
        return new Rule(new Node.Around(
                node, new EffectNodes.Around(requireNonNull(before), requireNonNull(matched), requireNonNull(failed))));
    }

    /**
     * Makes the literals in this rule match in upper or lower case, by Unicode simple case folding. Charsets are not
     * affected.
     *
     * <pre>{@code
     * literal("select").ignoreCase().matches("SELECT"); // true
     * }</pre>
     */
    public Rule ignoreCase() {
        return new Rule(new Node.CaseScope(node, Casing.IGNORED));
    }

    /**
     * Keeps this rule case-sensitive inside one that ignores case.
     *
     * <pre>{@code
     * seq("a", literal("b").matchCase()).ignoreCase().matches("AB"); // false
     * }</pre>
     */
    public Rule matchCase() {
        return new Rule(new Node.CaseScope(node, Casing.EXACT));
    }

    /**
     * Lets white space and comments stand before and after every token of this rule. Any number of the alternatives is
     * skipped. A token is a literal, a charset or a run of one, a {@code copy}, {@code to} or {@code thru}, or a rule
     * marked {@link #token}.
     *
     * <pre>{@code
     * seq(some(LETTER), "(", ")").skipping(WHITESPACE, seq("#", to(END))).matches("run ( ) # now"); // true
     * }</pre>
     */
    public Rule skipping(Object... alternatives) {
        return new Rule(Parts.skipping(node, alternatives, false));
    }

    /**
     * As {@link #skipping}, but skips nothing before the first token or after the last. Use it for an island of code in text,
     * or for brackets inside which line ends do not count.
     *
     * <pre>{@code
     * Parser<String> field = copy(some(LETTER)).between("{", "}").skippingBetween(" ");
     * joined(choice(field, copy(SKIP))).parse("Dear { a } { b } and"); // Dear a b and
     * }</pre>
     *
     * @since 0.2.0
     */
    public Rule skippingBetween(Object... alternatives) {
        return new Rule(Parts.skipping(node, alternatives, true));
    }

    /**
     * Makes this rule one token, so that {@link #skipping} skips nothing inside it.
     *
     * <pre>{@code
     * seq("<", "=").token().skipping(" ").matches("< ="); // false
     * }</pre>
     */
    public Rule token() {
        return marked(Flag.TOKEN);
    }

    /**
     * Leaves what this rule expects out of errors, and its named rules out of parse trees.
     *
     * <pre>{@code
     * choice(DIGIT, literal("0x").quiet()).match("?").errors().get(0).expected(); // [digit]
     * }</pre>
     */
    public Rule quiet() {
        return marked(Flag.QUIET);
    }

    /**
     * Remembers how this rule fared at each position, so that it runs, actions and all, only once there. A rule without
     * actions or conditions does not need this: the engine remembers it where that pays.
     *
     * <pre>{@code
     * Var<Integer> runs = Var.named("runs", () -> 0);
     * Rule a = literal("a").onMatch(c -> c.set(runs, c.get(runs) + 1)).memoised();
     * choice(seq(a, "x"), seq(a, "y")).match("ay").get(runs); // 1
     * }</pre>
     */
    public Rule memoised() {
        return marked(Flag.MEMOISED);
    }

    /**
     * Undoes assignments to the variable whenever this rule backtracks past them. Its values must be immutable.
     *
     * <pre>{@code
     * Var<String> seen = Var.named("seen", () -> "nothing");
     * choice(seq(copy(seen, "a"), "x"), "ay").restoring(seen).match("ay").get(seen); // nothing
     * }</pre>
     */
    public Rule restoring(Var<?> variable) {
        return new Rule(new Node.Restoring(node, requireNonNull(variable), false));
    }

    /**
     * Gives each call of this rule its own copy of the variable. It starts with the value that the variable has, and
     * whatever the call assigns is undone when it ends.
     *
     * <pre>{@code
     * Var<String> tag = Var.named("tag");
     * Rule element = recursiveRule(self -> seq("<", copy(tag, LETTER), ">", any(self), "</", tag, ">").withLocal(tag));
     * element.matches("<a><b></b></a>"); // true
     * }</pre>
     *
     * @since 0.2.0
     */
    public Rule withLocal(Var<?> variable) {
        return new Rule(new Node.Restoring(node, requireNonNull(variable), true));
    }

    /**
     * Where this rule fails at a mistake in the input, notes the error and matches {@code resume} from the same start,
     * which must move forward. The match then lists every error. Input that is valid without this stays valid.
     *
     * <pre>{@code
     * any(seq(DIGIT, ";").recover(thru(";"))).match("x;1;y;").errors().size(); // 2
     * }</pre>
     */
    public final Rule recover(Object resume) {
        return new Rule(Node.Recover.resuming(node, Parts.one(resume)));
    }

    /**
     * As {@link #recover}, but finds by itself where to go on: it skips as few tokens as let the rules after it match. If
     * this rule is just missing, that is none.
     *
     * <pre>{@code
     * any(seq(DIGIT, ";").recovering()).match("x;1;y;2;").errors().size(); // 2
     * }</pre>
     *
     * @since 0.2.0
     */
    public final Rule recovering() {
        return new Rule(Node.Recover.automatic(node, Node.NONE));
    }

    /**
     * Each time this rule has matched, calls a function that can make it fail with a message, or report an error or a
     * warning and go on.
     *
     * <pre>{@code
     * Rule equals = choice("==", literal("=").check(check -> check.error("write == to compare")));
     * equals.match("=").diagnostics().get(0).message(); // write == to compare
     * }</pre>
     *
     * @since 0.2.0
     */
    public Rule check(Consumer<Check> check) {
        requireNonNull(check);
        return new Rule(CheckNodes.checked(node, (value, context) -> check.accept(context)));
    }

    private Rule marked(Flag flag) {
        return new Rule(new Node.Flagged(node, flag));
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
        return MatchOutcome.of(program, new Request(input.buffer(), input.start(), true, false, input.settings()))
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
        return MatchStreams.of(iterator(input), MatchIterator::find, Match::new);
    }

    /**
     * Returns, lazily, one match after another, each starting where the last ended. If the rule fails before the end of the
     * input, or matches nothing, that failed match is the last.
     */
    public Stream<? extends Match> matchEach(Input input) {
        return MatchStreams.of(iterator(input), MatchIterator::next, Match::new);
    }

    /** Returns, lazily, a match of all of each line without its end, be it a success or a failure. */
    public Stream<? extends Match> matchLines(Input input) {
        return MatchStreams.of(iterator(input.withLines()), MatchIterator::line, Match::new);
    }

    /**
     * Returns what could be typed at an offset of a text, going by what stands before it. If that has an error, there is
     * nothing. Your actions do not run, unless conditions of the grammar may depend on them.
     *
     * <pre>{@code
     * choice("true", "false").completionsAt("tr", 2).literals(); // [Literal[text=true, start=0, end=2]]
     * }</pre>
     *
     * @throws IndexOutOfBoundsException if the offset is outside the text
     * @since 0.2.0
     */
    public final Completions completionsAt(CharSequence text, int offset) {
        return completionsAt(Input.of(text), offset);
    }

    /**
     * As {@link #completionsAt(CharSequence, int)}, for any input.
     *
     * @since 0.2.0
     */
    public final Completions completionsAt(Input input, int offset) {
        return Replayer.completions(
                program(input), new Request(input.buffer(), input.start(), true, true, input.settings()), offset);
    }

    /**
     * Returns the variables that its {@code copy}, {@code set}, {@code mark} and {@code collect} assign, in the order in which
     * they were created. Those that only an action sets, or a rule that is chosen while parsing, cannot be known.
     *
     * <pre>{@code
     * copy(Var.named("size"), some(DIGIT)).variables(); // [size]
     * }</pre>
     *
     * @since 0.2.0
     */
    public final List<Var<?>> variables() {
        return programs().features().captured();
    }

    /**
     * Whether it has a {@code collect} whose block would be {@link Match#collected}.
     *
     * <pre>{@code
     * collect(keep(DIGIT)).collects(); // true
     * }</pre>
     *
     * @since 0.2.0
     */
    public final boolean collects() {
        return programs().features().collects();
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

    final MatchOutcome run(Input input, boolean whole) {
        return MatchOutcome.of(
                program(input), new Request(input.buffer(), input.start(), whole, true, input.settings()));
    }

    final MatchIterator iterator(Input input) {
        // A mistake in the grammar is reported before a file is opened.
        program(input);
        return input.iterator(programs(), this instanceof Parser);
    }

    final Program program(Input input) {
        return programs().start(input.kind(), this instanceof Parser);
    }

    final ProgramCache programs() {
        ProgramCache known = programs;
        if (known == null) {
            known = new ProgramCache(node);
            programs = known;
        }
        return known;
    }
}
