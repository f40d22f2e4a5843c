package dev.thru.internal.plan;

import dev.thru.Var;
import dev.thru.internal.run.Run;
import dev.thru.internal.tree.Bracket;
import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Place;
import dev.thru.internal.tree.Role;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Break, cut, restoring and recovery, built from plain steps so that no engine has to know them. */
final class Controls {
    static final Step STOP = Step.control(Flag.STOP);
    static final Step UNLESS_STOPPED = Step.check(Flag.UNLESS_STOPPED);
    static final Step UNLESS_CUT = Step.check(Flag.UNLESS_CUT);

    /** One class, as every lambda costs a cold JVM a millisecond. */
    private enum Flag implements Operation {
        STOP,
        UNLESS_STOPPED,
        UNLESS_CUT;

        @Override
        public int apply(Run run, int start, int end, @Nullable Object value) {
            if (this == STOP) {
                run.stopped = true;
                return end;
            }
            return (this == UNLESS_CUT ? run.cut : run.stopped) ? -1 : end;
        }
    }

    private Controls() {}

    static Step cut(Step step) {
        return new Step.Scope(step, new Cut());
    }

    static Step confiningCut(Step step) {
        return new Step.Scope(step, new ConfineCut());
    }

    /** Adds what a loop needs when its body, with these facts, may break or cut. */
    static Step aroundLoop(Step loop, int facts, boolean valued) {
        Step confined = (facts & Facts.STOPS) != 0 ? new Step.Scope(loop, new ConfineStop()) : loop;
        return (facts & Facts.CUTS) != 0 ? Step.followedBy(confined, UNLESS_CUT, valued) : confined;
    }

    static Step mustChangeSomething(Step pass, Place place) {
        return new Step.Scope(pass, new MustChange(place));
    }

    static Bracket restore(Var<?> variable, boolean evenOnSuccess) {
        return new Restore(variable, evenOnSuccess);
    }

    static Step recovered(Step resume) {
        return new Step.Effect(resume, Role.CONTROL, false, (run, start, end, value) -> run.recovered(start, end));
    }

    private record Cut() implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            return null;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.cut |= end < 0;
        }

        @Override
        public boolean failsCleanly() {
            return false;
        }
    }

    private record ConfineCut() implements Bracket {
        @Override
        public Object enter(Run run, int start) {
            boolean outer = run.cut;
            run.cut = false;
            return outer;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.cut = Boolean.TRUE.equals(saved);
        }

        @Override
        public boolean idlesCleanly() {
            return true;
        }
    }

    private record ConfineStop() implements Bracket {
        @Override
        public Object enter(Run run, int start) {
            boolean outer = run.stopped;
            run.stopped = false;
            return outer;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.stopped = Boolean.TRUE.equals(saved);
        }

        @Override
        public boolean idlesCleanly() {
            return true;
        }
    }

    private record MustChange(Place place) implements Bracket {
        @Override
        public Object enter(Run run, int start) {
            return run.changes();
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end == start && !run.stopped && !run.replaying() && Objects.equals(saved, run.changes())) {
                throw place.mistake(
                        "a pass of while changed nothing at " + run.tape.locate(start) + ", so it would never end");
            }
        }
    }

    private record Restore(Var<?> variable, boolean evenOnSuccess) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            return run.variables().get(variable);
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 || evenOnSuccess) {
                run.variables().put(variable, saved);
            }
        }
    }
}
