package dev.thru.internal.lower;

import dev.thru.Var;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Journal;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleLocation;
import org.jspecify.annotations.Nullable;

/** Matches the literal that a variable holds, without making a plan for it. It keeps its own journal. */
record BackReferenceMatcher(Var<?> variable, Mode mode, RuleLocation place) implements EffectFunction {
    @Override
    public int apply(ParseState state, int start, int end, @Nullable Object unused) {
        if (state.replaying()) {
            int recorded = state.playback().outcome(end);
            return reported(
                    state, end, recorded, recorded < 0 ? state.playback().object() : "");
        }
        Object literal = state.get(variable);
        int result;
        if (literal instanceof String text && mode.kind() == InputKind.TEXT && !mode.ignoresCase()) {
            result = state.input.startsWith(text, end) ? end + text.length() : -1;
        } else {
            result = match(TerminalLowering.lowerOrRefuse(new Node.Literal(literal), mode, place), state.input, end);
        }
        state.stepsUntilCheck -= Math.max(0, result - end);
        Journal journal = state.journal();
        if (journal != null) {
            journal.addOutcome(end, result);
            if (result < 0) {
                journal.add(literal);
            }
        }
        return reported(state, end, result, literal);
    }

    private int reported(ParseState state, int start, int end, Object literal) {
        ParseObserver observer = state.observerIfAny();
        if (observer != null) {
            observer.read(state.input, start, end, new Expectation.Literal(literal, mode.ignoresCase()));
        }
        return end;
    }

    /** Matches the few kinds of step that a literal is lowered to. */
    private static int match(Step step, InputBuffer input, int start) {
        if (step instanceof Step.Literal units) {
            return input.startsWith(units.units(), start)
                    ? start + units.units().length()
                    : -1;
        } else if (step instanceof Step.OneOf oneOf) {
            return oneOf.set().contains(input.codePoint(start)) ? input.next(start) : -1;
        } else if (step instanceof Step.Test test) {
            return input.has(start) && test.predicate().test(input.element(start)) ? start + 1 : -1;
        }
        boolean sequence = step instanceof Step.Sequence;
        int end = sequence ? start : -1;
        for (Step child : step.children()) {
            if (sequence == (end >= 0)) {
                end = match(child, input, sequence ? end : start);
            }
        }
        return end;
    }
}
