package dev.thru.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.thru.Location;
import dev.thru.Span;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Failure;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.PersistentList;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** The hooks through which an observed plan reports to its {@link ParseObserver}. */
final class ObserverHooks {
    private ObserverHooks() {}

    /** A hook that only acts on the way out. */
    private interface OnExit extends ScopeHook {
        void exited(ParseState state, int start, int end);

        @Override
        default @Nullable Object enter(ParseState state, int start) {
            return null;
        }

        @Override
        default void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            exited(state, start, end);
        }
    }

    /** A hook that watches its rule by itself, and says what the rule's farthest failure means. */
    private abstract static class Watching implements ScopeHook {
        /** Returns the failure as the rules around should see it. {@code notes} are those from before the rule. */
        abstract @Nullable Failure exited(
                ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end);

        @Override
        public @Nullable Object enter(ParseState state, int start) {
            state.observer().enter();
            return state.observer().notes;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            ParseObserver observer = state.observer();
            observer.add(exited(state, observer.exit(), (PersistentList) saved, start, end));
        }
    }

    private static boolean isAt(@Nullable Failure failure, ParseState state, int index) {
        return failure != null && index >= 0 && failure.compareTo(state.input, index) == 0;
    }

    /** Marks a rule that failed after it had got somewhere as open. */
    private static @Nullable Failure opened(
            @Nullable Failure own, ParseState state, Expectation.Role role, int start, @Nullable String name) {
        return own == null || own.input() != state.input || own.index() <= start ? own : own.within(role, start, name);
    }

    static Step terminal(Step step, Expectation expected) {
        return new Step.Scope(
                step, (OnExit) (state, start, end) -> state.observer().read(state.input, start, end, expected));
    }

    static Step onFailure(Step step, Expectation expected) {
        return new Step.Scope(step, (OnExit) (state, start, end) -> {
            if (end < 0) {
                state.observer().failedToRead(state.input, start, expected);
            }
        });
    }

    /** Goes right inside a {@link #decision}. */
    static Step accepting(Step step) {
        return new Step.Scope(step, (OnExit) (state, start, end) -> state.observer().acceptedEnd = end);
    }

    static Step decision(Step step, Node.Effect effect) {
        EffectKind kind = effect.kind();
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                ParseObserver observer = state.observer();
                if (end >= 0 || observer.acceptedEnd < 0) {
                    return own;
                } else if (kind == EffectKind.VALIDATION || (kind == EffectKind.FILTER && effect.usesValue())) {
                    return refused(state, effect, own, start);
                } else if (kind == EffectKind.PRIMITIVE || kind == EffectKind.COMPARISON) {
                    observer.add(own);
                    observer.failedToRead(state.input, start, new Expectation.Label(effect.word()));
                    return null;
                }
                observer.add(own);
                return new Failure(
                        state.input,
                        start,
                        kind == EffectKind.CONDITION ? Expectation.Plain.CONDITION : Expectation.Plain.UNEXPLAINED,
                        observer.notes);
            }
        });
    }

    /** A refused value outweighs what its rule went on to try just after it, such as a blank and then a time after a date. */
    private static Failure refused(ParseState state, Node.Effect effect, @Nullable Failure own, int start) {
        ParseObserver observer = state.observer();
        int end = Math.max(start, observer.acceptedEnd);
        Expectation refusal = effect.kind() == EffectKind.VALIDATION
                ? new Expectation.Refusal(requireNonNull(observer.refusedWith))
                : new Expectation.Filtered(effect.word(), start, Math.max(start, observer.gaps.getOrDefault(end, end)));
        boolean justAfter = isAt(own, state, end + 1);
        observer.add(own != null && justAfter ? own.within(Expectation.Role.FINISHED_TOKEN, start, null) : own);
        observer.lastRefusal = new Failure(state.input, end, refusal, observer.notes, refusal);
        return observer.lastRefusal;
    }

    /** Goes around the step that finds where a sized field ends, whose body is {@link #accepting}. */
    static Step fieldLength(Step step) {
        return new Step.Scope(step, (OnExit) (state, start, end) -> {
            if (end < 0 && state.observer().acceptedEnd >= 0) {
                Location place = state.input.locate(start);
                String where = place.line() == 0 ? "byte " + place.offset() : place.line() + ":" + place.column();
                state.observer()
                        .failedToRead(
                                state.input,
                                state.input.known(),
                                new Expectation.Label("the rest of the field whose length is at " + where));
            }
        });
    }

    /** For a choice or a loop. */
    static Step optional(Step step) {
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                return own != null && isAt(own, state, end) ? own.within(Expectation.Role.OPTIONAL, start, null) : own;
            }
        });
    }

    /** For a rule whose failure the match survives, or whose success it goes back from. */
    static Step attempt(Step step, boolean looksAhead) {
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                if (end < 0 || looksAhead) {
                    state.observer().notes = notes;
                }
                return end < 0 && !looksAhead ? opened(own, state, Expectation.Role.OPEN, start, null) : own;
            }
        });
    }

    static Step token(Step step) {
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                if (own != null && isAt(own, state, end)) {
                    return own.within(
                            end > start ? Expectation.Role.FINISHED_TOKEN : Expectation.Role.OPTIONAL, start, null);
                }
                return opened(own, state, Expectation.Role.OPEN_TOKEN, start, null);
            }
        });
    }

    /** Unless it {@code counts}, how far the rule got has no bearing on where the error is. */
    static Step quiet(Step step, boolean counts) {
        return new Step.Scope(step, new Watching() {
            @Override
            public @Nullable Object enter(ParseState state, int start) {
                state.observer().quiet++;
                return super.enter(state, start);
            }

            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                state.observer().quiet--;
                return own == null || !counts ? null : own.within(Expectation.Role.QUIET, start, null);
            }
        });
    }

    /** Makes the error that is recovered from the rule's own. */
    static Step recovery(Step step) {
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                ParseObserver observer = state.observer();
                if (end >= 0
                        && own != null
                        && own.compareTo(state.input, end) > 0
                        && observer.purpose == ParseObserver.Purpose.ERRORS) {
                    observer.notes = new PersistentList(new ParseObserver.Overshoot(own), observer.notes);
                }
                return own;
            }
        });
    }

    /** That more blanks could follow is not worth saying, but that a comment is not closed is. */
    static Step gap(Step step) {
        return new Step.Scope(step, new Watching() {
            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                ParseObserver observer = state.observer();
                if (observer.purpose == ParseObserver.Purpose.TREE && !observer.keepsGaps) {
                    observer.notes = notes;
                }
                if (end > start) {
                    observer.gaps.merge(end, start, Math::min);
                }
                // One element on is only a slash that turned out to start no comment.
                boolean inComment = own != null && own.compareTo(state.input, end + 1) > 0;
                return inComment
                        ? opened(own, state, Expectation.Role.OPEN_TOKEN, Math.max(start, end), "comment")
                        : null;
            }
        });
    }

    /** Errors use the name if it is {@code expectable}, and traces and trees if it is {@code shown}. */
    static Step named(Step step, String name, boolean expectable, boolean shown) {
        return new Step.Scope(step, new Watching() {
            @Override
            public @Nullable Object enter(ParseState state, int start) {
                if (shown && state.observer().tracer != null) {
                    state.observer().tracer.enter(name, new InputMark(state.input, start));
                }
                return super.enter(state, start);
            }

            @Override
            @Nullable
            Failure exited(
                    ParseState state, @Nullable Failure own, @Nullable PersistentList notes, int start, int end) {
                if (shown) {
                    show(state, name, notes, start, end);
                }
                if (!expectable || own == null) {
                    return own;
                } else if (isAt(own, state, start)) {
                    Failure renamed = own.within(Expectation.Role.RENAMED, start, name);
                    return end == start ? renamed.within(Expectation.Role.OPTIONAL, start, null) : renamed;
                } else if (isAt(own, state, end)) {
                    return own.within(Expectation.Role.FINISHED_RULE, start, name);
                }
                return end < 0 ? opened(own, state, Expectation.Role.OPEN, start, name) : own;
            }
        });
    }

    private static void show(ParseState state, String name, @Nullable PersistentList notes, int start, int end) {
        ParseObserver observer = state.observer();
        if (observer.tracer != null) {
            observer.tracer.exit(
                    name, new InputMark(state.input, start), end < 0 ? null : new InputMark(state.input, end));
        } else if (observer.purpose == ParseObserver.Purpose.TREE && end >= 0 && observer.quiet == 0) {
            int gapStart = observer.gaps.getOrDefault(end, end);
            boolean inGap = observer.keepsGaps && gapStart <= start;
            Span span = new InputSpan(state.input, start, inGap ? end : Math.max(start, gapStart));
            observer.addTree(name, span, notes);
        }
    }
}
