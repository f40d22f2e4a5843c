package dev.thru.internal.tree;

import dev.thru.Location;
import dev.thru.Var;
import dev.thru.internal.input.CodePoints;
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

    /** A string, character or bytes to spell out, or in a block an equal value. */
    record Literal(@Nullable Object value) implements Node {}

    record OneOf(CodePoints set) implements Node {}

    /** One value of a block. */
    record Test(String name, Predicate<@Nullable Object> predicate) implements Node {}

    enum Keyword implements Node {
        SKIP,
        END,
        BREAK,
        REJECT,
        /** What is left of a break or reject after linking: tells the nearest running loop to stop. */
        STOP
    }

    /** Yields the value of the part at index {@code result}, or none for -1. */
    record Sequence(List<Node> parts, int result) implements Node {}

    record Choice(List<Node> alternatives) implements Node {}

    /** A loop. A {@code counter} gives the bounds while parsing; {@code untilFailure} is PARSE's while. */
    record Repeat(Node body, int min, int max, @Nullable Counter counter, boolean untilFailure) implements Node {}

    /** The value of {@code first}, combined with that of each pass. */
    record Fold(Node first, Repeat loop, BiFunction<?, ?, ?> function) implements Node {}

    /** PARSE's to and thru. */
    record Search(Node body, boolean thru) implements Node {}

    /** PARSE's ahead and not. */
    record Look(Node body, boolean negated) implements Node {}

    record Into(Node body) implements Node {}

    /** A sequence whose values are the arguments of {@code function}, which {@link Arity} can call. */
    record Apply(List<Node> parts, Object function) implements Node {}

    /** Yields {@code function} of the value of {@code body} and of its span, which has no gap at either end. */
    record Spanned(Node body, BiFunction<?, ?, ?> function) implements Node {}

    /** Yields a value from what {@code body} matched. */
    record Compute(Node body, Extractor extractor) implements Node {}

    /** Does something once {@code body} has matched. {@code word} is how PARSE writes it. */
    record Effect(Node body, String word, Role role, boolean usesValue, Operation operation) implements Node {}

    /** PARSE's collect, in the form that {@code word} spells. */
    record Collect(Node body, String word, Bracket bracket) implements Node {}

    /** Users' code on the way into {@code body} and out of it. */
    record Around(Node body, Bracket bracket) implements Node {}

    /** Matches {@code source}, then the rule that {@code chooser} returns. */
    record Dynamic(Node source, String word, Chooser chooser) implements Node {}

    /** Matches the literal that a variable holds. */
    record BackReference(Var<?> variable) implements Node {}

    /** Errors give {@code name} for what {@code body} expects at its start, if {@code expectable}. */
    record Named(Node body, String name, boolean expectable) implements Node {}

    /** Where a text grammar wrote {@code body}, and how, if printing it would not show that. */
    record Written(
            Node body, Supplier<Location> place, @Nullable String spelling) implements Node {}

    record Cased(Node body, Casing casing) implements Node {}

    /** Lets {@code gap} stand around the tokens of {@code body}. */
    record Skipping(Node body, Node gap) implements Node {}

    /** Restores {@code variable} whenever {@code body} backtracks. */
    record Restoring(Node body, Var<?> variable) implements Node {}

    record Marked(Node body, Trait trait) implements Node {}

    /** If {@code body} fails, notes an error and goes on with {@code resume}. */
    record Recover(Node body, Node resume) implements Node {}

    /** A rule that is looked up when the grammar is linked, so that it can be recursive. */
    final class Lazy implements Node {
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

    /** Made by {@link Linker} for a rule that is recursive, shared or deep. */
    record Ref(Definition definition) implements Node {}

    /**
     * Made by {@link LeftRecursion}: matches {@code base}, then {@code step} for as long as the match grows.
     *
     * @param anchored whether every way through {@code step} starts with the seed, and no way through {@code base}
     */
    record Grow(Definition head, Node base, Node step, boolean anchored) implements Node {}

    /** The match so far of the {@link Grow} that started here, or if none did, {@code otherwise}. */
    record Seed(Definition head, Node otherwise, Presence presence) implements Node {}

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

    enum Trait {
        /** No gap is skipped inside. */
        TOKEN,
        /** Stands right around an effect or a computed value, which then sees no gap at the end of its match. */
        TIGHT,
        /** Errors do not say what it expected. */
        QUIET,
        MEMOISED,
        /** Its failure is final. */
        CUT,
        /** Made by {@link ControlWords} right inside a negation: what leads to a reject, whose cuts are not confined. */
        REJECTED
    }
}
