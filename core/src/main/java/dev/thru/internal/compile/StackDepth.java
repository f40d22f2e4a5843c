package dev.thru.internal.compile;

import dev.thru.internal.interpret.Interpreter;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/**
 * The one int in which compiled methods pass on how deep they are: an estimate of the stack in use, in words, above
 * the level of nesting.
 */
public final class StackDepth {
    private static final int NESTING_BITS = 12;

    /** What a frame takes besides its locals. */
    private static final int FRAME_WORDS = 24;

    /** 48 KB, which leaves room on a stack of 256 KB for the JVM's own reserve, the caller and user code. */
    private static final int STACK_WORDS = 6 * 1024;

    /** As many frames as the bits for nesting can count. */
    private static final int MOST_WORDS = ((1 << NESTING_BITS) - 2) * FRAME_WORDS;

    /** A rule chosen while parsing is a level of nesting, and is reached through several frames. */
    public static final int OF_CHOSEN_RULE = ofFrame(4 * FRAME_WORDS, true);

    private StackDepth() {}

    static int ofFrame(int locals, boolean nests) {
        return (FRAME_WORDS + locals) << NESTING_BITS | (nests ? 1 : 0);
    }

    public static int nesting(int depth) {
        return depth & ((1 << NESTING_BITS) - 1);
    }

    /** Returns a depth that is passed before the stack or the nesting is too deep, so one check serves both. */
    public static int limit(int nestingLimit) {
        return limit(STACK_WORDS, nestingLimit);
    }

    private static int limit(int words, int nestingLimit) {
        return (int) Math.min(Math.min(words, MOST_WORDS), (long) nestingLimit * FRAME_WORDS) << NESTING_BITS;
    }

    /** For compiled code at the depth limit: raises it if the thread turns out to have more stack. */
    static boolean raiseLimit(ParseState state, int depth) {
        if (state.depthLimitIsFinal) {
            return false;
        }
        int higher = limit((depth >>> NESTING_BITS) + STACK_WORDS, state.limits.depth());
        // Twice as much again is left for user code.
        state.depthLimitIsFinal = higher <= depth || !StackProbe.hasRoomFor(3 * STACK_WORDS);
        state.depthLimit = state.depthLimitIsFinal ? state.depthLimit : higher;
        return !state.depthLimitIsFinal;
    }

    /** Runs a step in the interpreter, for compiled code that has reached the depth limit. */
    static @Nullable Object interpret(ParseState state, Step step, int start, int depth) {
        return Interpreter.of(state).match(step, start, nesting(depth));
    }
}
