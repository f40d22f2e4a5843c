package dev.thru.jmh.errors;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Parsed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plants seeded mistakes in real files, and counts how often the errors and repairs are what a reader needs. */
public final class PlantedMistakes {
    private static final int SINGLE_MISTAKES = 1_000;
    private static final int TRIPLE_MISTAKES = 300;
    private static final long HALF_A_SECOND_IN_NANOS = 500_000_000;
    private static final int LONGEST_LINE = 120;

    /** A file for three mistakes is cut in five parts, of which every other gets one. So they are 60 tokens apart. */
    private static final int FEWEST_TOKENS = 300;

    private static final Pattern OTHERS = Pattern.compile("or \\d+ others");

    /** What the grammars call a name, a number or a string, or something that one of them can be. */
    private static final Pattern KIND_OF_TOKEN = Pattern.compile(
            "(?i)name|identifier|number|string|literal|expression|type|statement|initializer|argument|constant");

    private final Language language;
    private final Random random;
    private final Map<String, List<Boolean>> outcomes = new LinkedHashMap<>();
    private final List<String> misses = new ArrayList<>();

    private PlantedMistakes(Language language, long seed) {
        this.language = language;
        this.random = new Random(seed);
    }

    /** Prints the figures, and returns a description of each case that fell short. Lua needs the data folder. A quick run is for tuning, so it has its own seed. */
    public static List<String> measure(@Nullable Path data, boolean quick) throws IOException {
        List<String> misses = new ArrayList<>();
        for (Language language :
                data == null ? List.of(Language.java()) : List.of(Language.lua(data), Language.java())) {
            misses.addAll(new PlantedMistakes(language, quick ? 1 : 4).run(quick ? 5 : 1));
        }
        return misses;
    }

    private List<String> run(int fewer) {
        for (int planted = 0; planted < SINGLE_MISTAKES / fewer; ) {
            planted += plantOne() ? 1 : 0;
        }
        for (int planted = 0; planted < TRIPLE_MISTAKES / fewer; ) {
            planted += plantThree() ? 1 : 0;
        }
        outcomes.forEach((measure, all) -> System.out.printf(
                Locale.ROOT,
                "%-5s %-56s %5.1f%% of %d%n",
                language.name(),
                measure,
                100.0 * all.stream().filter(met -> met).count() / all.size(),
                all.size()));
        return misses;
    }

    private String anyFile() {
        return language.files().get(random.nextInt(language.files().size()));
    }

    /** Returns false if the file still parses. */
    private boolean plantOne() {
        String text = anyFile();
        List<MatchResult> tokens = language.tokens(text);
        if (tokens.isEmpty()) {
            return false;
        }
        Mistake mistake = Mistake.among(tokens, 0, tokens.size(), text.length(), random);
        String spoilt = mistake.plantedIn(text);
        Parsed<?> match = language.parser().match(spoilt);
        if (match.matched()) {
            return false;
        }
        judgeMessage(mistake, match.diagnostics().get(0));
        long started = System.nanoTime();
        Parsed<?> repaired = language.parser().match(Input.of(spoilt).repairing());
        int errors = repaired.errors().size();
        long nanos = System.nanoTime() - started;
        String details = describe(mistake, text) + " in " + nanos / 1_000_000 + " ms\n"
                + repaired.diagnostics().stream().limit(3).toList();
        count(
                "repair gives a tree within half a second",
                repaired.partialValue().isPresent() && nanos <= HALF_A_SECOND_IN_NANOS,
                details);
        count("one mistake gives one error", errors == 1, details);
        count(
                "  ... and nothing is skipped",
                errors == 1
                        && repaired.diagnostics()
                                .get(0)
                                .fix()
                                .filter(fix -> !fix.skipped())
                                .isPresent(),
                details);
        return true;
    }

    private void judgeMessage(Mistake mistake, Diagnostic error) {
        String line = error.toString().lines().findFirst().orElseThrow();
        String details = mistake.kind() + " " + mistake.token().group() + "\n" + error;
        count(
                "the first line is short",
                line.length() <= LONGEST_LINE && !OTHERS.matcher(line).find(),
                details);
        if (mistake.isHoleAt(error.location().offset())) {
            String expected = String.join(" ", error.toParseError().expected());
            String notes = String.join(
                    " ",
                    error.notes().stream()
                            .filter(note -> note.location().isEmpty())
                            .map(Diagnostic.Note::message)
                            .toList());
            String token = mistake.token().group();
            if (language.isFixed(token)) {
                count(
                        "the message names a lost keyword or symbol",
                        (expected + notes).contains('"' + token + '"'),
                        details);
                count("  ... in its first line", expected.contains('"' + token + '"'), details);
            } else {
                count(
                        "the message names the kind of a lost name or value",
                        KIND_OF_TOKEN.matcher(expected).find(),
                        details);
            }
        }
    }

    private boolean plantThree() {
        String text = anyFile();
        List<MatchResult> tokens = language.tokens(text);
        if (tokens.size() < FEWEST_TOKENS) {
            return false;
        }
        String spoilt = text;
        StringBuilder details = new StringBuilder();
        // From the back, so that the earlier offsets stay true. Each must spoil the file by itself.
        for (int fifth = 4; fifth >= 0; fifth -= 2) {
            Mistake mistake;
            do {
                mistake = Mistake.among(
                        tokens, fifth * tokens.size() / 5, (fifth + 1) * tokens.size() / 5, text.length(), random);
            } while (language.parser().match(mistake.plantedIn(text)).matched());
            spoilt = mistake.plantedIn(spoilt);
            details.append(describe(mistake, text)).append("; ");
        }
        Parsed<?> repaired = language.parser().match(Input.of(spoilt).repairing());
        count(
                "three mistakes give three errors",
                repaired.errors().size() == 3,
                details + "\n" + repaired.diagnostics().stream().limit(6).toList());
        return true;
    }

    private static String describe(Mistake mistake, String text) {
        long line = text.substring(0, mistake.token().start())
                        .chars()
                        .filter(c -> c == '\n')
                        .count()
                + 1;
        return "line " + line + ": " + mistake.token().group() + " became '" + mistake.replacement() + "'";
    }

    private void count(String measure, boolean met, String details) {
        outcomes.computeIfAbsent(measure, unused -> new ArrayList<>()).add(met);
        if (!met) {
            misses.add("== " + language.name() + ", missed: " + measure + "\n" + details);
        }
    }
}
