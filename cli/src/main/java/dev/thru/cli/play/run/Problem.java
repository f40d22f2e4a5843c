package dev.thru.cli.play.run;

import static java.util.Objects.requireNonNull;

import dev.thru.Diagnostic;
import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.ThruException;
import dev.thru.cli.common.Failures;
import dev.thru.tools.Lint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An error, a warning or a lint finding, as the page lists and underlines it. */
final class Problem {
    private final Map<String, @Nullable Object> json = new HashMap<>();
    private final List<Object> notes = new ArrayList<>();

    private Problem(String editor, @Nullable TextRange range, @Nullable Location place, String message) {
        json.put("editor", editor);
        json.put("range", TextRange.toJson(range));
        json.put("place", place == null ? "" : place.toString());
        json.put("message", message);
        json.put("severity", "error");
        json.put("notes", notes);
        // What is in no editor has to be quoted.
        json.put("excerpt", range == null && place != null ? place.excerpt() : "");
    }

    static Problem inGrammar(String message, @Nullable Location place, GrammarText grammar) {
        return new Problem("grammar", place == null ? null : grammar.valueAt(place), place, message);
    }

    static Problem of(Lint.Finding finding, GrammarText grammar) {
        Problem problem = inGrammar(finding.problem(), finding.location(), grammar);
        problem.json.put("severity", "warning");
        problem.addNote("remedy: " + finding.remedy(), null);
        return problem;
    }

    /** For text that does not spell bytes or a block. */
    static Problem inInputText(ThruException e, String text) {
        Optional<Location> place = e.location();
        TextRange range = place.map(at -> new TextInput(text, false).between(at.offset(), at.offset() + 1))
                .orElse(null);
        return new Problem("input", range, place.orElse(null), e.reason());
    }

    static Problem of(Diagnostic diagnostic, EditorInput input) {
        Location place = diagnostic.location();
        Problem problem = new Problem(
                "input", input.between(place.offset(), diagnostic.endOffset()), place, diagnostic.message());
        problem.json.put("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
        for (Diagnostic.Note note : diagnostic.notes()) {
            problem.addNote(
                    note.location()
                                    .map(at -> at.line() > 0 ? at.line() + ":" + at.column() + ": " : at + ": ")
                                    .orElse("")
                            + note.message(),
                    note.location()
                            .map(at -> input.between(at.offset(), at.offset() + 1))
                            .orElse(null));
        }
        // An editor cannot hold a carriage return.
        diagnostic.fix().filter(fix -> !input.of(fix).text().contains("\r")).ifPresent(fix -> {
            EditorInput.Change change = input.of(fix);
            problem.json.put(
                    "fix",
                    Map.of(
                            "description",
                            fix.description(),
                            "range",
                            requireNonNull(TextRange.toJson(change.range())),
                            "text",
                            change.text()));
        });
        return problem;
    }

    /** Returns what ended a match. A paren that fails is a problem in both editors. */
    static List<Problem> ofAbort(ThruException e, GrammarText grammar, EditorInput input) {
        Location place = e.location().orElse(null);
        String message = reasonOf(e);
        if (place == null || e instanceof GrammarException) {
            return List.of(inGrammar(message, place, grammar));
        }
        TextRange range = input.between(place.offset(), place.offset() + 1);
        if (e.getCause() instanceof ThruException cause
                && cause.location().filter(grammar::has).isPresent()) {
            return List.of(
                    inGrammar(cause.reason(), cause.location().get(), grammar),
                    new Problem("input", range, place, "the match had got this far"));
        }
        return List.of(new Problem("input", range, place, message));
    }

    static String reasonOf(ThruException e) {
        return e instanceof LimitException ? Failures.namingOptions(e.reason()) : e.reason();
    }

    private void addNote(String message, @Nullable TextRange range) {
        Map<String, @Nullable Object> note = new HashMap<>();
        note.put("message", message);
        note.put("range", TextRange.toJson(range));
        notes.add(note);
    }

    static List<Map<String, @Nullable Object>> toJson(List<Problem> problems) {
        return problems.stream().map(problem -> problem.json).toList();
    }
}
