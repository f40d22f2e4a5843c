package dev.thru.internal.tree;

import dev.thru.Location;
import dev.thru.Var;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.state.ScopeHook;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rule tree: what a grammar says, before it is specialised to a kind of input. Compare nodes by identity. */
public sealed interface Node {
    Node NONE = new Sequence(List.of(), -1);
    Node FAIL = new Choice(List.of());
    int UNBOUNDED = Integer.MAX_VALUE;

    /** Returns the nodes right inside this one, in the order in which they match. References to rules are not followed. */
    List<Node> children();

    /** Returns a node like this one with as many other children. */
    Node withChildren(List<Node> children);

    /** A node without children. */
    sealed interface Leaf extends Node {
        @Override
        default List<Node> children() {
            return List.of();
        }

        @Override
        default Node withChildren(List<Node> children) {
            return this;
        }
    }

    /** A node with one child. */
    sealed interface Unary extends Node {
        Node body();

        Node withBody(Node other);

        @Override
        default List<Node> children() {
            return List.of(body());
        }

        @Override
        default Node withChildren(List<Node> children) {
            return withBody(children.get(0));
        }
    }

    /** A node that matches only if all its children do, each once, and each from where the one before ended. */
    sealed interface InOrder extends Node {}

    /** A string, character or bytes to spell out, or in a block an equal value. */
    record Literal(@Nullable Object value) implements Leaf {}

    record OneOf(CodePointSet set) implements Leaf {}

    /** One value of a block. */
    record Test(String name, Predicate<@Nullable Object> predicate) implements Leaf {}

    enum Atom implements Leaf {
        SKIP,
        END,
        BREAK,
        REJECT,
        /** What is left of a break or reject after linking: tells the nearest running loop to stop. */
        STOP
    }

    /** Yields the value of the part at index {@code result}, or none for -1. */
    record Sequence(List<Node> parts, int result) implements InOrder {
        @Override
        public List<Node> children() {
            return parts;
        }

        @Override
        public Sequence withChildren(List<Node> children) {
            return new Sequence(children, result);
        }
    }

    record Choice(List<Node> alternatives) implements Node {
        @Override
        public List<Node> children() {
            return alternatives;
        }

        @Override
        public Choice withChildren(List<Node> children) {
            return new Choice(children);
        }
    }

    /** A loop. A {@code counter} gives the bounds while parsing; {@code untilFailure} is PARSE's while. */
    record Repeat(Node body, int min, int max, @Nullable LoopBounds bounds, boolean untilFailure) implements Unary {
        @Override
        public Repeat withBody(Node other) {
            return new Repeat(other, min, max, bounds, untilFailure);
        }
    }

    /** The value of {@code first}, combined with that of each pass. */
    record Fold(Node first, Repeat loop, BiFunction<?, ?, ?> function) implements Node {
        @Override
        public List<Node> children() {
            return List.of(first, loop.body());
        }

        @Override
        public Fold withChildren(List<Node> children) {
            return new Fold(children.get(0), loop.withBody(children.get(1)), function);
        }
    }

    /** PARSE's to and thru. */
    record Search(Node body, boolean thru) implements Unary {
        @Override
        public Search withBody(Node other) {
            return new Search(other, thru);
        }
    }

    /** PARSE's ahead and not. */
    record Lookahead(Node body, boolean negated) implements Unary {
        @Override
        public Lookahead withBody(Node other) {
            return new Lookahead(other, negated);
        }
    }

    record Into(Node body) implements Unary {
        @Override
        public Into withBody(Node other) {
            return new Into(other);
        }
    }

    /** A sequence whose values are the arguments of {@code function}, which {@link NaryFunctions} can call. */
    record Apply(List<Node> parts, Object function) implements InOrder {
        @Override
        public List<Node> children() {
            return parts;
        }

        @Override
        public Apply withChildren(List<Node> children) {
            return new Apply(children, function);
        }
    }

    /** Yields {@code function} of the value of {@code body} and of its span, which has no gap at either end. */
    record WithSpan(Node body, BiFunction<?, ?, ?> function) implements Unary, InOrder {
        @Override
        public WithSpan withBody(Node other) {
            return new WithSpan(other, function);
        }
    }

    /** Yields a value from what {@code body} matched. */
    record Compute(Node body, ValueExtractor extractor) implements Unary, InOrder {
        @Override
        public Compute withBody(Node other) {
            return new Compute(other, extractor);
        }
    }

    /** Does something once {@code body} has matched. {@code word} is how PARSE writes it. */
    record Effect(Node body, String word, EffectKind kind, boolean usesValue, EffectFunction operation)
            implements Unary, InOrder {
        @Override
        public Effect withBody(Node other) {
            return new Effect(other, word, kind, usesValue, operation);
        }
    }

    /** PARSE's collect, in the form that {@code word} spells. */
    record Collect(Node body, String word, ScopeHook hook) implements Unary, InOrder {
        @Override
        public Collect withBody(Node other) {
            return new Collect(other, word, hook);
        }
    }

    /** Users' code on the way into {@code body} and out of it. */
    record Around(Node body, ScopeHook hook) implements Unary, InOrder {
        @Override
        public Around withBody(Node other) {
            return new Around(other, hook);
        }
    }

    /** Matches {@code source}, then the rule that {@code chooser} returns. */
    record Dynamic(Node source, String word, RuleChooser chooser) implements Node {
        @Override
        public List<Node> children() {
            return List.of(source);
        }

        @Override
        public Dynamic withChildren(List<Node> children) {
            return new Dynamic(children.get(0), word, chooser);
        }
    }

    /** Matches the literal that a variable holds. */
    record BackReference(Var<?> variable) implements Leaf {}

    /** Errors give {@code name} for what {@code body} expects at its start, if {@code expectable}. */
    record Named(Node body, String name, boolean expectable) implements Unary, InOrder {
        @Override
        public Named withBody(Node other) {
            return new Named(other, name, expectable);
        }
    }

    /**
     * Where a text grammar wrote {@code body}, and how, if printing it would not show that.
     *
     * @param last the place of its last value, if it is one item of a rule
     */
    record SourceInfo(
            Node body,
            Supplier<Location> place,
            @Nullable Supplier<Location> last,
            @Nullable String spelling) implements Unary, InOrder {
        public SourceInfo(Node body, Supplier<Location> place, @Nullable String spelling) {
            this(body, place, null, spelling);
        }

        @Override
        public SourceInfo withBody(Node other) {
            return new SourceInfo(other, place, last, spelling);
        }
    }

    record CaseScope(Node body, Casing casing) implements Unary, InOrder {
        @Override
        public CaseScope withBody(Node other) {
            return new CaseScope(other, casing);
        }
    }

    /** Lets {@code gap} stand around the tokens of {@code body}, or only {@code between} them. */
    record Skipping(Node body, Node gap, boolean between) implements Node {
        @Override
        public List<Node> children() {
            return List.of(body, gap);
        }

        @Override
        public Skipping withChildren(List<Node> children) {
            return new Skipping(children.get(0), children.get(1), between);
        }
    }

    /** Matches {@code body} with all of the next so many units, and no more, as {@code length} yields. */
    record Sized(Node length, Node body) implements InOrder {
        @Override
        public List<Node> children() {
            return List.of(length, body);
        }

        @Override
        public Sized withChildren(List<Node> children) {
            return new Sized(children.get(0), children.get(1));
        }
    }

    /** Restores {@code variable} whenever {@code body} backtracks or, if it is {@code local}, when {@code body} is left. */
    record Restoring(Node body, Var<?> variable, boolean local) implements Unary, InOrder {
        @Override
        public Restoring withBody(Node other) {
            return new Restoring(other, variable, local);
        }
    }

    record Flagged(Node body, Flag flag) implements Unary, InOrder {
        @Override
        public Flagged withBody(Node other) {
            return new Flagged(other, flag);
        }
    }

    /**
     * If {@code body} fails at a mistake, notes an error and goes on with {@code resume}.
     *
     * @param automatic whether the engine first skips to where the match can go on
     * @param site is the same in every copy of the node
     */
    record Recover(Node body, Node resume, boolean automatic, Object site) implements Node {
        public static Recover resuming(Node body, Node resume) {
            return new Recover(body, resume, false, new Object());
        }

        public static Recover automatic(Node body, Node fallback) {
            return new Recover(body, fallback, true, new Object());
        }

        @Override
        public List<Node> children() {
            return List.of(body, resume);
        }

        @Override
        public Recover withChildren(List<Node> children) {
            return new Recover(children.get(0), children.get(1), automatic, site);
        }
    }

    /** A rule that is looked up when the grammar is linked, so that it can be recursive. */
    final class Lazy implements Leaf {
        private final Supplier<@Nullable Node> supplier;
        private @Nullable Node target;

        /** What plans of this rule share, by their mode. Each parser that flatMap makes has plans of its own. */
        public final Map<Object, Integer> memoIds = new ConcurrentHashMap<>();

        public Lazy(Supplier<@Nullable Node> supplier) {
            this.supplier = supplier;
        }

        /** Returns null if the rule has not been defined. */
        public synchronized @Nullable Node target() {
            if (target == null) {
                target = supplier.get();
            }
            return target;
        }
    }

    /** Made by linking, for a rule that is recursive, shared or deep. */
    record Reference(RuleDefinition definition) implements Leaf {}

    /**
     * Made by linking, for left recursion: matches {@code base}, then {@code step} for as long as the match grows.
     *
     * @param anchored whether every way through {@code step} starts with the seed, and no way through {@code base}
     */
    record Grow(RuleDefinition head, Node base, Node step, boolean anchored) implements Node {
        @Override
        public List<Node> children() {
            return List.of(base, step);
        }

        @Override
        public Grow withChildren(List<Node> children) {
            return new Grow(head, children.get(0), children.get(1), anchored);
        }
    }

    /** The match so far of the {@link Grow} that started here, or if none did, {@code otherwise}. */
    record Seed(RuleDefinition head, Node otherwise, Presence presence) implements Node {
        @Override
        public List<Node> children() {
            return List.of(otherwise);
        }

        @Override
        public Seed withChildren(List<Node> children) {
            return new Seed(head, children.get(0), presence);
        }
    }

    /** Whether a seed will be there when it is asked for. Only under an anchored {@link Grow} is that known. */
    enum Presence {
        PRESENT,
        ABSENT,
        UNKNOWN
    }

    enum Casing {
        EXACT,
        IGNORED,
        /** As in Red, which compares bytes exactly whatever it was asked. */
        IGNORED_EXCEPT_IN_BYTES
    }

    enum Flag {
        /** No gap is skipped inside. */
        TOKEN,
        /** Stands right around an effect or a computed value, which then sees no gap at the end of its match. */
        TIGHT,
        /** Errors do not say what it expected. */
        QUIET,
        MEMOISED,
        /** Its failure is final. */
        CUT,
        /** Made by linking, right inside a negation: what leads to a reject, whose cuts are not confined. */
        REJECTED
    }
}
