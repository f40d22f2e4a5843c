package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import dev.thru.jmh.errors.PlantedMistakes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/** What {@code jmh/run} runs: the workloads, or the guard. */
public final class Main {
    private static final String USAGE = """
            Usage: jmh/run [--quick] [--data FOLDER] [PATTERN]
                   jmh/run --guard
                   jmh/run --mistakes [--quick] [--data FOLDER]
            Runs the workloads whose names contain a match of the regular expression PATTERN,
            and writes jmh/target/ratios.tsv. FOLDER holds canada.json, citm_catalog.json and twitter.json,
            and big.csv, big.toml and the folder lua, without which their workloads are passed over.
            --mistakes measures errors and repairs, and writes the cases that fell short to jmh/target/mistakes.txt.""";

    private boolean quick;
    private boolean guard;
    private boolean mistakes;
    private @Nullable Path data;
    private @Nullable Pattern pattern;

    private Main() {}

    public static void main(String[] args) throws IOException {
        try {
            System.exit(new Main().run(new ArrayDeque<>(List.of(args))));
        } catch (PatternSyntaxException e) {
            System.exit(usageError(e.getDescription() + " in " + e.getPattern()));
        } catch (RunnerException e) {
            System.err.println(Files.readString(target().resolve("jmh.log")) + e.getMessage());
            System.exit(1);
        }
    }

    static Path target() {
        return Path.of(System.getProperty("thru.target", "."));
    }

    private int run(Deque<String> args) throws IOException, RunnerException {
        while (!args.isEmpty()) {
            String arg = args.remove();
            if (arg.equals("--help")) {
                System.out.println(USAGE);
                return 0;
            } else if (arg.equals("--quick")) {
                quick = true;
            } else if (arg.equals("--guard")) {
                guard = true;
            } else if (arg.equals("--mistakes")) {
                mistakes = true;
            } else if (arg.equals("--data") && !args.isEmpty()) {
                data = Path.of(args.remove());
            } else if (arg.startsWith("--") || pattern != null) {
                return usageError("cannot use " + arg + " here");
            } else {
                pattern = Pattern.compile(arg);
            }
        }
        if (data != null && !Files.isDirectory(data)) {
            return usageError(data + " is not a folder");
        }
        if (mistakes) {
            Files.write(target().resolve("mistakes.txt"), PlantedMistakes.measure(data, quick));
            return 0;
        }
        return guard ? Guard.run() : compare();
    }

    private int compare() throws IOException, RunnerException {
        List<Case> chosen = Case.all().stream()
                .filter(c -> pattern == null || pattern.matcher(c.name()).find())
                .toList();
        if (chosen.isEmpty()) {
            return usageError("no workload matches; there are "
                    + Case.all().stream().map(Case::name).toList());
        }
        Meter meter = quick ? Meter.quick(data) : Meter.full(data);
        List<String> rows = new ArrayList<>(List.of("workload\tpeer\tratio\terror_percent"));
        for (Case workload : chosen) {
            Optional<String> missing = workload.missingInput(data);
            if (missing.isPresent()) {
                System.out.printf(Locale.ROOT, "%-28s passed over: %s%n", workload.name(), missing.get());
                continue;
            }
            Map<String, Meter.Reading> readings =
                    meter.measure(workload, List.copyOf(workload.classByMethod().keySet()));
            Meter.Reading ours = requireNonNull(readings.get(Case.OURS));
            print(workload, Case.OURS, ours, "");
            for (String method : workload.classByMethod().keySet()) {
                if (!method.equals(Case.OURS)) {
                    Meter.Reading peer = requireNonNull(readings.get(method));
                    String ratio = String.format(Locale.ROOT, "%.2f", Meter.ratio(readings, method));
                    print(workload, Case.peerName(method), peer, "ratio " + ratio);
                    String error =
                            String.format(Locale.ROOT, "%.1f", Math.max(ours.errorPercent(), peer.errorPercent()));
                    rows.add(String.join("\t", workload.name(), Case.peerName(method), ratio, error));
                }
            }
            Files.write(target().resolve("ratios.tsv"), rows);
            Files.writeString(target().resolve("ratios.svg"), Chart.of(rows.subList(1, rows.size())));
        }
        return 0;
    }

    private void print(Case workload, String contender, Meter.Reading reading, String ratio) {
        System.out.printf(
                Locale.ROOT,
                "%-28s %-12s %,14.1f ops/s +-%3.0f%% %,14.0f B/op  %s%s%n",
                workload.name(),
                contender,
                reading.operationsPerSecond(),
                reading.errorPercent(),
                reading.bytesPerOperation(),
                ratio,
                quick || reading.publishable()
                        ? ""
                        : " (error over " + Meter.MOST_ERROR_PERCENT + "%: do not publish)");
    }

    private static int usageError(String reason) {
        System.err.println("jmh/run: " + reason + "\n" + USAGE);
        return 2;
    }
}
