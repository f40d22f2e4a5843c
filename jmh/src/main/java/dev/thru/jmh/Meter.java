package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Times one contender with JMH, in JVMs of its own. Every contender gets the same settings. */
record Meter(
        int forks,
        int warmUps,
        int iterations,
        int milliseconds,
        int retries,
        @Nullable Path data) {
    /** No figure with a larger error may be published. */
    static final int MOST_ERROR_PERCENT = 15;

    /** A first pass gives only one sample a JVM, so it takes this many times the forks. */
    private static final int FIRST_PASS_FORK_FACTOR = 10;

    record Reading(double operationsPerSecond, double errorPercent, double bytesPerOperation) {
        boolean publishable() {
            return errorPercent <= MOST_ERROR_PERCENT;
        }
    }

    static Meter full(@Nullable Path data) {
        return new Meter(3, 4, 4, 500, 2, data);
    }

    static Meter quick(@Nullable Path data) {
        return new Meter(1, 4, 3, 400, 0, data);
    }

    /** Retries with twice the forks while the error is too large. The last reading counts, whether better or worse. */
    Reading measure(Case workload, String method) throws IOException, RunnerException {
        Reading reading = measure(workload, method, forks);
        for (int retry = 1; retry <= retries && !reading.publishable(); retry++) {
            reading = measure(workload, method, forks << retry);
        }
        return reading;
    }

    private Reading measure(Case workload, String method, int jvms) throws IOException, RunnerException {
        List<String> flags = new ArrayList<>(
                List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "--add-opens=java.base/java.lang=ALL-UNNAMED"));
        if (data != null) {
            flags.add("-D" + DataFolder.PROPERTY + "=" + data.toAbsolutePath());
        }
        Optional<FirstPass> firstPass = workload.firstPass();
        if (firstPass.isPresent()) {
            flags.add("-D" + FirstPass.PREPARED + "=" + firstPass.get().prepare(requireNonNull(data)));
        }
        ChainedOptionsBuilder options = (firstPass.isPresent() ? singleShots(jvms) : steadyState(workload, jvms))
                .include(Pattern.quote(workload.classByMethod().get(method) + "." + method) + "$")
                .timeUnit(TimeUnit.SECONDS)
                .jvmArgsAppend(flags.toArray(new String[0]))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(Main.target().resolve("jmh.log").toString());
        workload.parameters().forEach(options::param);
        return read(new Runner(options.build()).runSingle());
    }

    private ChainedOptionsBuilder steadyState(Case workload, int jvms) {
        int askedWarmUps = (int) Math.ceil(1000.0 * workload.settings().warmUpSeconds() / milliseconds);
        return new OptionsBuilder()
                .mode(Mode.Throughput)
                .forks(jvms)
                .warmupIterations(Math.max(warmUps, askedWarmUps))
                .warmupTime(TimeValue.milliseconds(milliseconds))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(milliseconds));
    }

    private static ChainedOptionsBuilder singleShots(int jvms) {
        return new OptionsBuilder()
                .mode(Mode.SingleShotTime)
                .forks(jvms * FIRST_PASS_FORK_FACTOR)
                .warmupIterations(0)
                .measurementIterations(1);
    }

    private static Reading read(RunResult run) {
        Result<?> result = run.getPrimaryResult();
        double score = result.getScore();
        return new Reading(
                run.getParams().getMode() == Mode.SingleShotTime ? 1 / score : score,
                100 * result.getScoreError() / score,
                requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
