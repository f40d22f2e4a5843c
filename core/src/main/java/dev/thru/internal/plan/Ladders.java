package dev.thru.internal.plan;

import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Level;
import dev.thru.internal.plan.Step.Progress;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins levels of precedence, each of which starts with the next tighter, so that an operand is one call away from
 * every level and only the levels whose operators stand in the input are visited.
 */
final class Ladders {
    /** Two levels are quicker as two loops. */
    private static final int LOWEST = 3;

    private final Map<Procedure, Rung> rungs = new HashMap<>();

    /** A procedure that matches {@code first} and then extends that by its own rounds. */
    private static final class Rung {
        final Procedure procedure;
        final List<Step> rounds = new ArrayList<>();
        final List<Level> levels = new ArrayList<>();
        Step first;
        boolean valued;

        @Nullable
        Rung below;

        int height;
        boolean joined;

        Rung(Procedure procedure) {
            this.procedure = procedure;
            first = procedure.body;
            valued = procedure.valued();
        }

        void add(Step earlier, Step round, Level level) {
            first = earlier;
            rounds.add(0, round);
            levels.add(0, level);
        }
    }

    private Ladders() {}

    /** The optimiser chooses the selector later. */
    static Rounds rounds(List<Step> rounds, List<Level> levels) {
        return new Rounds(rounds, levels, Selector.byUnit(List.of()));
    }

    static void join(List<Procedure> procedures) {
        Ladders ladders = new Ladders();
        List<Rung> all = new ArrayList<>();
        for (Procedure procedure : procedures) {
            Rung rung = new Rung(procedure);
            while (!procedure.usesOuterSeed && rung.rounds.size() < Optimiser.WIDEST && peel(rung)) {
                ladders.rungs.put(procedure, rung);
            }
            if (!rung.rounds.isEmpty()) {
                all.add(rung);
            }
        }
        int levels = 0;
        for (Rung rung : all) {
            levels += rung.rounds.size();
        }
        if (levels < LOWEST) {
            return;
        }
        for (Rung rung : new Walk<>(all, ladders::lower).postOrder()) {
            for (Rung below : ladders.lower(rung)) {
                rung.below = below.height + rung.rounds.size() <= Optimiser.WIDEST ? below : null;
            }
            rung.height = rung.rounds.size() + (rung.below == null ? 0 : rung.below.height);
        }
        for (int height = Optimiser.WIDEST; height >= LOWEST; height--) {
            for (Rung rung : all) {
                if (rung.height == height && !rung.joined) {
                    join(rung);
                }
            }
        }
    }

    /** Takes the last loop off what is left of a rung. */
    private static boolean peel(Rung rung) {
        Step step = rung.first;
        List<Step> parts = step instanceof Sequence sequence ? sequence.parts() : List.of(step);
        boolean cuts = parts.size() > 1 && parts.get(parts.size() - 1) == Controls.UNLESS_CUT;
        int last = parts.size() - (cuts ? 2 : 1);
        if (last == 0 && parts.get(0) instanceof Grow grow && grow.height() == 1) {
            if (!rung.rounds.isEmpty() && rung.valued != grow.rounds().valued()) {
                return false;
            }
            Rounds own = (Rounds) grow.rounds().body;
            rung.valued = grow.rounds().valued();
            rung.add(grow.first(), own.rounds().get(0), own.levels().get(0));
            return true;
        } else if (last == 0 && parts.get(0) instanceof Fold fold && rung.valued && isPlain(fold.loop())) {
            Step round =
                    new Apply(List.of(Seeding.anchoredSeed(true), fold.loop().body()), fold.function());
            rung.add(fold.first(), round, new Level(fold.loop().max() > 1, cuts));
            return true;
        } else if (last > 0 && !rung.valued && parts.get(0) instanceof Call) {
            Repeat loop = asLoop(parts.get(last));
            if (loop != null && isPlain(loop)) {
                rung.add(Simplifier.sequence(parts.subList(0, last), -1), loop.body(), new Level(loop.max() > 1, cuts));
                return true;
            }
        }
        return false;
    }

    /** The simplifier has made a choice of each option. */
    private static @Nullable Repeat asLoop(Step step) {
        if (step instanceof Choice choice && choice.alternatives().size() > 1) {
            List<Step> alternatives = choice.alternatives();
            Step option = Simplifier.choice(alternatives.subList(0, alternatives.size() - 1));
            boolean optional = alternatives.get(alternatives.size() - 1) instanceof Sequence none
                    && none.parts().isEmpty();
            return optional && !FirstSets.of(option).empty() && !Traits.may(option, Traits.SIDE_EFFECTS | Traits.EDITS)
                    ? new Repeat(option, 0, 1, null, Progress.CERTAIN)
                    : null;
        }
        return step instanceof Repeat loop ? loop : null;
    }

    private static boolean isPlain(Repeat loop) {
        return loop.min() == 0
                && (loop.max() == 1 || loop.max() == Node.UNBOUNDED)
                && loop.counter() == null
                && loop.progress() == Progress.CERTAIN;
    }

    /** Returns the rung that this one starts with, if the call of it can be left out. */
    private List<Rung> lower(Rung rung) {
        Rung below = rung.first instanceof Call call ? rungs.get(call.procedure()) : null;
        return below != null && below.valued == rung.valued && !below.procedure.nests() && below.procedure.memo == null
                ? List.of(below)
                : List.of();
    }

    private static void join(Rung top) {
        List<Step> rounds = new ArrayList<>();
        List<Level> levels = new ArrayList<>();
        Rung bottom = top;
        for (Rung rung = top; rung != null; rung = rung.below) {
            rounds.addAll(0, rung.rounds);
            levels.addAll(0, rung.levels);
            bottom = rung;
        }
        Step operand = bottom.first instanceof Call ? bottom.first : new Call(define(bottom, bottom.first));
        Procedure ladder = define(top, rounds(rounds, levels));
        for (Rung rung = top; rung != null && rung.height >= LOWEST && !rung.joined; rung = rung.below) {
            rung.joined = true;
            rung.procedure.body = new Grow(operand, First.UNKNOWN, ladder, rung.height);
        }
    }

    private static Procedure define(Rung rung, Step body) {
        Procedure procedure = new Procedure(rung.procedure.place, rung.procedure.mode.withValue(rung.valued), false);
        procedure.body = body;
        FirstSets.update(procedure);
        return procedure;
    }
}
