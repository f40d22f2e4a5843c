package dev.thru.cli.play.run;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.ParseException;
import dev.thru.Rule;
import dev.thru.cli.common.EngineOptions;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.Grammars;
import dev.thru.expression.Environment;
import dev.thru.text.Grammar;
import dev.thru.tools.Lint;
import dev.thru.tools.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run. It reports the most wanted parts of the outcome first, so that the page has them if the run is killed. */
final class PlayRun {
    private final RunRequest request;
    private final GrammarFiles files;
    private final EngineOptions limits;
    private final GrammarText grammarText;
    private final PrintedLines printed = new PrintedLines();

    PlayRun(RunRequest request, GrammarFiles files, EngineOptions limits) {
        this.request = request;
        this.files = files;
        this.limits = limits;
        grammarText = new GrammarText(files.name(), request.grammar());
    }

    /** Each part has some of the fields of the page's {@code Outcome}, and replaces earlier ones of the same name. */
    void report(Consumer<Map<String, ?>> page) {
        try {
            Grammar grammar = load();
            page.accept(Map.of("rules", rulesOf(grammar)));
            report(grammar, request.rule().isEmpty() ? grammar.start() : grammar.rule(request.rule()), page);
        } catch (GrammarException e) {
            page.accept(unmatched(
                    "The grammar has a mistake",
                    Problem.inGrammar(e.reason(), e.location().orElse(null), grammarText)));
        } catch (StackOverflowError e) {
            page.accept(Map.of("stopped", "the grammar or the input is nested too deeply"));
        } catch (RuntimeException e) {
            page.accept(Map.of("stopped", Failures.message(e)));
        }
    }

    private Grammar load() {
        Environment names = Environment.STANDARD.including(files::read).printingTo(printed);
        Grammar loaded = Grammars.withinLimits(
                () -> Grammar.load(Input.of(request.grammar()).named(files.name()), names));
        return request.matchCase() ? loaded.matchCase() : loaded;
    }

    private List<List<?>> rulesOf(Grammar grammar) {
        List<List<?>> rules = new ArrayList<>();
        for (Grammar.Definition definition : grammar.definitions()) {
            if (definition.rule().isPresent()) {
                rules.add(Arrays.asList(definition.name(), TextRange.toJson(grammarText.of(definition))));
            }
        }
        return rules;
    }

    private void report(Grammar grammar, Rule start, Consumer<Map<String, ?>> page) {
        EditorInput input = readInput(page);
        Matches matches = input == null ? null : new Matches(start, input, limits);
        if (matches != null) {
            page.accept(new ResultPanel(grammar, matches, grammarText).toJson());
            page.accept(Map.of("printed", printed.text(), "cases", CaseText.of(grammar, matches, request)));
        }
        page.accept(Map.of("findings", Problem.toJson(findings(grammar))));
        if (matches != null && matches.repair()) {
            page.accept(new ResultPanel(grammar, matches, grammarText).toJson());
        }
        if (request.view() == RunRequest.View.DIAGRAM) {
            page.accept(Map.of("diagram", Grammars.diagram("", grammar)));
        } else if (matches != null) {
            switch (request.view()) {
                case TREE -> page.accept(Map.of("tree", TreePanel.of(matches)));
                case TRACE -> page.accept(Map.of("trace", TracePanel.of(matches, grammarText)));
                case PROFILE -> page.accept(Map.of("profile", profileOf(matches)));
                case RESULT, DIAGRAM -> {}
            }
        }
    }

    private @Nullable EditorInput readInput(Consumer<Map<String, ?>> page) {
        try {
            return EditorInput.of(request.input(), request.mode());
        } catch (ParseException | LimitException e) {
            String kind = request.mode() == RunRequest.Mode.BYTES ? "hexadecimal" : "Rebol data";
            page.accept(unmatched("The input is not " + kind, Problem.inInputText(e, request.input())));
            return null;
        }
    }

    private static Map<String, ?> unmatched(String summary, Problem problem) {
        return Map.of(
                "status", Map.of("state", "broken", "summary", summary), "problems", Problem.toJson(List.of(problem)));
    }

    private List<Problem> findings(Grammar grammar) {
        List<Lint.Finding> all =
                request.mode() == RunRequest.Mode.BYTES ? Lint.checkOnBytes(grammar) : Lint.check(grammar);
        return all.stream().map(finding -> Problem.of(finding, grammarText)).toList();
    }

    private static Map<String, Object> profileOf(Matches matches) {
        Profile profile = new Profile();
        String note = matches.trace(profile)
                .map(reason -> "Counted only until this: " + reason)
                .orElse("");
        List<?> rows = profile.rows().stream()
                .map(row -> List.of(row.rule(), row.reread(), row.failures(), row.calls()))
                .toList();
        return Map.of("rows", rows, "note", note);
    }
}
