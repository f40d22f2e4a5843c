package dev.thru.internal.plan;

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Kind;
import dev.thru.internal.tree.Bracket;
import dev.thru.internal.tree.Chooser;
import dev.thru.internal.tree.Counter;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The plan that both engines run: a rule tree specialised to one kind of input and to the values that are used. */
public sealed interface Step {
    Step NONE = new Sequence(List.of(), -1);
    Step FAIL = new Choice(List.of());

    /** One or more chars, or bytes with one in each char. */
    record Units(String units) implements Step {}

    record OneOf(CodePoints set) implements Step {}

    /** One value of a block. */
    record Test(Predicate<@Nullable Object> predicate, First first) implements Step {}

    enum Edge implements Step {
        /** Matches at the end. */
        AT_END,
        /** Moves to the end. */
        TO_END,
        /** Moves back to the start of the seed, where a step that starts with the seed must see itself start. */
        SEED_START,
        /** Moves to the end of the seed. No input is read between the two. */
        SEED_END
    }

    /** The first of some words that stands here. {@code choice} does the same the slow way, for when the trie is in doubt. */
    record Words(KeywordTrie trie, Step choice) implements Step {}

    /** Skips what stands between tokens, if the next unit is in {@code guard}. */
    record Gap(Step body, First guard, boolean endsToken) implements Step {}

    /** A run of members. Unless it is open-ended with a {@code min} of 0 or 1, each member is one unit. */
    record Span(CodePoints set, int min, int max) implements Step {}

    /** Moves to where {@code units} next stand, or to the end. */
    record Locate(String units) implements Step {}

    /** Moves to the next place that the sieve lets through. */
    record Sift(Sieve sieve) implements Step {}

    /** Yields the value of the part at index {@code result}, or none for -1. */
    record Sequence(List<Step> parts, int result) implements Step {}

    record Choice(List<Step> alternatives) implements Step {}

    /** A choice that tries only the alternatives that can start with the next unit. */
    record Switch(List<Step> alternatives, Dispatch dispatch) implements Step {}

    /** A choice that tries what {@code selector} lets through. If its alternatives may edit, it asks before each try. */
    record Select(List<Step> alternatives, Selector selector, boolean edits) implements Step {}

    record Repeat(Step body, int min, int max, @Nullable Counter counter, Progress progress) implements Step {}

    record Fold(Step first, Repeat loop, BiFunction<?, ?, ?> function) implements Step {}

    /**
     * Matches {@code first} and, if the next unit is in {@code guard}, makes that the seed for the lowest {@code height}
     * levels of {@code rounds}, whose body is a {@link Rounds}.
     */
    record Grow(Step first, First guard, Procedure rounds, int height) implements Step {}

    /** Extends the seed by each level in turn, as far as it can. A round starts at the seed's end, and advances if it matches. */
    record Rounds(List<Step> rounds, List<Level> levels, Selector selector) implements Step {}

    /** Whether a round may match more than once, and whether it may fail for good. */
    record Level(boolean repeats, boolean cuts) {}

    /** Tries {@code body} at each position, letting {@code skipper} pass over those where it cannot match. */
    record Search(Step skipper, Step body, boolean thru) implements Step {}

    record Look(Step body, boolean negated) implements Step {}

    record Call(Procedure procedure) implements Step {}

    /** Enters the next value, with a procedure for each {@link Kind} that it may be of. */
    record Into(List<Procedure> byKind) implements Step {}

    record Dynamic(Step source, Chooser chooser, Mode mode) implements Step {}

    record Apply(List<Step> parts, Object function) implements Step {}

    /** If it {@code trims}, the span ends where the last token did. */
    record Spanned(Step body, BiFunction<?, ?, ?> function, boolean trims) implements Step {}

    record Compute(Step body, Extractor extractor) implements Step {}

    record Effect(Step body, Role role, boolean usesValue, Operation operation) implements Step {}

    record Scope(Step body, Bracket bracket) implements Step {}

    /** What a pass must achieve for the loop to go on, once it has its least number of passes. */
    enum Progress {
        /** Nothing needs checking: every pass advances. */
        CERTAIN,
        /** Nothing: only failure ends the loop. */
        UNNEEDED,
        MOVE,
        MOVE_OR_REMOVAL
    }

    static Step sequence(Step... parts) {
        return new Sequence(List.of(parts), -1);
    }

    /** Returns {@code first} and {@code second} in sequence, with the value of the second if one is wanted. */
    static Step then(Step first, Step second, boolean valued) {
        return new Sequence(List.of(first, second), valued ? 1 : -1);
    }

    static Step followedBy(Step first, Step second, boolean valued) {
        return new Sequence(List.of(first, second), valued ? 0 : -1);
    }

    /** Returns a piece of the engine's own bookkeeping. */
    static Step control(Operation operation) {
        return new Effect(NONE, Role.CONTROL, false, operation);
    }

    /** Returns bookkeeping that may be left out before a step that fails at once. */
    static Step check(Operation operation) {
        return new Effect(NONE, Role.CHECK, false, operation);
    }
}
