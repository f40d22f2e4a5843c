package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.ListStatistics;

/** Times one contender with JMH, in JVMs of its own. Every contender gets the same settings. */
record Meter(
        int forks,
        int warmUps,
        int iterations,
        int milliseconds,
        int mostForks,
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

    /** What one contender's JVMs have given so far. */
    private static final class Samples {
        private static final double CONFIDENCE = 0.999;

        final ListStatistics scores = new ListStatistics();
        final ListStatistics bytes = new ListStatistics();
        boolean singleShots;

        void add(RunResult run) {
            singleShots = run.getParams().getMode() == Mode.SingleShotTime;
            for (BenchmarkResult fork : run.getBenchmarkResults()) {
                fork.getIterationResults()
                        .forEach(iteration ->
                                scores.addValue(iteration.getPrimaryResult().getScore()));
            }
            bytes.addValue(requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore());
        }

        /** The mean and its error, as JMH gives them for one run with that many forks. */
        Reading reading() {
            double mean = scores.getMean();
            return new Reading(
                    singleShots ? 1 / mean : mean, 100 * scores.getMeanErrorAt(CONFIDENCE) / mean, bytes.getMean());
        }
    }

    static Meter full(@Nullable Path data) {
        return new Meter(3, 6, 12, 250, 7, data);
    }

    static Meter quick(@Nullable Path data) {
        return new Meter(1, 4, 3, 400, 1, data);
    }

    /**
     * The contenders take turns, a JVM each, so that a slow spell of the machine falls on all of them. All go on while the
     * error of any is too large, and every sample counts.
     */
    Map<String, Reading> measure(Case workload, List<String> methods) throws IOException, RunnerException {
        Map<String, Samples> samples = new LinkedHashMap<>();
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (int round = 0;
                round < forks
                        || (round < mostForks && !readings.values().stream().allMatch(Reading::publishable));
                round++) {
            for (String method : methods) {
                Samples own = samples.computeIfAbsent(method, unused -> new Samples());
                own.add(run(workload, method));
                readings.put(method, own.reading());
            }
        }
        return readings;
    }

    /** Returns how many times as fast Thru is as a peer. */
    static double ratio(Map<String, Reading> readings, String peer) {
        return requireNonNull(readings.get(Case.OURS)).operationsPerSecond()
                / requireNonNull(readings.get(peer)).operationsPerSecond();
    }

    private RunResult run(Case workload, String method) throws IOException, RunnerException {
        List<String> flags = new ArrayList<>(
                List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "--add-opens=java.base/java.lang=ALL-UNNAMED"));
        if (data != null) {
            flags.add("-D" + DataFolder.PROPERTY + "=" + data.toAbsolutePath());
        }
        Optional<FirstPass> firstPass = workload.firstPass();
        if (firstPass.isPresent()) {
            flags.add("-D" + FirstPass.PREPARED + "=" + firstPass.get().prepare(requireNonNull(data)));
        }
        ChainedOptionsBuilder options = (firstPass.isPresent() ? singleShots() : steadyState(workload))
                .include(Pattern.quote(workload.classByMethod().get(method) + "." + method) + "$")
                .timeUnit(TimeUnit.SECONDS)
                .jvmArgsAppend(flags.toArray(new String[0]))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(Main.target().resolve("jmh.log").toString());
        workload.parameters().forEach(options::param);
        return new Runner(options.build()).runSingle();
    }

    private ChainedOptionsBuilder steadyState(Case workload) {
        int askedWarmUps = (int) Math.ceil(1000.0 * workload.settings().warmUpSeconds() / milliseconds);
        return new OptionsBuilder()
                .mode(Mode.Throughput)
                .forks(1)
                .warmupIterations(Math.max(warmUps, askedWarmUps))
                .warmupTime(TimeValue.milliseconds(milliseconds))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(milliseconds));
    }

    private static ChainedOptionsBuilder singleShots() {
        return new OptionsBuilder()
                .mode(Mode.SingleShotTime)
                .forks(FIRST_PASS_FORK_FACTOR)
                .warmupIterations(0)
                .measurementIterations(1);
    }
}
