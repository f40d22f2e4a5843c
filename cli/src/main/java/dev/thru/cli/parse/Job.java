package dev.thru.cli.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Match;
import dev.thru.Rule;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.InputForm;
import dev.thru.cli.common.Results;
import dev.thru.cli.common.Subcommand;
import java.io.IOException;

/** One call of {@code thru parse}: its rule, and how it prepares input and prints matches. Threads share it. */
final class Job {
    final Subcommand command;
    final Rule rule;
    final InputForm kind;
    final EditOptions edits;
    final DebugOptions tools;

    private final boolean repair;
    private final ResultPrinter results;

    /** Whether an edit that nobody asked to see is still to be pointed out. */
    private volatile boolean mayLoseEdits;

    Job(
            Subcommand command,
            Rule start,
            InputForm kind,
            EditOptions edits,
            DebugOptions tools,
            boolean repair,
            ResultPrinter results) {
        this.command = command;
        // A match that has a value got to its end, whatever its errors.
        this.rule = start.as(true);
        this.kind = kind;
        this.edits = edits;
        this.tools = tools;
        this.repair = repair;
        this.results = results;
        mayLoseEdits = !edits.isAny() && !repair;
    }

    boolean isText() {
        return kind != InputForm.BYTES;
    }

    Input prepared(Input named, Console console) {
        return tools.watch(repair ? named.repairing() : named, console);
    }

    /** Whether there is something to print, with or without errors. */
    boolean hasResult(Match match) {
        return match.matched() || (repair && Results.reachedEnd(match));
    }

    /** Reports errors and warnings, and returns the exit status. It throws if the match has no result. */
    int report(Match match, Console console) {
        if (!hasResult(match)) {
            match.orThrow();
        }
        for (Diagnostic diagnostic : match.diagnostics()) {
            console.flush();
            console.report(diagnostic.toString());
        }
        return match.matched() ? Failures.SUCCESS : Failures.BAD_INPUT;
    }

    /** Prints a match of so many elements. */
    void print(Match match, long length, Console console) throws IOException {
        if (mayLoseEdits && match.wasEdited()) {
            mayLoseEdits = false;
            console.report(
                    "thru parse: note: the rule edits its input; give --edit to print that, or --in-place to write it back");
        }
        if (tools.tree) {
            DebugOptions.printTree(match, kind == InputForm.BLOCK, console);
        } else {
            results.print(match, command.engineOptions.outputLimit(length), console);
        }
    }

    int printRecord(Match match, Console console) throws IOException {
        int status = report(match, console);
        print(match, match.span().end() - match.span().start(), console);
        return status;
    }

    /** Returns text, or bytes with one in each char. */
    static String unitsOf(Object content) {
        return content instanceof byte[] bytes ? new String(bytes, ISO_8859_1) : content.toString();
    }
}
