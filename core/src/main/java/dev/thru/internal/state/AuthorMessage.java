package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.Check;
import dev.thru.Span;
import java.util.ArrayList;
import java.util.List;

/** A message of the author's own. It changes only during the check that makes it. */
public final class AuthorMessage implements Check.Report {
    /** What it does to the match. */
    public enum Kind {
        FAILURE,
        ERROR,
        WARNING
    }

    /** A second place. */
    public record Remark(String message, Span span) {}

    public final Kind kind;
    public final String message;
    public final List<Remark> remarks = new ArrayList<>();
    public Span span;

    AuthorMessage(Kind kind, String message, Span span) {
        this.kind = kind;
        this.message = requireNonNull(message);
        this.span = span;
    }

    @Override
    public AuthorMessage at(Span other) {
        span = requireNonNull(other);
        return this;
    }

    @Override
    public AuthorMessage note(String remark, Span place) {
        remarks.add(new Remark(requireNonNull(remark), requireNonNull(place)));
        return this;
    }
}
