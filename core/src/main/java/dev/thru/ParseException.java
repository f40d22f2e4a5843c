package dev.thru;

import dev.thru.internal.explain.Message;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input does not match. */
public final class ParseException extends ThruException {
    private static final long serialVersionUID = 1;

    private final ParseError[] errors;
    private final @Nullable String message;
    private final transient @Nullable List<Diagnostic> diagnostics;

    /** Takes at least one error. */
    public ParseException(List<ParseError> errors) {
        super(errors.get(0).reason(), errors.get(0).location(), null);
        this.errors = errors.toArray(new ParseError[0]);
        this.message = null;
        this.diagnostics = null;
    }

    ParseException(Diagnostic firstError, List<ParseError> errors, List<Diagnostic> diagnostics) {
        super(firstError.message(), firstError.location(), null);
        this.errors = errors.toArray(new ParseError[0]);
        this.message = lines(diagnostics);
        this.diagnostics = diagnostics;
    }

    /** Returns one error, or several if the match recovered or was repaired. */
    public List<ParseError> errors() {
        return List.of(errors);
    }

    /**
     * Returns the errors with their notes and fixes, and any warnings, in the order of the input.
     *
     * @since 0.2.0
     */
    public List<Diagnostic> diagnostics() {
        return diagnostics != null
                ? diagnostics
                : errors().stream().map(Message::of).toList();
    }

    @Override
    public String getMessage() {
        return message != null ? message : lines(errors());
    }

    private static String lines(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining("\n"));
    }
}
