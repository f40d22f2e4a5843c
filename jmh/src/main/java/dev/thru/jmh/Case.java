package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** One workload with one value of its parameter, and the methods that contend in it. */
record Case(String name, Workload settings, Map<String, String> parameters, Map<String, String> classByMethod) {
    static final String OURS = "thru";

    /** Returns every case that this JVM can run, by name. */
    static List<Case> all() {
        Map<String, Case> cases = new TreeMap<>();
        for (BenchmarkListEntry entry : entries()) {
            String className = entry.getUserClassQName();
            Workload workload = requireNonNull(load(className).getAnnotation(Workload.class), className);
            for (Map<String, String> parameters : parameters(entry)) {
                String name = workload.value()
                        + parameters.values().stream().map(v -> "-" + v).collect(Collectors.joining());
                cases.computeIfAbsent(name, unused -> new Case(name, workload, parameters, new TreeMap<>()))
                        .classByMethod()
                        .put(entry.getUsername().substring(className.length() + 1), className);
            }
        }
        return List.copyOf(cases.values());
    }

    /** Returns why it has no input, if it has none. */
    Optional<String> missingInput(@Nullable Path data) {
        String needed = settings.needs();
        if (needed.isEmpty()) {
            return Optional.empty();
        }
        if (data == null) {
            return Optional.of("it needs --data, a folder that holds " + needed);
        }
        Path input = data.resolve(needed);
        return Files.exists(input) ? Optional.empty() : Optional.of(input + " is absent");
    }

    /** Returns an instance of its class, if that is a {@link FirstPass}. */
    Optional<FirstPass> firstPass() {
        Class<?> type = load(requireNonNull(classByMethod.get(OURS)));
        try {
            return FirstPass.class.isAssignableFrom(type)
                    ? Optional.of(
                            type.asSubclass(FirstPass.class).getConstructor().newInstance())
                    : Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static String peerName(String method) {
        StringBuilder name = new StringBuilder();
        method.chars()
                .forEach(c -> name.append(Character.isUpperCase(c) ? "-" : "").append((char) Character.toLowerCase(c)));
        return name.toString();
    }

    private static List<BenchmarkListEntry> entries() {
        try (InputStream list = Case.class.getResourceAsStream(BenchmarkList.BENCHMARK_LIST)) {
            return BenchmarkList.readBenchmarkList(list);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Map<String, String>> parameters(BenchmarkListEntry entry) {
        List<Map<String, String>> all = new ArrayList<>();
        entry.getParams()
                .orElse(Map.of())
                .forEach((key, values) -> Stream.of(values).forEach(value -> all.add(Map.of(key, value))));
        return all.isEmpty() ? List.of(Map.of()) : all;
    }

    private static Class<?> load(String className) {
        try {
            return Class.forName(className, false, Case.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
