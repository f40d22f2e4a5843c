package dev.thru.internal.plan;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.internal.tree.ValueExtractor;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The plan that both engines run: a rule tree specialised to one kind of input and to the values that are used. */
public sealed interface Step {
    Step NONE = new Sequence(List.of(), -1);
    Step FAIL = new Choice(List.of());

    /** Returns the steps right inside this one, in the order in which they match. References to rules are not followed. */
    List<Step> children();

    /** Returns a step like this one with as many other children. */
    Step withChildren(List<Step> children);

    /** A step without children. */
    sealed interface Leaf extends Step {
        @Override
        default List<Step> children() {
            return List.of();
        }

        @Override
        default Step withChildren(List<Step> children) {
            return this;
        }
    }

    /** A step with one child. */
    sealed interface Unary extends Step {
        Step body();

        Step withBody(Step other);

        @Override
        default List<Step> children() {
            return List.of(body());
        }

        @Override
        default Step withChildren(List<Step> children) {
            return withBody(children.get(0));
        }
    }

    /** A step that matches its children one after another, and at most does something more afterwards. */
    sealed interface InOrder extends Step {}

    /** A step that matches the first of its children that can. */
    sealed interface Alternatives extends Step {}

    /** One or more chars, or bytes with one in each char. */
    record Literal(String units) implements Leaf {}

    record OneOf(CodePointSet set) implements Leaf {}

    /** One value of a block. */
    record Test(Predicate<@Nullable Object> predicate, FirstSet first) implements Leaf {}

    enum Boundary implements Leaf {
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
    record KeywordSet(KeywordTrie trie, Step choice) implements Leaf {}

    /** Skips what stands between tokens, if the next unit is in {@code guard}. */
    record Gap(Step body, FirstSet guard, boolean endsToken) implements Unary {
        @Override
        public Gap withBody(Step other) {
            return new Gap(other, guard, endsToken);
        }
    }

    /** A run of members. Unless it is open-ended with a {@code min} of 0 or 1, each member is one unit. */
    record SetRun(CodePointSet set, int min, int max) implements Leaf {}

    /** Moves to where {@code units} next stand, or to the end. */
    record Find(String units) implements Leaf {}

    /** Moves to the next place that the prefilter lets through. */
    record Prefilter(KeywordPrefilter prefilter) implements Leaf {}

    /** Yields the value of the part at index {@code result}, or none for -1. */
    record Sequence(List<Step> parts, int result) implements InOrder {
        @Override
        public List<Step> children() {
            return parts;
        }

        @Override
        public Sequence withChildren(List<Step> children) {
            return parts.isEmpty() ? this : new Sequence(children, result);
        }
    }

    record Choice(List<Step> alternatives) implements Alternatives {
        @Override
        public List<Step> children() {
            return alternatives;
        }

        @Override
        public Choice withChildren(List<Step> children) {
            return alternatives.isEmpty() ? this : new Choice(children);
        }
    }

    /** A choice that tries only the alternatives that can start with the next unit. */
    record Switch(List<Step> alternatives, DispatchTable dispatch) implements Alternatives {
        @Override
        public List<Step> children() {
            return alternatives;
        }

        @Override
        public Switch withChildren(List<Step> children) {
            return new Switch(children, dispatch);
        }
    }

    /** A choice that tries what {@code selector} lets through. If its alternatives may edit, it asks before each try. */
    record Select(List<Step> alternatives, AlternativeSelector selector, boolean edits) implements Alternatives {
        @Override
        public List<Step> children() {
            return alternatives;
        }

        @Override
        public Select withChildren(List<Step> children) {
            return new Select(children, selector, edits);
        }
    }

    /** {@code rule} is the name that the error at a limit gives. */
    record Repeat(
            Step body,
            int min,
            int max,
            @Nullable LoopBounds bounds,
            Progress progress,
            @Nullable String rule) implements Unary {
        @Override
        public Repeat withBody(Step other) {
            return new Repeat(other, min, max, bounds, progress, rule);
        }
    }

    record Fold(Step first, Repeat loop, BiFunction<?, ?, ?> function) implements Step {
        @Override
        public List<Step> children() {
            return List.of(first, loop.body());
        }

        @Override
        public Fold withChildren(List<Step> children) {
            return new Fold(children.get(0), loop.withBody(children.get(1)), function);
        }
    }

    /**
     * Matches {@code first} and, if the next unit is in {@code guard}, makes that the seed for the lowest {@code height}
     * levels of {@code rounds}, whose body is a {@link Rounds}.
     */
    record Grow(Step first, FirstSet guard, Procedure rounds, int height) implements Step {
        @Override
        public List<Step> children() {
            return List.of(first);
        }

        @Override
        public Grow withChildren(List<Step> children) {
            return new Grow(children.get(0), guard, rounds, height);
        }
    }

    /** Extends the seed by each level in turn, as far as it can. A round starts at the seed's end, and advances if it matches. */
    record Rounds(List<Step> rounds, List<Level> levels, AlternativeSelector selector) implements Step {
        /** The optimiser chooses the selector later. */
        public Rounds(List<Step> rounds, List<Level> levels) {
            this(rounds, levels, AlternativeSelector.byUnit(List.of()));
        }

        @Override
        public List<Step> children() {
            return rounds;
        }

        @Override
        public Rounds withChildren(List<Step> children) {
            return new Rounds(children, levels, selector);
        }
    }

    /** Whether a round may match more than once, and whether it may fail for good. */
    record Level(boolean repeats, boolean cuts) {}

    /** Tries {@code body} at each position, letting {@code skipper} pass over those where it cannot match. */
    record Search(Step skipper, Step body, boolean thru) implements Step {
        @Override
        public List<Step> children() {
            return List.of(skipper, body);
        }

        @Override
        public Search withChildren(List<Step> children) {
            return new Search(children.get(0), children.get(1), thru);
        }
    }

    record Lookahead(Step body, boolean negated) implements Unary {
        @Override
        public Lookahead withBody(Step other) {
            return new Lookahead(other, negated);
        }
    }

    record Call(Procedure procedure) implements Leaf {}

    /** Enters the next value, with a procedure for each {@link InputKind} that it may be of. */
    record Into(List<Procedure> byKind) implements Leaf {}

    record Dynamic(Step source, RuleChooser chooser, Mode mode) implements Step {
        @Override
        public List<Step> children() {
            return List.of(source);
        }

        @Override
        public Dynamic withChildren(List<Step> children) {
            return new Dynamic(children.get(0), chooser, mode);
        }
    }

    record Apply(List<Step> parts, Object function) implements InOrder {
        @Override
        public List<Step> children() {
            return parts;
        }

        @Override
        public Apply withChildren(List<Step> children) {
            return new Apply(children, function);
        }
    }

    /** If it {@code trims}, the span ends where the last token did. */
    record WithSpan(Step body, BiFunction<?, ?, ?> function, boolean trims) implements Unary, InOrder {
        @Override
        public WithSpan withBody(Step other) {
            return new WithSpan(other, function, trims);
        }
    }

    record Compute(Step body, ValueExtractor extractor) implements Unary, InOrder {
        @Override
        public Compute withBody(Step other) {
            return new Compute(other, extractor);
        }
    }

    record Effect(Step body, EffectKind kind, boolean usesValue, EffectFunction operation) implements Unary, InOrder {
        @Override
        public Effect withBody(Step other) {
            return new Effect(other, kind, usesValue, operation);
        }
    }

    record Scope(Step body, ScopeHook hook) implements Unary {
        @Override
        public Scope withBody(Step other) {
            return new Scope(other, hook);
        }
    }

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
    static Step control(EffectFunction operation) {
        return new Effect(NONE, EffectKind.CONTROL, false, operation);
    }

    /** Returns bookkeeping that may be left out before a step that fails at once. */
    static Step check(EffectFunction operation) {
        return new Effect(NONE, EffectKind.CHECK, false, operation);
    }
}
