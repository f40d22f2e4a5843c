package dev.thru.internal.compile;

import dev.thru.internal.input.Kind;
import dev.thru.internal.plan.Step;
import dev.thru.internal.run.Run;
import org.objectweb.asm.Type;

/**
 * One generated method. Each takes the run, the input, a position, the input's end and a {@link Depth}. One without a
 * value returns the position after its match, or -1; one with a value returns that, and leaves the position in the run.
 *
 * @param whole what the interpreter runs in its place when the stack is deep
 */
record Target(String name, Step body, Step whole, Kind kind, Source source, boolean tracksTokens, boolean valued) {
    String descriptor() {
        return "(" + Type.getDescriptor(Run.class) + Type.getDescriptor(source.type) + "III)"
                + (valued ? "Ljava/lang/Object;" : "I");
    }
}
