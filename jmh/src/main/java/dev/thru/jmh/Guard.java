package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/** Fails if the matching loop has lost half its ratio to Parboiled or to LuaJ, or has started to allocate on JSON. */
final class Guard {
    /** The ratios last measured on the generated files. Raise them when the engine gets faster. */
    private static final Map<String, Double> RECORDED = Map.of(
            "json-recognise-canada", 23.0,
            "json-recognise-citm_catalog", 39.0,
            "json-recognise-twitter", 27.0);

    private static final double RECORDED_LUA = 2.0;

    /** A match allocates its own state, a few hundred bytes, and JMH's count is a little noisy. */
    private static final int MOST_BYTES_PER_MATCH = 2_048;

    private Guard() {}

    static int run() throws IOException, RunnerException {
        boolean json = jsonHolds();
        boolean lua = luaHolds();
        return json && lua ? 0 : 1;
    }

    private static boolean jsonHolds() throws IOException, RunnerException {
        Meter meter = Meter.quick(null);
        List<Case> guarded =
                Case.all().stream().filter(c -> RECORDED.containsKey(c.name())).toList();
        Checks.same("the list of workloads", RECORDED.size(), guarded.size());
        int failures = 0;
        for (Case workload : guarded) {
            Map<String, Meter.Reading> readings = meter.measure(workload, List.of(Case.OURS, "parboiled"));
            Meter.Reading ours = requireNonNull(readings.get(Case.OURS));
            double ratio = Meter.ratio(readings, "parboiled");
            double least = requireNonNull(RECORDED.get(workload.name())) / 2;
            boolean holds = ratio >= least && ours.bytesPerOperation() <= MOST_BYTES_PER_MATCH;
            System.out.printf(
                    Locale.ROOT,
                    "guard %s: %s is %.1f times Parboiled (at least %.1f) and allocates %.0f bytes (at most %d)%n",
                    holds ? "holds" : "FAILS",
                    workload.name(),
                    ratio,
                    least,
                    ours.bytesPerOperation(),
                    MOST_BYTES_PER_MATCH);
            failures += holds ? 0 : 1;
        }
        return failures == 0;
    }

    private static boolean luaHolds() throws IOException, RunnerException {
        Path root = Path.of(System.getProperty("thru.root", "")).toAbsolutePath();
        Path data = root.resolveSibling("shared/bench");
        Case lua = Case.all().stream()
                .filter(c -> c.name().equals("lua"))
                .findFirst()
                .orElseThrow();
        Optional<String> missing = lua.missingInput(data);
        if (missing.isPresent()) {
            boolean required = System.getenv("CI") != null;
            System.out.println(
                    (required ? "guard FAILS: CI must measure lua, but " : "guard skips lua: ") + missing.get());
            return !required;
        }
        Meter meter = Meter.quick(data);
        double ratio = Meter.ratio(meter.measure(lua, List.of(Case.OURS, "luaj")), "luaj");
        double least = RECORDED_LUA / 2;
        boolean holds = ratio >= least;
        System.out.printf(
                Locale.ROOT,
                "guard %s: lua is %.2f times LuaJ (at least %.2f)%n",
                holds ? "holds" : "FAILS",
                ratio,
                least);
        return holds;
    }
}
