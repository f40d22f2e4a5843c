package dev.thru.internal.state;

import dev.thru.Check;
import dev.thru.Span;
import dev.thru.Var;
import dev.thru.internal.input.InputSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what one call of a check says, and hands it to the journal and the observer. */
public final class CheckCall implements Check {
    private final ParseState state;
    private final InputSpan span;
    private @Nullable List<AuthorMessage> made;

    public CheckCall(ParseState state, InputSpan span) {
        this.state = state;
        this.span = span;
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public <T> T get(Var<T> variable) {
        // It may go on to change the value in place.
        state.changed();
        return state.get(variable);
    }

    @Override
    public Check.Report fail(String message) {
        return add(AuthorMessage.Kind.FAILURE, message);
    }

    @Override
    public Check.Report error(String message) {
        return add(AuthorMessage.Kind.ERROR, message);
    }

    @Override
    public Check.Report warning(String message) {
        return add(AuthorMessage.Kind.WARNING, message);
    }

    private Check.Report add(AuthorMessage.Kind kind, String message) {
        made = made == null ? new ArrayList<>() : made;
        made.add(new AuthorMessage(kind, message, span));
        return made.get(made.size() - 1);
    }

    /** Returns {@code end}, or -1 if the check failed. */
    public int deliver(int end) {
        Journal journal = state.journal();
        List<AuthorMessage> reports = made == null ? List.of() : made;
        if (journal != null) {
            journal.add(reports.size());
            reports.forEach(journal::add);
        }
        return made == null ? end : announce(state, reports, end);
    }

    public static int replay(ParseState state, int end) {
        List<AuthorMessage> reports = new ArrayList<>(0);
        for (int count = state.playback().number(); count > 0; count--) {
            reports.add((AuthorMessage) state.playback().object());
        }
        return announce(state, reports, end);
    }

    private static int announce(ParseState state, List<AuthorMessage> reports, int end) {
        ParseObserver observer = state.observerIfAny();
        for (AuthorMessage report : reports) {
            if (report.kind == AuthorMessage.Kind.FAILURE) {
                if (observer != null) {
                    observer.refusedWith = report;
                }
                return -1;
            }
        }
        for (AuthorMessage report : reports) {
            state.noted(end, report.kind == AuthorMessage.Kind.ERROR);
            if (observer != null) {
                observer.reported(report);
            }
        }
        return end;
    }
}
