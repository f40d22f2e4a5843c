package dev.thru.jmh;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the workload that a benchmark class measures. Its method {@code thru} is ours, and every other is a peer:
 * {@code byHand} is the peer {@code by-hand}. A parameter's value is added to the name, as in {@code json-tree-canada}.
 * The class's set-up must check each contender's result, unless it is a {@link FirstPass}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Workload {
    String value();

    /** The file or folder that it needs in the data folder, if any. Without that it is passed over. */
    String needs() default "";

    /** The least warm-up of each contender, for those that the JIT compiler takes long over. */
    int warmUpSeconds() default 0;
}
