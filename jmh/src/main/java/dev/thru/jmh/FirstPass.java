package dev.thru.jmh;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A workload whose contenders are timed once in each of many new JVMs, without warm-up. Its constructor and set-up must
 * load no contender, so whatever needs one is done by {@link #prepare}.
 */
public interface FirstPass {
    /** The system property in which the timed JVMs find what {@link #prepare} returned. */
    String PREPARED = "thru.prepared";

    /** Checks each contender's result, in the JVM that starts the timed ones. Returns what their set-up must know. */
    String prepare(Path data) throws IOException;
}
