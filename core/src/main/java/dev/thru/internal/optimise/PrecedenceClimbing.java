package dev.thru.internal.optimise;

import dev.thru.internal.lower.ControlSteps;
import dev.thru.internal.lower.SeedSteps;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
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
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a chain of precedence levels, each of which starts with the next tighter one, into one loop. An operand is
 * then one call away from every level, and only the levels whose operators are in the input are visited.
 */
final class PrecedenceClimbing {
    /** Two levels are quicker as two loops. */
    private static final int LOWEST = 3;

    private final Map<Procedure, PrecedenceRule> rules = new HashMap<>();

    /** A procedure that matches {@code first} and then extends that by its own rounds. */
    private static final class PrecedenceRule {
        final Procedure procedure;
        final List<Step> rounds = new ArrayList<>();
        final List<Level> levels = new ArrayList<>();
        Step first;
        boolean valued;

        @Nullable
        PrecedenceRule below;

        int height;
        boolean joined;

        PrecedenceRule(Procedure procedure) {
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

    private PrecedenceClimbing() {}

    static void join(List<Procedure> procedures) {
        PrecedenceClimbing pass = new PrecedenceClimbing();
        List<PrecedenceRule> all = new ArrayList<>();
        for (Procedure procedure : procedures) {
            PrecedenceRule rule = new PrecedenceRule(procedure);
            while (!procedure.usesOuterSeed && rule.rounds.size() < Optimiser.WIDEST && extractLastLoop(rule)) {
                pass.rules.put(procedure, rule);
            }
            if (!rule.rounds.isEmpty()) {
                all.add(rule);
            }
        }
        int levels = 0;
        for (PrecedenceRule rule : all) {
            levels += rule.rounds.size();
        }
        if (levels < LOWEST) {
            return;
        }
        for (PrecedenceRule rule : new DepthFirstWalk<>(all, pass::lower).postOrder()) {
            for (PrecedenceRule below : pass.lower(rule)) {
                rule.below = below.height + rule.rounds.size() <= Optimiser.WIDEST ? below : null;
            }
            rule.height = rule.rounds.size() + (rule.below == null ? 0 : rule.below.height);
        }
        for (int height = Optimiser.WIDEST; height >= LOWEST; height--) {
            for (PrecedenceRule rule : all) {
                if (rule.height == height && !rule.joined) {
                    join(rule);
                }
            }
        }
    }

    /** Takes the last loop off what is left of a level. */
    private static boolean extractLastLoop(PrecedenceRule rule) {
        Step step = rule.first;
        List<Step> parts = step instanceof Sequence sequence ? sequence.parts() : List.of(step);
        boolean cuts = parts.size() > 1 && parts.get(parts.size() - 1) == ControlSteps.UNLESS_CUT;
        int last = parts.size() - (cuts ? 2 : 1);
        if (last == 0 && parts.get(0) instanceof Grow grow && grow.height() == 1) {
            if (!rule.rounds.isEmpty() && rule.valued != grow.rounds().valued()) {
                return false;
            }
            Rounds own = (Rounds) grow.rounds().body;
            rule.valued = grow.rounds().valued();
            rule.add(grow.first(), own.rounds().get(0), own.levels().get(0));
            return true;
        } else if (last == 0 && parts.get(0) instanceof Fold fold && rule.valued && isPlain(fold.loop())) {
            Step round =
                    new Apply(List.of(SeedSteps.anchoredSeed(true), fold.loop().body()), fold.function());
            rule.add(fold.first(), round, new Level(fold.loop().max() > 1, cuts));
            return true;
        } else if (last > 0 && !rule.valued && parts.get(0) instanceof Call) {
            Repeat loop = asLoop(parts.get(last));
            if (loop != null && isPlain(loop)) {
                rule.add(Simplifier.sequence(parts.subList(0, last), -1), loop.body(), new Level(loop.max() > 1, cuts));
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
            return optional
                            && !FirstSetAnalysis.of(option).nullable()
                            && !StepProperties.may(option, StepProperties.SIDE_EFFECTS | StepProperties.EDITS)
                    ? new Repeat(option, 0, 1, null, Progress.CERTAIN, null)
                    : null;
        }
        return step instanceof Repeat loop ? loop : null;
    }

    private static boolean isPlain(Repeat loop) {
        return loop.min() == 0
                && (loop.max() == 1 || loop.max() == Node.UNBOUNDED)
                && loop.bounds() == null
                && loop.progress() == Progress.CERTAIN;
    }

    /** Returns the level that this one starts with, if the call of it can be left out. */
    private List<PrecedenceRule> lower(PrecedenceRule rule) {
        PrecedenceRule below = rule.first instanceof Call call ? rules.get(call.procedure()) : null;
        return below != null && below.valued == rule.valued && !below.procedure.nests() && below.procedure.memo == null
                ? List.of(below)
                : List.of();
    }

    private static void join(PrecedenceRule top) {
        List<Step> rounds = new ArrayList<>();
        List<Level> levels = new ArrayList<>();
        PrecedenceRule bottom = top;
        for (PrecedenceRule rule = top; rule != null; rule = rule.below) {
            rounds.addAll(0, rule.rounds);
            levels.addAll(0, rule.levels);
            bottom = rule;
        }
        Step operand = bottom.first instanceof Call ? bottom.first : new Call(define(bottom, bottom.first));
        Procedure joined = define(top, new Rounds(rounds, levels));
        for (PrecedenceRule rule = top; rule != null && rule.height >= LOWEST && !rule.joined; rule = rule.below) {
            rule.joined = true;
            rule.procedure.body = new Grow(operand, FirstSet.UNKNOWN, joined, rule.height);
        }
    }

    private static Procedure define(PrecedenceRule rule, Step body) {
        Procedure procedure = new Procedure(rule.procedure.place, rule.procedure.mode.withValue(rule.valued), false);
        procedure.body = body;
        FirstSetAnalysis.update(procedure);
        return procedure;
    }
}
