package dev.thru.internal.explain;

import dev.thru.Diagnostic;
import dev.thru.Location;
import dev.thru.ParseError;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** A {@link Diagnostic}. */
public record Message(
        Severity severity,
        String message,
        Location location,
        long endOffset,
        List<Note> notes,
        Optional<Fix> fix,
        ParseError toParseError)
        implements Diagnostic {
    private static final String EXPECTED = "expected ";
    private static final String FOUND = ", found ";

    public static Diagnostic of(ParseError error) {
        return new Message(
                Severity.ERROR,
                error.reason(),
                error.location(),
                error.location().offset(),
                List.of(),
                Optional.empty(),
                error);
    }

    /** A {@link ParseError} has no place for a message, unless that says what was expected and found. */
    static ParseError asParseError(Location location, String found, String message) {
        int split = message.lastIndexOf(FOUND);
        return message.startsWith(EXPECTED) && split > EXPECTED.length()
                ? new ParseError(
                        location,
                        List.of(message.substring(EXPECTED.length(), split)),
                        message.substring(split + FOUND.length()))
                : new ParseError(location, List.of(), found + ": " + message);
    }

    public static Diagnostic fixed(Diagnostic error, Fix fix) {
        return new Message(
                error.severity(),
                error.message(),
                error.location(),
                error.endOffset(),
                error.notes(),
                Optional.of(fix),
                error.toParseError());
    }

    /** Sorts them by their places, and drops any that repeats another. */
    public static List<Diagnostic> inOrder(List<Diagnostic> diagnostics) {
        Set<List<Object>> seen = new HashSet<>();
        return diagnostics.stream()
                .filter(each -> seen.add(
                        List.of(each.location().offset(), each.location().path(), each.message())))
                .sorted(Comparator.comparingLong(each -> each.location().offset()))
                .toList();
    }

    @Override
    public String toString() {
        StringJoiner lines = new StringJoiner("\n")
                .add(location.describe((severity == Severity.WARNING ? "warning: " : "") + message));
        for (Note note : notes) {
            String text = "note: " + note.message();
            lines.add(note.location().map(place -> place.describe(text)).orElse("  " + text));
        }
        fix.ifPresent(edit -> lines.add("  fix: " + edit.description()));
        return lines.toString();
    }
}
