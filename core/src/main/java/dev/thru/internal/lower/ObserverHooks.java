package dev.thru.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.thru.ParseTree;
import dev.thru.Span;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseObserver.Failure;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.PersistentList;
import dev.thru.internal.state.ScopeHook;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hooks through which an observed plan reports to its {@link ParseObserver}. */
public final class ObserverHooks {
    public static final ScopeHook ACCEPTANCE = new OnExit((state, start, end) -> state.observer().accepted = end >= 0);

    private ObserverHooks() {}

    public static ScopeHook of(Observation observation) {
        return switch (observation) {
            case END -> onFailure(MessageText::end);
            case UNEXPLAINED -> onFailure(input -> null);
            case INTO -> onFailure(input -> "a block");
            case GAP -> new Gap();
            case QUIET -> new Quiet();
            case RECOVERY -> new Recovery();
            case ATTEMPT -> new ForgetNotes(false);
            case LOOK_AHEAD -> new ForgetNotes(true);
        };
    }

    public static ScopeHook terminal(String expected) {
        return new OnExit((state, start, end) -> state.observer().read(state.input, start, end, expected));
    }

    private static ScopeHook onFailure(Function<InputBuffer, @Nullable String> expected) {
        return new OnExit((state, start, end) -> {
            if (end < 0) {
                state.observer().failed(state.input, start, expected.apply(state.input));
            }
        });
    }

    public static ScopeHook named(String name, boolean expectable, boolean shown) {
        return new Named(name, expectable, shown);
    }

    /** Around a condition with {@link #ACCEPTANCE} inside: if it refuses, the error is at the start of what it saw. */
    public static ScopeHook check(@Nullable String expected) {
        return new Check(expected);
    }

    private interface Listener {
        void exited(ParseState state, int start, int end);
    }

    private record OnExit(Listener listener) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            listener.exited(state, start, end);
        }
    }

    private record Quiet() implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            state.observer().quiet++;
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.observer().quiet--;
        }
    }

    private record Check(@Nullable String expected) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            return state.observer().farthest;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 && state.observer().accepted) {
                state.observer().farthest = (Failure) saved;
                state.observer().failed(state.input, start, expected);
            }
        }
    }

    private record ForgetNotes(boolean evenOnSuccess) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            return state.observer().notes;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 || evenOnSuccess) {
                state.observer().notes = (PersistentList) saved;
            }
        }
    }

    /** Sets earlier failures aside, so that the error recovered from is the rule's own. */
    private record Recovery() implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            Failure earlier = state.observer().farthest;
            state.observer().farthest = null;
            return earlier;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.observer().merge((Failure) saved);
        }
    }

    private record Entered(
            @Nullable Failure farthest, @Nullable PersistentList notes) {}

    /** That more blanks could follow is not worth saying, but that a comment is not closed is. */
    private record Gap() implements ScopeHook {
        @Override
        public Object enter(ParseState state, int start) {
            return new Entered(state.observer().farthest, state.observer().notes);
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            ParseObserver observer = state.observer();
            Entered entered = (Entered) requireNonNull(saved);
            observer.notes = entered.notes();
            // One element on is only a slash that turned out to start no comment.
            if (observer.compareWithFarthest(state.input, end + 1) >= 0) {
                observer.farthest = entered.farthest();
            }
            if (end > start && observer.buildsTree) {
                observer.gaps.put(end, start);
            }
        }
    }

    private record Named(String name, boolean expectable, boolean shown) implements ScopeHook {
        @Override
        public Object enter(ParseState state, int start) {
            ParseObserver observer = state.observer();
            if (shown && observer.tracer != null) {
                observer.tracer.enter(name, new InputMark(state.input, start));
            }
            return new Entered(observer.farthest, observer.notes);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A failure is replaced whenever another is noted.
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            ParseObserver observer = state.observer();
            Entered entered = (Entered) requireNonNull(saved);
            boolean noted = observer.farthest != entered.farthest();
            if (expectable && (noted ? observer.compareWithFarthest(state.input, start) == 0 : end < 0)) {
                observer.farthest = entered.farthest();
                observer.failed(state.input, start, name);
            }
            if (shown && observer.tracer != null) {
                observer.tracer.exit(
                        name, new InputMark(state.input, start), end < 0 ? null : new InputMark(state.input, end));
            }
            if (shown && observer.buildsTree && end >= 0 && observer.quiet == 0) {
                Span span = new InputSpan(state.input, start, Math.max(start, observer.gaps.getOrDefault(end, end)));
                ParseTree tree = new ParseTree(name, span, observer.treesSince(entered.notes()));
                observer.notes = new PersistentList(tree, entered.notes());
            }
        }
    }
}
