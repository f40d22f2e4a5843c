package dev.thru;

import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.repair.Repair;
import dev.thru.internal.state.VariableTable;
import dev.thru.internal.value.LazyValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a match went: its extent and captures, or its errors.
 *
 * <pre>{@code
 * Match match = page.match(html);
 * System.out.println(match.matched() ? match.get(title) : match.errors().get(0));
 * }</pre>
 *
 * <p>Variables, the collected block and edits are there after a failure too, as PARSE's words act at once.
 */
public sealed class Match permits Parsed {
    final MatchOutcome outcome;

    Match(MatchOutcome outcome) {
        this.outcome = outcome.request().settings().repairs() ? Repair.of(outcome) : outcome;
    }

    /** Whether the input matched, without any error. */
    public final boolean matched() {
        return outcome.matched();
    }

    /**
     * Returns this match if it succeeded.
     *
     * @throws ParseException if not
     */
    public Match orThrow() {
        if (!matched()) {
            throw failure();
        }
        return this;
    }

    /** Returns nothing after a success. Otherwise it returns one error, or several if the match recovered or was repaired. */
    public final List<ParseError> errors() {
        return matched()
                ? List.of()
                : errorDiagnostics().map(Diagnostic::toParseError).toList();
    }

    /**
     * Returns the errors with their notes and fixes, and the warnings, in the order of the input.
     *
     * @since 0.2.0
     */
    public final List<Diagnostic> diagnostics() {
        return outcome.diagnostics();
    }

    /**
     * Whether the match failed only because the input ended too soon, so that more of it could make it valid. A REPL or a
     * reader of a socket then waits for more.
     *
     * @since 0.2.0
     */
    public final boolean incomplete() {
        return !matched() && outcome.incomplete();
    }

    private Stream<Diagnostic> errorDiagnostics() {
        return diagnostics().stream().filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }

    private ParseException failure() {
        return new ParseException(errorDiagnostics().findFirst().orElseThrow(), errors(), diagnostics());
    }

    /**
     * Returns what matched, in the edited input if there were edits.
     *
     * @throws ParseException if the rule failed
     */
    public final Span span() {
        requireFinished();
        return new InputSpan(outcome.buffer(), Math.min(outcome.start(), outcome.end()), outcome.end());
    }

    /** Returns the text of {@link #span}. */
    public final String text() {
        return span().text();
    }

    /**
     * Returns what was matched as it was before the rule's edits, which {@link #span} shows.
     *
     * @throws ParseException if it did not match
     * @since 0.2.0
     */
    public final Span original() {
        requireFinished();
        return new InputSpan(
                outcome.request().input(), Math.min(outcome.start(), outcome.endInInput()), outcome.endInInput());
    }

    /**
     * Returns a variable's value.
     *
     * @throws ParseException if it has none and the match failed
     * @throws NoSuchElementException if it has none otherwise
     */
    public final <T> T get(Var<T> variable) {
        if (!outcome.finished() && find(variable).isEmpty()) {
            throw failure();
        }
        return outcome.state().get(variable);
    }

    /** Returns a variable's value, if it has one. */
    public final <T> Optional<T> find(Var<T> variable) {
        return outcome.state().find(variable);
    }

    /** Returns, by name, the variables that the match used, in the order in which they were created. */
    public final Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        VariableTable variables = outcome.state().variables();
        variables.keys().forEach(variable -> values.put(variable.name(), LazyValue.force(variables.get(variable))));
        return values;
    }

    /** Returns the block of the last outermost {@code collect}, if one ran. */
    public final Optional<List<@Nullable Object>> collected() {
        return Optional.ofNullable(outcome.state().collected());
    }

    /**
     * Returns all of the input with the edits made: a {@code String}, {@code byte[]} or {@code List}, as it was. Of a line or a
     * stream, returns the record.
     */
    public final Object edited() {
        return outcome.streamed() ? span().content() : outcome.buffer().content();
    }

    /**
     * Whether the rule has made any edit.
     *
     * @since 0.2.0
     */
    public final boolean wasEdited() {
        return outcome.buffer() instanceof EditableInputBuffer editable && editable.edited();
    }

    /**
     * Returns the outermost named rules that took part, each with those inside it. No action runs again.
     *
     * @throws ParseException if the rule failed
     */
    public final List<ParseTree> trees() {
        requireFinished();
        return outcome.trees(false);
    }

    /**
     * As {@link #trees}, with the named rules that {@link Rule#skipping} skipped, such as comments. Each is there once, in the
     * innermost rule that has tokens on both sides of it.
     *
     * @throws ParseException if the rule failed
     * @since 0.2.0
     */
    public final List<ParseTree> treesWithGaps() {
        requireFinished();
        return outcome.trees(true);
    }

    /** Returns the engine that ran the match. */
    public final Engine engine() {
        return outcome.compiled() ? Engine.COMPILER : Engine.INTERPRETER;
    }

    private void requireFinished() {
        if (!outcome.finished()) {
            throw failure();
        }
    }

    @Override
    public String toString() {
        return matched() ? "matched " + span() : errors().get(0).toString();
    }
}
