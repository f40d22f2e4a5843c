package dev.thru.internal.state;

import dev.thru.internal.input.InputBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What backtracking cannot restore of a dry run's state, so that it can go on again from an earlier point. */
public final class StateSnapshot {
    private final InputBuffer input;
    private final int tokenEnd;
    private final boolean cut;
    private final boolean stopped;
    private final @Nullable AnchoredSeed seed;
    private final @Nullable SeedStack seeds;
    private final @Nullable VariableTable variables;
    private final @Nullable CollectStack collects;

    public StateSnapshot(ParseState state) {
        input = state.input;
        tokenEnd = state.tokenEnd;
        cut = state.cut;
        stopped = state.stopped;
        seed = copyOf(state.seed);
        seeds = state.seeds == null ? null : state.seeds.copy();
        variables = state.variables == null ? null : state.variables.copy();
        collects = state.collectStack == null ? null : state.collectStack.copy();
    }

    public void restore(ParseState state) {
        state.input = input;
        state.tokenEnd = tokenEnd;
        state.cut = cut;
        state.stopped = stopped;
        state.seed = copyOf(seed);
        state.seeds = seeds == null ? null : seeds.copy();
        state.variables = variables == null ? null : variables.copy();
        state.collectStack = collects == null ? null : collects.copy();
        if (state.memos != null) {
            state.memos.edited();
        }
    }

    private static @Nullable AnchoredSeed copyOf(@Nullable AnchoredSeed innermost) {
        Deque<AnchoredSeed> outerFirst = new ArrayDeque<>();
        for (AnchoredSeed seed = innermost; seed != null; seed = seed.outer) {
            outerFirst.push(seed);
        }
        AnchoredSeed copy = null;
        for (AnchoredSeed seed : outerFirst) {
            copy = new AnchoredSeed(seed.start, seed.height, seed.value, copy);
            copy.end = seed.end;
        }
        return copy;
    }
}
