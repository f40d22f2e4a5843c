package dev.thru.internal.plan;

import dev.thru.Var;
import dev.thru.internal.input.Kind;
import dev.thru.internal.input.Tape;
import dev.thru.internal.run.Run;
import dev.thru.internal.run.Scans;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Place;
import org.jspecify.annotations.Nullable;

/** Matches the literal that a variable holds, without making a plan for it. It keeps its own journal. */
record LiteralComparison(Var<?> variable, Mode mode, Place place) implements Operation {
    @Override
    public int apply(Run run, int start, int end, @Nullable Object unused) {
        if (run.replaying()) {
            return run.replayComparison(end);
        }
        Object literal = run.get(variable);
        int result;
        if (literal instanceof String text && mode.kind() == Kind.TEXT && !mode.ignoresCase()) {
            result = run.tape.startsWith(text, end) ? end + text.length() : -1;
        } else {
            result = match(Terminals.lowerOrRefuse(new Node.Literal(literal), mode, place), run.tape, end);
        }
        run.fuel -= Math.max(0, result - end);
        return run.compared(literal, end, result);
    }

    /** Matches the few kinds of step that a literal is lowered to. */
    private static int match(Step step, Tape tape, int start) {
        if (step instanceof Step.Units units) {
            return tape.startsWith(units.units(), start) ? start + units.units().length() : -1;
        } else if (step instanceof Step.OneOf oneOf) {
            return Scans.member(tape, oneOf.set(), start);
        } else if (step instanceof Step.Test test) {
            return tape.has(start) && test.predicate().test(tape.element(start)) ? start + 1 : -1;
        }
        boolean sequence = step instanceof Step.Sequence;
        int end = sequence ? start : -1;
        for (Step child : Steps.children(step)) {
            if (sequence == (end >= 0)) {
                end = match(child, tape, sequence ? end : start);
            }
        }
        return end;
    }
}
