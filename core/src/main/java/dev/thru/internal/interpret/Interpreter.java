package dev.thru.internal.interpret;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.plan.AlternativeSelector;
import dev.thru.internal.plan.ExecutablePlan;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Procedure;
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
import dev.thru.internal.plan.Step.Level;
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
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.AnchoredSeed;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.state.MemoTable;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ReplayMemos;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.NaryFunctions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plain statement of what each step means. Its stack is on the heap, so input can nest as deeply as the limit
 * allows on any thread; compiled code hands over to it when its own stack gets deep.
 *
 * <p>{@link #enter} starts a step and {@link #resume} goes on with one whose child has finished. Each returns the
 * next step to enter, or null once its own result is in {@link #position} and {@link #value}.
 */
public final class Interpreter {
    private final ParseState state;
    Frame[] frames = new Frame[16];
    int top;
    int nesting;

    /** Where the next step starts, or where the last one ended: -1 if it failed. */
    int position;

    private @Nullable Object value;

    private Interpreter(ParseState state) {
        this.state = state;
    }

    /** Returns the interpreter of a match. There is only one, so that its frames are used again. */
    public static Interpreter of(ParseState state) {
        if (state.interpreter == null) {
            state.interpreter = new Interpreter(state);
        }
        return (Interpreter) state.interpreter;
    }

    /** Matches {@code step}, leaves its end or -1 in the state's position, and returns its value. */
    public @Nullable Object match(Step step, int start, int outerNesting) {
        int base = top;
        position = start;
        nesting = outerNesting;
        Step next = step;
        while (next != null || top > base) {
            next = next != null ? enter(next) : resume(frames[top - 1]);
        }
        state.position = position;
        return value;
    }

    @Nullable
    Step enter(Step step) {
        InputBuffer input = state.input;
        if (step instanceof Literal s) {
            position =
                    input.startsWith(s.units(), position) ? position + s.units().length() : -1;
        } else if (step instanceof OneOf s) {
            position = s.set().contains(input.codePoint(position)) ? input.next(position) : -1;
        } else if (step instanceof SetRun s) {
            position = span(s, input);
        } else if (step instanceof Sequence s) {
            return s.parts().isEmpty() ? null : push(s, s.parts().get(0));
        } else if (step instanceof Switch s) {
            return enterAlternative(s, s.alternatives(), s.dispatch().first(FirstSet.caseAt(input, position)));
        } else if (step instanceof Choice s) {
            return enterAlternative(s, s.alternatives(), s.alternatives().isEmpty() ? -1 : 0);
        } else if (step instanceof Call s) {
            return enterProcedure(s);
        } else if (step instanceof Gap s) {
            if (s.guard().admits(FirstSet.caseAt(input, position))) {
                return push(s, s.body());
            }
            state.tokenEnd = s.endsToken() ? position : state.tokenEnd;
        } else if (step instanceof Repeat s) {
            push(s, s);
            return startLoop(frames[top - 1], s);
        } else if (step instanceof Scope s) {
            push(s, s);
            frames[top - 1].saved = s.hook().enter(state, position);
            return s.body();
        } else if (step instanceof Test s) {
            state.start = position;
            position = input.has(position) && s.predicate().test(input.element(position)) ? position + 1 : -1;
        } else if (step instanceof Boundary s) {
            position = edge(s, input);
        } else if (step instanceof KeywordSet s) {
            int end = s.trie().match(input, position);
            if (end == KeywordTrie.IN_DOUBT) {
                return s.choice();
            }
            position = end;
        } else if (step instanceof Select s) {
            push(s, s);
            return select(frames[top - 1], s, 0);
        } else if (step instanceof Rounds s) {
            push(s, s);
            return nextRound(frames[top - 1], s, 0);
        } else if (step instanceof Find s) {
            position = InputScans.find(state, s.units(), position);
        } else if (step instanceof Prefilter s) {
            position = InputScans.prefilter(state, s.prefilter(), position);
        } else if (step instanceof Into s) {
            return enterSeries(s);
        } else if (step instanceof Compute s) {
            return push(s, s.body());
        } else if (step instanceof Effect s) {
            return push(s, s.body());
        } else if (step instanceof Apply s) {
            return push(s, s.parts().get(0));
        } else if (step instanceof Step.Leaf) {
            throw Steps.unhandled(step);
        } else {
            return push(step, step.children().get(0));
        }
        return null;
    }

    private int edge(Boundary edge, InputBuffer input) {
        return switch (edge) {
            case AT_END -> input.has(position) ? -1 : position;
            case TO_END -> Math.max(position, input.end());
            case SEED_START -> state.seed().start;
            case SEED_END -> state.seed().end;
        };
    }

    private @Nullable Step enterProcedure(Call call) {
        Procedure procedure = call.procedure();
        state.step(position, procedure.place.rule());
        nest(procedure.nests(), procedure.place.rule());
        push(call, call);
        Frame frame = frames[top - 1];
        MemoPoint memo = memoOf(procedure);
        if (memo != null && recall(frame, memo)) {
            position = state.position;
            nesting -= procedure.nests() ? 1 : 0;
            return pop();
        }
        return procedure.body;
    }

    /** A trace shows the grammar as it was written, with only the memos that were asked for. */
    private @Nullable MemoPoint memoOf(Procedure procedure) {
        MemoPoint memo = procedure.memo;
        boolean traced = state.observerIfAny() != null && !state.replaying();
        return memo != null && traced && memo.policy() != MemoPoint.Policy.ALL ? null : memo;
    }

    private boolean recall(Frame frame, MemoPoint memo) {
        if (state.replaying() && state.observerIfAny() != null) {
            frame.saved = state.observer().memos(state).begin(memo, position);
            return frame.saved == null;
        }
        if (memo.policy() == MemoPoint.Policy.DORMANT && !state.dormantMemosActive) {
            frame.stamp = MemoTable.ASLEEP;
            return false;
        }
        frame.stamp = state.memos().begin(memo, position);
        frame.steps = state.stepsTaken();
        value = state.memos().value;
        return frame.stamp == MemoTable.RECALLED;
    }

    private void leaveProcedure(Frame frame, Procedure procedure) {
        nesting -= procedure.nests() ? 1 : 0;
        MemoPoint memo = memoOf(procedure);
        if (memo != null && frame.saved instanceof ReplayMemos.Entry entry) {
            state.observer().memos(state).finish(memo, entry, position);
        } else if (memo != null && frame.stamp != MemoTable.ASLEEP) {
            Object result = procedure.valued() && position >= 0 ? value : null;
            state.memos().finish(memo, frame.start, frame.stamp, frame.steps, position, result);
        }
    }

    @Nullable
    Step resume(Frame frame) {
        Step step = frame.step;
        boolean matched = position >= 0;
        if (step instanceof Sequence s) {
            if (frame.index == s.result()) {
                frame.saved = value;
            }
            if (matched && ++frame.index < s.parts().size()) {
                return s.parts().get(frame.index);
            }
            value = frame.saved;
        } else if (step instanceof Switch s) {
            return matched ? pop() : retry(frame, s.alternatives(), s.dispatch().after(frame.index));
        } else if (step instanceof Choice s) {
            int next = frame.index + 1;
            return matched
                    ? pop()
                    : retry(frame, s.alternatives(), next < s.alternatives().size() ? next : -1);
        } else if (step instanceof Call s) {
            leaveProcedure(frame, s.procedure());
        } else if (step instanceof Gap s) {
            state.tokenEnd = s.endsToken() ? frame.start : frame.tokenEnd;
        } else if (step instanceof Select s) {
            return matched ? pop() : select(frame, s, frame.index + 1);
        } else if (step instanceof Grow s) {
            return resumeGrow(frame, s);
        } else if (step instanceof Rounds s) {
            return afterRound(frame, s);
        } else if (step instanceof Repeat s) {
            return afterPass(frame, s);
        } else if (step instanceof Scope s) {
            s.hook().exit(state, frame.saved, frame.start, position, value);
        } else if (step instanceof Fold s) {
            return resumeFold(frame, s);
        } else if (step instanceof Search s) {
            return resumeSearch(frame, s);
        } else if (step instanceof Lookahead s) {
            position = matched != s.negated() ? frame.start : -1;
            state.tokenEnd = frame.tokenEnd;
        } else if (step instanceof Into) {
            state.leave();
            position = matched ? frame.start + 1 : -1;
        } else if (step instanceof Dynamic s) {
            return resumeDynamic(frame, s);
        } else if (matched) {
            return resumeMatched(frame, step);
        }
        return pop();
    }

    /** The steps that only act once their child has matched. */
    private @Nullable Step resumeMatched(Frame frame, Step step) {
        state.start = frame.start;
        if (step instanceof Compute s) {
            value = s.extractor().extract(state, frame.start, position);
        } else if (step instanceof WithSpan s) {
            Object span = state.spanOf(frame.start, s.trims() ? state.trimmed(frame.start, position) : position);
            value = NaryFunctions.call(s.function(), new @Nullable Object[] {value, span});
        } else if (step instanceof Effect s) {
            position = effect(s, frame.start, position);
        } else if (step instanceof Apply s) {
            @Nullable
            Object[] arguments = frame.saved instanceof Object[] begun
                    ? begun
                    : new Object[s.parts().size()];
            frame.saved = arguments;
            arguments[frame.index] = value;
            if (++frame.index < arguments.length) {
                return s.parts().get(frame.index);
            }
            value = NaryFunctions.call(s.function(), arguments);
        } else {
            throw Steps.unhandled(step);
        }
        return pop();
    }

    private int effect(Effect effect, int start, int end) {
        EffectKind kind = effect.kind();
        if (kind.isAction()) {
            state.action();
        } else if (kind.isSideEffect()) {
            state.sideEffect();
        }
        int result = effect.operation().apply(state, start, end, effect.usesValue() ? value : null);
        return kind.journaled() ? state.outcome(result, end) : result;
    }

    private int span(SetRun span, InputBuffer input) {
        int end = position;
        int count = 0;
        for (int c = span.max() > 0 ? input.codePoint(end) : -1; span.set().contains(c); ) {
            end += Character.charCount(c);
            c = ++count < span.max() ? input.codePoint(end) : -1;
        }
        state.scanned(end - position);
        return count >= span.min() ? end : -1;
    }

    private @Nullable Step enterAlternative(Step choice, List<Step> alternatives, int index) {
        push(choice, choice);
        return retry(frames[top - 1], alternatives, index);
    }

    private @Nullable Step retry(Frame frame, List<Step> alternatives, int index) {
        frame.index = index;
        position = index < 0 ? -1 : frame.start;
        state.tokenEnd = frame.tokenEnd;
        return index < 0 ? pop() : alternatives.get(index);
    }

    private @Nullable Step select(Frame frame, Select choice, int from) {
        if (from == 0 || choice.edits()) {
            frame.candidates = candidates(choice.selector(), frame.start);
        }
        long rest = frame.candidates & (-1L << from);
        return retry(frame, choice.alternatives(), rest == 0 ? -1 : Long.numberOfTrailingZeros(rest));
    }

    private long candidates(AlternativeSelector selector, int at) {
        return selector.candidates(state, at, FirstSet.caseAt(state.input, at));
    }

    private @Nullable Step resumeGrow(Frame frame, Grow grow) {
        if (frame.index > 0) {
            state.popSeed();
        } else if (position >= 0 && grow.guard().admits(FirstSet.caseAt(state.input, position))) {
            frame.index = 1;
            state.pushSeed(frame.start, grow.height(), value);
            return new Call(grow.rounds());
        }
        return pop();
    }

    private @Nullable Step nextRound(Frame frame, Rounds rounds, int from) {
        AnchoredSeed seed = state.seed();
        frame.index = Long.numberOfTrailingZeros(candidates(rounds.selector(), position) & (-1L << from));
        if (frame.index >= seed.height) {
            value = seed.value;
            return pop();
        }
        seed.end = position;
        frame.tokenEnd = state.tokenEnd;
        return rounds.rounds().get(frame.index);
    }

    private @Nullable Step afterRound(Frame frame, Rounds rounds) {
        Level level = rounds.levels().get(frame.index);
        if (position >= 0) {
            state.seed().value = value;
            state.step(position, null);
            return nextRound(frame, rounds, level.repeats() ? frame.index : frame.index + 1);
        } else if (level.cuts() && state.cut) {
            return pop();
        }
        position = state.seed().end;
        state.tokenEnd = frame.tokenEnd;
        return nextRound(frame, rounds, frame.index + 1);
    }

    private @Nullable Step startLoop(Frame frame, Repeat loop) {
        frame.min = loop.min();
        frame.max = loop.max();
        LoopBounds bounds = loop.bounds();
        if (bounds != null) {
            long both = RuntimeChoices.bounds(state, bounds, position);
            frame.min = (int) (both >> 32);
            frame.max = (int) both;
        }
        frame.index = 0;
        return nextPass(frame, loop);
    }

    private @Nullable Step nextPass(Frame frame, Repeat loop) {
        if (frame.index == frame.max) {
            value = frame.saved;
            return pop();
        }
        frame.start = position;
        frame.removals = state.removals;
        frame.tokenEnd = state.tokenEnd;
        return loop.body();
    }

    private @Nullable Step afterPass(Frame frame, Repeat loop) {
        if (position < 0) {
            position = frame.index >= frame.min ? frame.start : -1;
            state.tokenEnd = frame.tokenEnd;
            value = frame.saved;
            return pop();
        }
        frame.index++;
        boolean stuck = switch (loop.progress()) {
            case CERTAIN, UNNEEDED -> false;
            case MOVE -> position == frame.start;
            case MOVE_OR_REMOVAL -> position == frame.start && state.removals == frame.removals;
        };
        if (stuck && frame.index >= frame.min) {
            value = frame.saved;
            return pop();
        }
        state.step(position, loop.rule());
        return nextPass(frame, loop);
    }

    private @Nullable Step resumeFold(Frame frame, Fold fold) {
        boolean begun = frame.max >= 0;
        if (!begun) {
            frame.saved = value;
            return position < 0 ? pop() : startLoop(frame, fold.loop());
        } else if (position >= 0) {
            state.start = frame.start;
            frame.saved = NaryFunctions.call(fold.function(), new @Nullable Object[] {frame.saved, value});
        }
        return afterPass(frame, fold.loop());
    }

    private @Nullable Step resumeSearch(Frame frame, Search search) {
        boolean skipped = frame.index == 0;
        frame.index = skipped ? 1 : 0;
        if (skipped) {
            state.tokenEnd = frame.tokenEnd;
            frame.start = position;
            return search.body();
        } else if (position >= 0) {
            position = search.thru() ? position : frame.start;
        } else if (state.input.has(frame.start)) {
            position = state.input.next(frame.start);
            state.step(position, null);
            return search.skipper();
        }
        return pop();
    }

    private @Nullable Step enterSeries(Into into) {
        InputBuffer inner = state.enter(position);
        if (inner == null) {
            position = -1;
            return null;
        }
        push(into, into);
        position = 0;
        return new Call(into.byKind().get(inner.kindIndex()));
    }

    private @Nullable Step resumeDynamic(Frame frame, Dynamic dynamic) {
        if (frame.index == 0 && position >= 0) {
            frame.index = 1;
            ExecutablePlan chosen = RuntimeChoices.rule(state, dynamic, frame.start, position, value);
            nest(true, null);
            return chosen.entry();
        }
        nesting -= frame.index;
        return pop();
    }

    private void nest(boolean deeper, @Nullable String rule) {
        if (deeper) {
            state.checkNesting(nesting++, position, rule);
        }
    }

    private Step push(Step waiting, Step child) {
        if (top == frames.length) {
            frames = Arrays.copyOf(frames, top * 2);
        }
        if (frames[top] == null) {
            frames[top] = new Frame();
        }
        Frame frame = frames[top++];
        frame.step = waiting;
        frame.start = position;
        frame.index = 0;
        frame.max = -1;
        frame.tokenEnd = state.tokenEnd;
        frame.saved = null;
        return child;
    }

    private @Nullable Step pop() {
        top--;
        return null;
    }
}
