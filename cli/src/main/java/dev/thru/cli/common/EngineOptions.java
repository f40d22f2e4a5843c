package dev.thru.cli.common;

import dev.thru.Engine;
import dev.thru.Input;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the engine and set its limits. */
public final class EngineOptions {
    @Option(names = "--engine", paramLabel = "NAME", description = "auto (the default), interpreter or compiler.")
    private Engine engine = Engine.AUTO;

    @Option(names = "--max-depth", paramLabel = "N", description = "Deepest nesting (default: 10000).")
    private @Nullable Integer maxDepth;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Most work for one match (default: grows with the input).")
    private @Nullable Long maxSteps;

    @Option(
            names = "--max-output",
            paramLabel = "N",
            description = "Most elements to produce (default: grows with the input).")
    private @Nullable Long maxOutput;

    public Input applyTo(Input input) {
        try {
            Input limited = maxDepth == null ? input : input.maxDepth(maxDepth);
            limited = maxSteps == null ? limited : limited.maxSteps(maxSteps);
            return (maxOutput == null ? limited : limited.maxOutput(maxOutput)).using(engine);
        } catch (IllegalArgumentException e) {
            throw new Failures.Exit(Failures.USAGE_ERROR, "thru: a limit of " + e.getMessage());
        }
    }

    /** Returns how many elements may be produced from input of this length. */
    public long outputLimit(long inputLength) {
        return maxOutput != null ? maxOutput : 1_000_000 + 64 * inputLength;
    }

    /** Returns these options as they are given on a command line. */
    public List<String> asArguments() {
        return Stream.of(
                        "--engine=" + engine,
                        maxDepth == null ? "" : "--max-depth=" + maxDepth,
                        maxSteps == null ? "" : "--max-steps=" + maxSteps,
                        maxOutput == null ? "" : "--max-output=" + maxOutput)
                .filter(argument -> !argument.isEmpty())
                .toList();
    }
}
