package dev.thru.cli.play.run;

import dev.thru.Location;
import dev.thru.Match;
import dev.thru.ThruException;
import dev.thru.cli.common.Results;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import dev.thru.value.Values;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the input and what became of it as cases that {@code thru test --grammar} passes. */
final class CaseText {
    private static final int MOST_CASES = 1_000;
    private static final int LONGEST_NAME = 40;
    private static final int LONGEST_VALUE = 100_000;

    private CaseText() {}

    /** A part that was stopped at a limit has no case. */
    static String of(Grammar grammar, Matches matches, RunRequest request) {
        return Stream.concat(
                        matches.attempts().stream()
                                .limit(MOST_CASES)
                                .map(attempt -> caseOf(attempt.part(), request, outcome(grammar, attempt, request))),
                        matches.invalidPart().stream().map(part -> caseOf(part, request, List.of("result invalid"))))
                .collect(Collectors.joining());
    }

    private static String caseOf(EditorInput.Part part, RunRequest request, List<String> outcome) {
        List<String> clauses = new ArrayList<>(List.of("input " + Notation.mold(part.content())));
        if (!request.rule().isEmpty()) {
            clauses.add("rule [" + request.rule() + "]");
        }
        if (request.matchCase()) {
            clauses.add("case");
        }
        clauses.addAll(outcome);
        return "test " + Notation.mold(nameOf(part.content())) + " [\n    " + String.join("\n    ", clauses) + "\n]\n";
    }

    private static String nameOf(Object content) {
        String text = content instanceof String string ? string : Notation.mold(content);
        String line = text.strip().lines().findFirst().orElse("empty input");
        return line.codePointCount(0, line.length()) <= LONGEST_NAME
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "…";
    }

    private static List<String> outcome(Grammar grammar, Matches.Attempt attempt, RunRequest request) {
        Match match = attempt.plain();
        List<String> clauses = new ArrayList<>();
        if (!match.matched()) {
            clauses.add("result false");
            Location error = match.errors().get(0).location();
            // A block's places would be those of the case file.
            if (request.mode() != RunRequest.Mode.BLOCK) {
                long line = request.mode() == RunRequest.Mode.TEXT ? error.line() : 1;
                clauses.add("fails-at " + line + "x" + (error.line() > 0 ? error.column() : error.offset() + 1));
            }
            return clauses;
        }
        clauses.add("result " + match.collected().flatMap(CaseText::literal).orElse("true"));
        List<String> words = new ArrayList<>();
        if (match.collected().isEmpty()) {
            Results.valuesOf(match, grammar.variables())
                    .forEach((name, value) -> literal(value).ifPresent(text -> words.add(name + ": " + text)));
        }
        if (!words.isEmpty()) {
            clauses.add("words [" + String.join("  ", words) + "]");
        }
        if (match.wasEdited()) {
            literal(attempt.edited()).ifPresent(text -> clauses.add("after " + text));
        }
        return clauses;
    }

    /** Returns how a value is written, if a case can hold it. */
    private static Optional<String> literal(@Nullable Object value) {
        if (value instanceof Word word && List.of("none", "true", "false").contains(word.name())) {
            return Optional.empty();
        }
        try {
            String text = Notation.mold(value, LONGEST_VALUE);
            Block loaded = Notation.load(text);
            return loaded.size() == 1 && Values.equal(loaded.get(0), value, true)
                    ? Optional.of(text)
                    : Optional.empty();
        } catch (ThruException e) {
            return Optional.empty();
        }
    }
}
