package dev.thru.cli.play.run;

import dev.thru.Diagnostic;
import dev.thru.LimitException;
import dev.thru.cli.common.Results;
import dev.thru.dialect.json.JsonView;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The status, the problems in the input, and the result as {@code thru parse} prints it. */
final class ResultPanel {
    private static final int MOST_PROBLEMS = 200;
    private static final int LONGEST_SHOWN = 200_000;
    private static final String TOO_LONG = "… The rest is too long to show here; thru parse prints it.";

    private final Grammar grammar;
    private final Matches matches;
    private final GrammarText grammarText;

    ResultPanel(Grammar grammar, Matches matches, GrammarText grammarText) {
        this.grammar = grammar;
        this.matches = matches;
        this.grammarText = grammarText;
    }

    Map<String, Object> toJson() {
        List<Problem> problems = new ArrayList<>();
        matches.abort().ifPresent(e -> problems.addAll(Problem.ofAbort(e, grammarText, matches.input)));
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Iterator<Matches.Attempt> all = matches.attempts().iterator();
                all.hasNext() && diagnostics.size() < MOST_PROBLEMS; ) {
            diagnostics.addAll(all.next().shown().diagnostics());
        }
        diagnostics.stream().limit(MOST_PROBLEMS).forEach(each -> problems.add(Problem.of(each, matches.input)));

        List<Matches.Attempt> finished =
                matches.attempts().stream().filter(Matches.Attempt::hasResult).toList();
        JsonWriter writer = matches.isByLine() ? JsonWriter.COMPACT : JsonWriter.INDENTED;
        Map<String, Object> result = Map.of(
                "json",
                        lines(
                                finished,
                                (attempt, out) -> writer.write(JsonView.of(resultOf(attempt), LONGEST_SHOWN), out)),
                "rebol",
                        lines(
                                finished,
                                (attempt, out) ->
                                        out.append(Notation.mold(Results.asRebol(resultOf(attempt)), LONGEST_SHOWN))),
                "edited", matches.wasEdited() ? lines(matches.attempts(), ResultPanel::appendEdited) : "",
                "repaired", finished.stream().anyMatch(attempt -> !Results.reachedEnd(attempt.plain())));
        return Map.of("status", status(diagnostics), "problems", Problem.toJson(problems), "result", result);
    }

    private Object resultOf(Matches.Attempt attempt) {
        return Results.of(attempt.shown(), grammar.variables(), matches.isByLine());
    }

    private static void appendEdited(Matches.Attempt attempt, StringBuilder out) {
        out.append(attempt.edited() instanceof String text ? text : Notation.mold(attempt.edited(), LONGEST_SHOWN));
    }

    private static String lines(List<Matches.Attempt> attempts, BiConsumer<Matches.Attempt, StringBuilder> printer) {
        StringBuilder out = new StringBuilder();
        try {
            for (Matches.Attempt attempt : attempts) {
                printer.accept(attempt, out);
                out.append('\n');
                if (out.length() > LONGEST_SHOWN) {
                    return shortened(out);
                }
            }
            return out.toString();
        } catch (LimitException e) {
            return shortened(out);
        }
    }

    private static String shortened(StringBuilder out) {
        return out.substring(0, Math.min(out.length(), LONGEST_SHOWN)) + "\n" + TOO_LONG;
    }

    private Map<String, String> status(List<Diagnostic> diagnostics) {
        int all = matches.attempts().size();
        long matched = matches.attempts().stream()
                .filter(attempt -> attempt.shown().matched())
                .count();
        long errors = diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .count();
        if (matches.abort().isPresent()) {
            boolean atLimit = matches.abort().get() instanceof LimitException;
            return Map.of("state", "broken", "summary", atLimit ? "Stopped at a limit" : "An action failed");
        }
        boolean mayBeMore = errors > 1 && !matches.attempts().get(0).hasResult();
        String summary = matches.isByLine()
                ? matched + " of " + all + (all == 1 ? " line matches" : " lines match")
                : matched == all
                        ? "Matches"
                        : (mayBeMore ? "At least " : "") + errors + (errors == 1 ? " error" : " errors")
                                + " in the input";
        return Map.of("state", matched == all ? "matched" : "failed", "summary", summary);
    }
}
