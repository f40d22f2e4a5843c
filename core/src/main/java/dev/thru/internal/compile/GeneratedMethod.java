package dev.thru.internal.compile;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseState;
import org.objectweb.asm.Type;

/**
 * One generated method. Each takes the state, the input, a position, the input's end and a {@link StackDepth}. One without a
 * value returns the position after its match, or -1; one with a value returns that, and leaves the position in the state.
 *
 * @param whole what the interpreter runs in its place when the stack is deep
 */
record GeneratedMethod(
        String name, Step body, Step whole, InputKind kind, InputAccess source, boolean tracksTokens, boolean valued) {
    String descriptor() {
        return "(" + Type.getDescriptor(ParseState.class) + Type.getDescriptor(source.type) + "III)"
                + (valued ? "Ljava/lang/Object;" : "I");
    }
}
