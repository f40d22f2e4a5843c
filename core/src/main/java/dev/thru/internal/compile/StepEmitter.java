package dev.thru.internal.compile;

import static dev.thru.internal.compile.BytecodeBuilder.DEPTH;
import static dev.thru.internal.compile.BytecodeBuilder.END;
import static dev.thru.internal.compile.BytecodeBuilder.INPUT;
import static dev.thru.internal.compile.BytecodeBuilder.POSITION;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.interpret.InputScans;
import dev.thru.internal.interpret.RuntimeChoices;
import dev.thru.internal.plan.KeywordPrefilter;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Find;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Prefilter;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Select;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.Step.Switch;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.plan.Step.WithSpan;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.NaryFunctions;
import dev.thru.internal.tree.ValueExtractor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the steps of one method. A step's code falls through with the position moved on, or jumps to {@code fail} with the position
 * anywhere. If {@code value} is not {@link #UNUSED}, it leaves its value in that local.
 */
final class StepEmitter {
    static final int UNUSED = -1;

    private final ClassBuilder owner;
    private final BytecodeBuilder code;
    private final GeneratedMethod target;
    private final TerminalEmitter terminals;
    private final MethodSplitter splitter;
    private final BranchEmitter branches;

    StepEmitter(ClassBuilder owner, BytecodeBuilder code, GeneratedMethod target, MethodSplitter splitter) {
        this.owner = owner;
        this.code = code;
        this.target = target;
        this.terminals = new TerminalEmitter(owner, code, target.source(), target.kind() == InputKind.BLOCK);
        this.splitter = splitter;
        this.branches = new BranchEmitter(this, code, terminals, target.tracksTokens());
    }

    void emit(Step step, Label fail, int value, @Nullable KnownUnit next) {
        int locals = code.locals;
        if (splitter.isSplitOff(step)) call(owner.split(step, target.kind(), value != UNUSED), fail, value);
        else if (step instanceof Literal s) terminals.units(s.units(), fail, next);
        else if (step instanceof OneOf s) terminals.oneOf(s.set(), fail, next);
        else if (step instanceof SetRun s) terminals.span(s, fail, next);
        else if (step instanceof Test s) terminals.test(s.predicate(), fail);
        else if (step instanceof Boundary s) terminals.edge(s, fail);
        else if (step instanceof Find s) scan("find", s.units(), String.class);
        else if (step instanceof Prefilter s) scan("prefilter", s.prefilter(), KeywordPrefilter.class);
        else if (step instanceof Sequence s) sequence(s, fail, value, next);
        else if (step instanceof KeywordSet s) terminals.words(s, fail);
        else if (step instanceof Gap s) gap(s, fail);
        else if (step instanceof Choice s) branches.choice(s, fail, value);
        else if (step instanceof Switch s) branches.dispatch(s, fail, value);
        else if (step instanceof Select s) branches.select(s, fail, value);
        else if (step instanceof Repeat s) branches.loop(s, null, fail, UNUSED);
        else if (step instanceof Fold s) branches.fold(s, fail, value, next);
        else if (step instanceof Rounds s) branches.rounds(s, fail, value);
        else if (step instanceof Search s) branches.search(s, fail, value);
        else if (step instanceof Lookahead s) branches.look(s, fail, value, next);
        else if (step instanceof Grow s) grow(s, fail, value, next);
        else if (step instanceof WithSpan s) spanned(s, fail, value, next);
        else if (step instanceof Call s) call(owner.target(s.procedure()), fail, value);
        else if (step instanceof Into s) into(s, fail, value);
        else if (step instanceof Dynamic s) dynamic(s, fail, value);
        else if (step instanceof Apply s) apply(s, fail, value, next);
        else if (step instanceof Compute s) compute(s, fail, value, next);
        else if (step instanceof Effect s) effect(s, fail, value, next);
        else if (step instanceof Scope s) scope(s, fail, value, next);
        else throw Steps.unhandled(step);
        code.locals = locals;
    }

    private void scan(String method, Object sought, Class<?> type) {
        code.state().constant(sought, type).position();
        code.invokeStatic(InputScans.class, method, int.class, ParseState.class, type, int.class)
                .store(POSITION, ISTORE);
    }

    private void sequence(Sequence sequence, Label fail, int value, @Nullable KnownUnit next) {
        for (int i = 0; i < sequence.parts().size(); i++) {
            emit(sequence.parts().get(i), fail, i == sequence.result() ? value : UNUSED, i == 0 ? next : null);
        }
    }

    private void gap(Gap gap, Label fail) {
        Label done = new Label();
        boolean overwritten = target.tracksTokens() && StepProperties.may(gap.body(), StepProperties.ENDS_TOKENS);
        if (gap.endsToken()) {
            code.state().position().put("tokenEnd", int.class);
        }
        terminals.guard(gap.guard(), done);
        int tokenEnd = overwritten ? code.state().get("tokenEnd", int.class).keepInteger() : UNUSED;
        emit(gap.body(), fail, UNUSED, null);
        if (overwritten) {
            code.state().integer(tokenEnd).put("tokenEnd", int.class);
        }
        code.at(done);
    }

    private void grow(Grow grow, Label fail, int value, @Nullable KnownUnit next) {
        GeneratedMethod rounds = owner.target(grow.rounds());
        Label done = new Label();
        int start = code.position().keepInteger();
        int seed = rounds.valued() ? code.newLocal() : UNUSED;
        emit(grow.first(), fail, seed, next);
        terminals.guard(grow.guard(), done);
        code.state().integer(start).push(grow.height()).value(seed);
        code.invoke(ParseState.class, "pushSeed", void.class, int.class, int.class, Object.class);
        invoke(rounds, seed)
                .state()
                .invoke(ParseState.class, "popSeed", void.class)
                .moveOrFail(fail)
                .at(done);
        code.value(seed).yieldTo(value);
    }

    private void call(GeneratedMethod callee, Label fail, int value) {
        invoke(callee, value).moveOrFail(fail);
    }

    /** Leaves the new position on the stack. */
    private BytecodeBuilder invoke(GeneratedMethod callee, int value) {
        if (callee.source() == target.source()) {
            code.state().object(INPUT).position().integer(END);
        } else {
            // Only a method that reads through the buffer calls one that does not.
            code.state().inputOf(INPUT, callee.source()).position().endOf(INPUT, callee.source());
        }
        code.integer(DEPTH).call(callee);
        return pushPosition(callee.valued(), value);
    }

    /** After a call, puts any value away and leaves the new position on the stack. */
    private BytecodeBuilder pushPosition(boolean valued, int value) {
        return valued ? code.yieldTo(value).state().get("position", int.class) : code;
    }

    private void into(Into into, Label fail, int value) {
        int inner = code.state()
                .position()
                .invoke(ParseState.class, "enter", InputBuffer.class, int.class)
                .keepObject();
        Label[] byKind = {new Label(), new Label(), new Label()};
        Label done = new Label();
        int end = code.newLocal();
        code.object(inner).jump(IFNULL, fail).object(inner).invoke(InputBuffer.class, "kindIndex", int.class);
        code.select(new int[] {0, 1}, Arrays.copyOf(byKind, 2), byKind[2]);
        for (int kind = 0; kind < byKind.length; kind++) {
            GeneratedMethod callee = owner.target(into.byKind().get(kind));
            code.at(byKind[kind])
                    .state()
                    .inputOf(inner, callee.source())
                    .push(0)
                    .endOf(inner, callee.source());
            code.integer(DEPTH).call(callee);
            pushPosition(callee.valued(), value).store(end, ISTORE).goTo(done);
        }
        code.at(done)
                .state()
                .invoke(ParseState.class, "leave", void.class)
                .integer(end)
                .jump(IFLT, fail)
                .add(POSITION, 1);
    }

    private void dynamic(Dynamic dynamic, Label fail, int value) {
        int start = code.position().keepInteger();
        int chosenBy = code.newLocal();
        emit(dynamic.source(), fail, chosenBy, null);
        code.state()
                .constant(dynamic, Dynamic.class)
                .integer(start)
                .position()
                .object(chosenBy)
                .integer(DEPTH);
        code.invokeStatic(
                RuntimeChoices.class,
                "matchRule",
                Object.class,
                ParseState.class,
                Dynamic.class,
                int.class,
                int.class,
                Object.class,
                int.class);
        pushPosition(true, value).moveOrFail(fail);
    }

    private void spanned(WithSpan spanned, Label fail, int value, @Nullable KnownUnit next) {
        int start = code.position().keepInteger();
        int inner = code.newLocal();
        emit(spanned.body(), fail, inner, next);
        code.state().integer(start);
        if (spanned.trims()) {
            code.state().integer(start).position().invoke(ParseState.class, "trimmed", int.class, int.class, int.class);
        } else {
            code.position();
        }
        int span = code.invoke(ParseState.class, "spanOf", dev.thru.Span.class, int.class, int.class)
                .keepObject();
        callFunction(spanned.function(), start, inner, span).yieldTo(value);
    }

    private void apply(Apply apply, Label fail, int value, @Nullable KnownUnit next) {
        int start = code.position().keepInteger();
        int[] arguments = new int[apply.parts().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = code.newLocal();
            emit(apply.parts().get(i), fail, arguments[i], i == 0 ? next : null);
        }
        callFunction(apply.function(), start, arguments).yieldTo(value);
    }

    BytecodeBuilder callFunction(Object function, int start, int... arguments) {
        Class<?> type = NaryFunctions.interfaceFor(arguments.length);
        code.noteUserCodeStart(start).constant(function, type);
        for (int argument : arguments) {
            code.object(argument);
        }
        Class<?>[] parameters = new Class<?>[arguments.length];
        Arrays.fill(parameters, Object.class);
        return code.invoke(type, "apply", Object.class, parameters);
    }

    private void compute(Compute compute, Label fail, int value, @Nullable KnownUnit next) {
        int start = code.position().keepInteger();
        emit(compute.body(), fail, UNUSED, next);
        if (compute.extractor() instanceof ValueExtractor.Constant constant) {
            Object known = constant.value();
            (known == null ? code.op(ACONST_NULL) : code.constant(known, Object.class)).yieldTo(value);
            return;
        }
        if (!terminals.extract(compute.extractor(), compute.body(), start)) {
            code.noteUserCodeStart(start)
                    .constant(compute.extractor(), ValueExtractor.class)
                    .state()
                    .integer(start)
                    .position();
            code.invoke(ValueExtractor.class, "extract", Object.class, ParseState.class, int.class, int.class);
        }
        code.yieldTo(value);
    }

    private void effect(Effect effect, Label fail, int value, @Nullable KnownUnit next) {
        int start = code.position().keepInteger();
        int used = effect.usesValue() && value == UNUSED ? code.newLocal() : value;
        emit(effect.body(), fail, used, next);
        code.noteUserCodeStart(start);
        if (effect.kind().isSideEffect()) {
            code.state().invoke(ParseState.class, effect.kind().isAction() ? "action" : "sideEffect", void.class);
        }
        if (effect.kind().journaled()) {
            code.state();
        }
        code.constant(effect.operation(), EffectFunction.class)
                .state()
                .integer(start)
                .position();
        code.value(effect.usesValue() ? used : UNUSED);
        code.invoke(EffectFunction.class, "apply", int.class, ParseState.class, int.class, int.class, Object.class);
        if (effect.kind().journaled()) {
            code.position().invoke(ParseState.class, "outcome", int.class, int.class, int.class);
        }
        if (effect.kind().mayFail()) {
            code.moveOrFail(fail);
        } else {
            code.op(POP);
        }
    }

    private void scope(Scope scope, Label fail, int value, @Nullable KnownUnit next) {
        int start = code.position().keepInteger();
        code.constant(scope.hook(), ScopeHook.class).state().position();
        int saved = code.invoke(ScopeHook.class, "enter", Object.class, ParseState.class, int.class)
                .keepObject();
        Label failed = new Label();
        Label done = new Label();
        emit(scope.body(), failed, value, next);
        leaveScope(code.constant(scope.hook(), ScopeHook.class)
                .state()
                .object(saved)
                .integer(start)
                .position()
                .value(value));
        code.goTo(done).at(failed);
        leaveScope(code.constant(scope.hook(), ScopeHook.class)
                .state()
                .object(saved)
                .integer(start)
                .push(-1)
                .value(UNUSED));
        code.goTo(fail).at(done);
    }

    private static void leaveScope(BytecodeBuilder withArguments) {
        withArguments.invoke(
                ScopeHook.class,
                "exit",
                void.class,
                ParseState.class,
                Object.class,
                int.class,
                int.class,
                Object.class);
    }
}
