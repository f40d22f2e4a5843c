package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.ParseTree;
import dev.thru.Span;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.Observation;
import dev.thru.internal.run.Observer.Failure;
import dev.thru.internal.tree.Bracket;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The brackets through which an observed plan reports to its {@link Observer}. */
public final class Observations {
    public static final Bracket ACCEPTANCE = new OnExit((run, start, end) -> run.observer().accepted = end >= 0);

    private Observations() {}

    public static Bracket of(Observation observation) {
        return switch (observation) {
            case END -> onFailure(Spelling::end);
            case UNEXPLAINED -> onFailure(tape -> null);
            case INTO -> onFailure(tape -> "a block");
            case GAP -> new Gap();
            case QUIET -> new Quiet();
            case RECOVERY -> new Recovery();
            case ATTEMPT -> new ForgetNotes(false);
            case LOOK_AHEAD -> new ForgetNotes(true);
        };
    }

    public static Bracket terminal(String expected) {
        return new OnExit((run, start, end) -> run.observer().read(run.tape, start, end, expected));
    }

    private static Bracket onFailure(Function<Tape, @Nullable String> expected) {
        return new OnExit((run, start, end) -> {
            if (end < 0) {
                run.observer().failed(run.tape, start, expected.apply(run.tape));
            }
        });
    }

    public static Bracket named(String name, boolean expectable, boolean shown) {
        return new Named(name, expectable, shown);
    }

    /** Around a condition with {@link #ACCEPTANCE} inside: if it refuses, the error is at the start of what it saw. */
    public static Bracket check(@Nullable String expected) {
        return new Check(expected);
    }

    private interface Listener {
        void exited(Run run, int start, int end);
    }

    private record OnExit(Listener listener) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            return null;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            listener.exited(run, start, end);
        }
    }

    private record Quiet() implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            run.observer().quiet++;
            return null;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.observer().quiet--;
        }
    }

    private record Check(@Nullable String expected) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            return run.observer().farthest;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 && run.observer().accepted) {
                run.observer().farthest = (Failure) saved;
                run.observer().failed(run.tape, start, expected);
            }
        }
    }

    private record ForgetNotes(boolean evenOnSuccess) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            return run.observer().notes;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 || evenOnSuccess) {
                run.observer().notes = (Chain) saved;
            }
        }
    }

    /** Sets earlier failures aside, so that the error recovered from is the rule's own. */
    private record Recovery() implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            Failure earlier = run.observer().farthest;
            run.observer().farthest = null;
            return earlier;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.observer().merge((Failure) saved);
        }
    }

    private record Entered(
            @Nullable Failure farthest, @Nullable Chain notes) {}

    /** That more blanks could follow is not worth saying, but that a comment is not closed is. */
    private record Gap() implements Bracket {
        @Override
        public Object enter(Run run, int start) {
            return new Entered(run.observer().farthest, run.observer().notes);
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            Observer observer = run.observer();
            Entered entered = (Entered) requireNonNull(saved);
            observer.notes = entered.notes();
            // One element on is only a slash that turned out to start no comment.
            if (observer.compareWithFarthest(run.tape, end + 1) >= 0) {
                observer.farthest = entered.farthest();
            }
            if (end > start && observer.buildsTree) {
                observer.gaps.put(end, start);
            }
        }
    }

    private record Named(String name, boolean expectable, boolean shown) implements Bracket {
        @Override
        public Object enter(Run run, int start) {
            Observer observer = run.observer();
            if (shown && observer.tracer != null) {
                observer.tracer.enter(name, new Position(run.tape, start));
            }
            return new Entered(observer.farthest, observer.notes);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A failure is replaced whenever another is noted.
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            Observer observer = run.observer();
            Entered entered = (Entered) requireNonNull(saved);
            boolean noted = observer.farthest != entered.farthest();
            if (expectable && (noted ? observer.compareWithFarthest(run.tape, start) == 0 : end < 0)) {
                observer.farthest = entered.farthest();
                observer.failed(run.tape, start, name);
            }
            if (shown && observer.tracer != null) {
                observer.tracer.exit(name, new Position(run.tape, start), end < 0 ? null : new Position(run.tape, end));
            }
            if (shown && observer.buildsTree && end >= 0 && observer.quiet == 0) {
                Span span = new Extent(run.tape, start, Math.max(start, observer.gaps.getOrDefault(end, end)));
                ParseTree tree = new ParseTree(name, span, observer.treesSince(entered.notes()));
                observer.notes = new Chain(tree, entered.notes());
            }
        }
    }
}
