package dev.thru.internal.explain;

import dev.thru.Diagnostic;
import dev.thru.Location;
import dev.thru.internal.state.AuthorMessage;
import dev.thru.internal.state.Failure;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.PersistentList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the observer of a replay saw, as errors and warnings. */
public final class Explanation {
    private final GrammarTokens grammar;
    private final ParseObserver observer;
    private final List<AuthorMessage> reported = new ArrayList<>();

    /** The errors that were recovered from, and then any that ended the match. */
    private final List<ErrorMessages> errors = new ArrayList<>();

    private final boolean failed;

    /** {@code last} is the failure that ended the match, if one did. */
    public Explanation(ParseObserver observer, @Nullable Failure last, GrammarTokens grammar) {
        this.observer = observer;
        this.grammar = grammar;
        this.failed = last != null;
        Failure overshoot = null;
        for (Object note : PersistentList.since(null, last == null ? observer.notes : last.notes())) {
            if (note instanceof ParseObserver.Overshoot settled) {
                overshoot = settled.farthest();
            } else if (note instanceof ParseObserver.Recovered recovered) {
                errors.add(new ErrorMessages(causeOf(recovered, overshoot), grammar));
            } else {
                reported.add((AuthorMessage) note);
            }
        }
        if (last != null) {
            errors.add(new ErrorMessages(last, grammar));
        }
    }

    private static Failure causeOf(ParseObserver.Recovered recovered, @Nullable Failure overshoot) {
        Failure own = recovered.error();
        boolean inStretch = overshoot != null
                && overshoot.input() == own.input()
                && overshoot.index() > recovered.start()
                && overshoot.index() <= recovered.end();
        return overshoot != null && inStretch && overshoot.index() > own.index() ? overshoot : own;
    }

    public boolean isDoubtful() {
        return errors.stream().anyMatch(ErrorMessages::isDoubtful);
    }

    /** The first error is that of the match without recovery, if that has been explained. */
    public List<Diagnostic> diagnostics(@Nullable Explanation withoutRecovery) {
        List<Diagnostic> all = new ArrayList<>();
        Location last = null;
        if (withoutRecovery != null) {
            all.add(withoutRecovery.last().diagnostic());
            last = all.get(0).location();
        }
        for (ErrorMessages error : errors) {
            Diagnostic diagnostic = error.diagnostic();
            if (last == null || isAfter(diagnostic.location(), last)) {
                all.add(diagnostic);
                last = diagnostic.location();
            }
        }
        reported.forEach(message -> all.add(ErrorMessages.of(message, grammar)));
        return Message.inOrder(all);
    }

    private static boolean isAfter(Location later, Location earlier) {
        int[] path = later.path().stream().mapToInt(Integer::intValue).toArray();
        return later.offset() != earlier.offset()
                ? later.offset() > earlier.offset()
                : Arrays.compare(
                                path,
                                earlier.path().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())
                        > 0;
    }

    public ErrorMessages last() {
        return errors.get(errors.size() - 1);
    }

    public boolean incomplete() {
        return failed
                && errors.size() == 1
                && observer.hitEnd
                && !last().isRefusal()
                && reported.stream().noneMatch(message -> message.kind == AuthorMessage.Kind.ERROR);
    }

    /** Returns the start of each gap that the replay saw, by its end. */
    public Map<Integer, Integer> gaps() {
        return observer.gaps;
    }
}
