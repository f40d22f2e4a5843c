package dev.thru.internal.compile;

import static dev.thru.internal.compile.Code.DEPTH;
import static dev.thru.internal.compile.Code.END;
import static dev.thru.internal.compile.Code.INPUT;
import static dev.thru.internal.compile.Code.POSITION;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.thru.internal.input.Kind;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.Sieve;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Edge;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Locate;
import dev.thru.internal.plan.Step.Look;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Select;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Sift;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Spanned;
import dev.thru.internal.plan.Step.Switch;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.plan.Step.Units;
import dev.thru.internal.plan.Step.Words;
import dev.thru.internal.plan.Traits;
import dev.thru.internal.run.Choices;
import dev.thru.internal.run.Run;
import dev.thru.internal.run.Scans;
import dev.thru.internal.tree.Arity;
import dev.thru.internal.tree.Bracket;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Operation;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the steps of one method. A step's code falls through with the position moved on, or jumps to {@code fail} with the position
 * anywhere. If {@code value} is not {@link #UNUSED}, it leaves its value in that local.
 */
final class Emitter {
    static final int UNUSED = -1;

    private final ClassBuilder owner;
    private final Code code;
    private final Target target;
    private final Reads reads;
    private final Splitter splitter;
    private final Branches branches;

    Emitter(ClassBuilder owner, Code code, Target target, Splitter splitter) {
        this.owner = owner;
        this.code = code;
        this.target = target;
        this.reads = new Reads(owner, code, target.source(), target.kind() == Kind.BLOCK);
        this.splitter = splitter;
        this.branches = new Branches(this, code, reads, target.tracksTokens());
    }

    void emit(Step step, Label fail, int value, @Nullable Peek peek) {
        int locals = code.locals;
        if (splitter.isSplitOff(step)) call(owner.split(step, target.kind(), value != UNUSED), fail, value);
        else if (step instanceof Units s) reads.units(s.units(), fail, peek);
        else if (step instanceof OneOf s) reads.oneOf(s.set(), fail, peek);
        else if (step instanceof Span s) reads.span(s, fail, peek);
        else if (step instanceof Test s) reads.test(s.predicate(), fail);
        else if (step instanceof Edge s) reads.edge(s, fail);
        else if (step instanceof Locate s) scan("locate", s.units(), String.class);
        else if (step instanceof Sift s) scan("sift", s.sieve(), Sieve.class);
        else if (step instanceof Sequence s) sequence(s, fail, value, peek);
        else if (step instanceof Words s) reads.words(s, fail);
        else if (step instanceof Gap s) gap(s, fail);
        else if (step instanceof Choice s) branches.choice(s, fail, value);
        else if (step instanceof Switch s) branches.dispatch(s, fail, value);
        else if (step instanceof Select s) branches.select(s, fail, value);
        else if (step instanceof Repeat s) branches.loop(s, null, fail, UNUSED);
        else if (step instanceof Fold s) branches.fold(s, fail, value, peek);
        else if (step instanceof Rounds s) branches.rounds(s, fail, value);
        else if (step instanceof Search s) branches.search(s, fail, value);
        else if (step instanceof Look s) branches.look(s, fail, value, peek);
        else if (step instanceof Grow s) grow(s, fail, value, peek);
        else if (step instanceof Spanned s) spanned(s, fail, value, peek);
        else if (step instanceof Call s) call(owner.target(s.procedure()), fail, value);
        else if (step instanceof Into s) into(s, fail, value);
        else if (step instanceof Dynamic s) dynamic(s, fail, value);
        else if (step instanceof Apply s) apply(s, fail, value, peek);
        else if (step instanceof Compute s) compute(s, fail, value, peek);
        else if (step instanceof Effect s) effect(s, fail, value, peek);
        else scope((Scope) step, fail, value, peek);
        code.locals = locals;
    }

    private void scan(String method, Object sought, Class<?> type) {
        code.run().constant(sought, type).position();
        code.invokeStatic(Scans.class, method, int.class, Run.class, type, int.class)
                .store(POSITION, ISTORE);
    }

    private void sequence(Sequence sequence, Label fail, int value, @Nullable Peek peek) {
        for (int i = 0; i < sequence.parts().size(); i++) {
            emit(sequence.parts().get(i), fail, i == sequence.result() ? value : UNUSED, i == 0 ? peek : null);
        }
    }

    private void gap(Gap gap, Label fail) {
        Label done = new Label();
        boolean overwritten = target.tracksTokens() && Traits.may(gap.body(), Traits.ENDS_TOKENS);
        if (gap.endsToken()) {
            code.run().position().put("tokenEnd", int.class);
        }
        reads.guard(gap.guard(), done);
        int tokenEnd = overwritten ? code.run().get("tokenEnd", int.class).keepInteger() : UNUSED;
        emit(gap.body(), fail, UNUSED, null);
        if (overwritten) {
            code.run().integer(tokenEnd).put("tokenEnd", int.class);
        }
        code.at(done);
    }

    private void grow(Grow grow, Label fail, int value, @Nullable Peek peek) {
        Target rounds = owner.target(grow.rounds());
        Label done = new Label();
        int start = code.position().keepInteger();
        int seed = rounds.valued() ? code.newLocal() : UNUSED;
        emit(grow.first(), fail, seed, peek);
        reads.guard(grow.guard(), done);
        code.run().integer(start).push(grow.height()).value(seed);
        code.invoke(Run.class, "pushSeed", void.class, int.class, int.class, Object.class);
        invoke(rounds, seed)
                .run()
                .invoke(Run.class, "popSeed", void.class)
                .moveOrFail(fail)
                .at(done);
        code.value(seed).yieldTo(value);
    }

    private void call(Target callee, Label fail, int value) {
        invoke(callee, value).moveOrFail(fail);
    }

    /** Leaves the new position on the stack. */
    private Code invoke(Target callee, int value) {
        if (callee.source() == target.source()) {
            code.run().object(INPUT).position().integer(END);
        } else {
            // Only a method that reads through the tape calls one that does not.
            code.run().inputOf(INPUT, callee.source()).position().endOf(INPUT, callee.source());
        }
        code.integer(DEPTH).call(callee);
        return pushPosition(callee.valued(), value);
    }

    /** After a call, puts any value away and leaves the new position on the stack. */
    private Code pushPosition(boolean valued, int value) {
        return valued ? code.yieldTo(value).run().get("position", int.class) : code;
    }

    private void into(Into into, Label fail, int value) {
        int inner = code.run()
                .position()
                .invoke(Run.class, "enter", Tape.class, int.class)
                .keepObject();
        Label[] byKind = {new Label(), new Label(), new Label()};
        Label done = new Label();
        int end = code.newLocal();
        code.object(inner).jump(IFNULL, fail).object(inner).invoke(Tape.class, "kindIndex", int.class);
        code.select(new int[] {0, 1}, Arrays.copyOf(byKind, 2), byKind[2]);
        for (int kind = 0; kind < byKind.length; kind++) {
            Target callee = owner.target(into.byKind().get(kind));
            code.at(byKind[kind]).run().inputOf(inner, callee.source()).push(0).endOf(inner, callee.source());
            code.integer(DEPTH).call(callee);
            pushPosition(callee.valued(), value).store(end, ISTORE).goTo(done);
        }
        code.at(done)
                .run()
                .invoke(Run.class, "leave", void.class)
                .integer(end)
                .jump(IFLT, fail)
                .add(POSITION, 1);
    }

    private void dynamic(Dynamic dynamic, Label fail, int value) {
        int start = code.position().keepInteger();
        int chosenBy = code.newLocal();
        emit(dynamic.source(), fail, chosenBy, null);
        code.run()
                .constant(dynamic, Dynamic.class)
                .integer(start)
                .position()
                .object(chosenBy)
                .integer(DEPTH);
        code.invokeStatic(
                Choices.class,
                "matchRule",
                Object.class,
                Run.class,
                Dynamic.class,
                int.class,
                int.class,
                Object.class,
                int.class);
        pushPosition(true, value).moveOrFail(fail);
    }

    private void spanned(Spanned spanned, Label fail, int value, @Nullable Peek peek) {
        int start = code.position().keepInteger();
        int inner = code.newLocal();
        emit(spanned.body(), fail, inner, peek);
        code.run().integer(start);
        if (spanned.trims()) {
            code.run().integer(start).position().invoke(Run.class, "trimmed", int.class, int.class, int.class);
        } else {
            code.position();
        }
        int span = code.invoke(Run.class, "spanOf", dev.thru.Span.class, int.class, int.class)
                .keepObject();
        callFunction(spanned.function(), start, inner, span).yieldTo(value);
    }

    private void apply(Apply apply, Label fail, int value, @Nullable Peek peek) {
        int start = code.position().keepInteger();
        int[] arguments = new int[apply.parts().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = code.newLocal();
            emit(apply.parts().get(i), fail, arguments[i], i == 0 ? peek : null);
        }
        callFunction(apply.function(), start, arguments).yieldTo(value);
    }

    Code callFunction(Object function, int start, int... arguments) {
        Class<?> type = Arity.interfaceFor(arguments.length);
        code.blame(start).constant(function, type);
        for (int argument : arguments) {
            code.object(argument);
        }
        Class<?>[] parameters = new Class<?>[arguments.length];
        Arrays.fill(parameters, Object.class);
        return code.invoke(type, "apply", Object.class, parameters);
    }

    private void compute(Compute compute, Label fail, int value, @Nullable Peek peek) {
        int start = code.position().keepInteger();
        emit(compute.body(), fail, UNUSED, peek);
        if (compute.extractor() instanceof Extractor.Constant constant) {
            Object known = constant.value();
            (known == null ? code.op(ACONST_NULL) : code.constant(known, Object.class)).yieldTo(value);
            return;
        }
        if (!reads.extract(compute.extractor(), compute.body(), start)) {
            code.blame(start)
                    .constant(compute.extractor(), Extractor.class)
                    .run()
                    .integer(start)
                    .position();
            code.invoke(Extractor.class, "extract", Object.class, Run.class, int.class, int.class);
        }
        code.yieldTo(value);
    }

    private void effect(Effect effect, Label fail, int value, @Nullable Peek peek) {
        int start = code.position().keepInteger();
        int used = effect.usesValue() && value == UNUSED ? code.newLocal() : value;
        emit(effect.body(), fail, used, peek);
        code.blame(start);
        if (effect.role().isSideEffect()) {
            code.run().invoke(Run.class, effect.role().isAction() ? "action" : "sideEffect", void.class);
        }
        if (effect.role().journaled()) {
            code.run();
        }
        code.constant(effect.operation(), Operation.class).run().integer(start).position();
        code.value(effect.usesValue() ? used : UNUSED);
        code.invoke(Operation.class, "apply", int.class, Run.class, int.class, int.class, Object.class);
        if (effect.role().journaled()) {
            code.position().invoke(Run.class, "outcome", int.class, int.class, int.class);
        }
        if (effect.role().mayFail()) {
            code.moveOrFail(fail);
        } else {
            code.op(POP);
        }
    }

    private void scope(Scope scope, Label fail, int value, @Nullable Peek peek) {
        int start = code.position().keepInteger();
        code.constant(scope.bracket(), Bracket.class).run().position();
        int saved = code.invoke(Bracket.class, "enter", Object.class, Run.class, int.class)
                .keepObject();
        Label failed = new Label();
        Label done = new Label();
        emit(scope.body(), failed, value, peek);
        leaveScope(code.constant(scope.bracket(), Bracket.class)
                .run()
                .object(saved)
                .integer(start)
                .position()
                .value(value));
        code.goTo(done).at(failed);
        leaveScope(code.constant(scope.bracket(), Bracket.class)
                .run()
                .object(saved)
                .integer(start)
                .push(-1)
                .value(UNUSED));
        code.goTo(fail).at(done);
    }

    private static void leaveScope(Code withArguments) {
        withArguments.invoke(
                Bracket.class, "exit", void.class, Run.class, Object.class, int.class, int.class, Object.class);
    }
}
