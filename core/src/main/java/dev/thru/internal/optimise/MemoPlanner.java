package dev.thru.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.state.MemoPoint.Policy;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.RuleLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks the procedures whose results a match remembers: those that two ways through the grammar start with, which saves
 * the most, and enough others that no input takes exponential time.
 */
public final class MemoPlanner {
    /** How many earlier alternatives each is compared with, part by part. */
    private static final int COMPARED = 16;

    /** How often backtracking may run a procedure at one place between two memo points. */
    private static final int MOST_REPEATS = 1_000;

    private final BoundaryCalls calls;

    /** For each recursive procedure, those that it shares a cycle with. */
    private final Map<Procedure, List<Procedure>> cycles;

    private final Set<Procedure> recursing = new HashSet<>();
    private final Map<Procedure, Integer> repeats = new HashMap<>();

    /** For each procedure with side effects that is tried twice at one place, the procedures that do so. */
    private final Map<Procedure, Set<Procedure>> retriedBy = new LinkedHashMap<>();

    private final RematchCosts costs;
    private int points;

    private MemoPlanner(List<Procedure> procedures) {

        calls = new BoundaryCalls(procedures);
        Map<Procedure, List<Procedure>> callees = new HashMap<>();
        for (Procedure procedure : procedures) {
            callees.put(procedure, Steps.callees(procedure.body));
        }
        cycles = cyclesOf(procedures, callees);
        for (Procedure procedure : procedures) {
            if (cycles.containsKey(procedure) || !Collections.disjoint(recursing, callees.get(procedure))) {
                recursing.add(procedure);
            }
        }
        costs = new RematchCosts(procedures, cycles.keySet(), recursing);
        for (Procedure procedure : procedures) {
            findSharedStarts(procedure.body, procedure);
        }
    }

    private static Map<Procedure, List<Procedure>> cyclesOf(
            List<Procedure> procedures, Map<Procedure, List<Procedure>> callees) {
        Map<Procedure, List<Procedure>> cycles = new HashMap<>();
        for (List<Procedure> component : DepthFirstWalk.components(procedures, callees)) {
            for (Procedure member : component) {
                if (component.size() > 1 || requireNonNull(callees.get(member)).contains(member)) {
                    cycles.put(member, component);
                }
            }
        }
        return cycles;
    }

    /** Returns the rules that are tried twice at each level of nesting, with side effects and no memo of the user's. */
    public static List<RuleLocation> rereadWithSideEffects(List<Procedure> procedures) {
        Map<Procedure, List<Procedure>> callees = new HashMap<>();
        for (Procedure procedure : procedures) {
            callees.put(procedure, procedure.memo == null ? Steps.callees(procedure.body) : List.of());
        }
        Map<Procedure, List<Procedure>> unbroken = cyclesOf(procedures, callees);
        List<RuleLocation> places = new ArrayList<>();
        new MemoPlanner(procedures).retriedBy.forEach((procedure, owners) -> {
            if (!Collections.disjoint(owners, unbroken.getOrDefault(procedure, List.of()))) {
                places.add(procedure.place);
            }
        });
        return places;
    }

    /** Callees must come before their callers. */
    static void plan(List<Procedure> procedures) {
        if (procedures.size() == 1 && !procedures.get(0).nests()) {
            return;
        }
        MemoPlanner planner = new MemoPlanner(procedures);
        boolean rereads = BacktrackingAnalysis.rereads(procedures, planner.recursing);
        for (Procedure procedure : procedures) {
            if (procedure.reference != null
                    && (procedure.stepProperties & StepProperties.CHOOSES) != 0
                    && !planner.recursing.contains(procedure)) {
                // The rule that it chooses may lead back to it.
                planner.recursing.add(procedure);
                planner.remember(procedure, Policy.EAGER);
                MemoPoint memo = procedure.memo;
                // One that the user asked for was made before it was known to choose.
                procedure.memo = memo == null ? null : procedure.newMemoPoint(memo.index(), memo.policy());
            } else if (rereads && procedure.nests()) {
                planner.breakCycle(procedure);
            }
        }
        for (Procedure procedure : procedures) {
            planner.forgetIfCheap(procedure);
            planner.boundRepeats(procedure);
        }
        for (Procedure procedure : procedures) {
            if (planner.points > 0 && procedure.isGap && !(procedure.body instanceof SetRun)) {
                planner.remember(procedure, Policy.RECENT);
            }
        }
    }

    private void findSharedStarts(Step step, Procedure owner) {
        if (step instanceof Call || !StepProperties.may(step, StepProperties.CALLS)) {
            return;
        }
        if (step instanceof Choice choice) {
            compare(choice.alternatives(), owner);
        } else if (step instanceof Repeat loop) {
            rememberShared(calls.atEnd(loop.body()), loop.body(), owner);
        } else if (!(step instanceof Rounds)) {
            BitSet givenUp = new BitSet();
            for (Step part : BoundaryCalls.partsOf(step)) {
                rememberShared(givenUp, part, owner);
                if (!BoundaryCalls.mayBeEmpty(part)) {
                    givenUp.clear();
                }
                givenUp.or(calls.atEnd(part));
            }
        }
        for (Step child : step.children()) {
            findSharedStarts(child, owner);
        }
    }

    private void compare(List<Step> alternatives, Procedure owner) {
        BitSet tried = new BitSet();
        Deque<List<Step>> earlier = new ArrayDeque<>();
        for (Step alternative : alternatives) {
            if (StepProperties.may(alternative, StepProperties.CALLS)) {
                rememberShared(tried, alternative, owner);
                tried.or(calls.atStart(alternative));
                List<Step> parts = flatten(alternative, new ArrayList<>());
                for (List<Step> other : earlier) {
                    compareParts(other, parts, owner);
                }
                earlier.addFirst(parts);
                if (earlier.size() > COMPARED) {
                    earlier.removeLast();
                }
            }
        }
    }

    /** Two alternatives are at the same place for as long as their parts are the same. */
    private void compareParts(List<Step> earlier, List<Step> later, Procedure owner) {
        int same = 0;
        while (same < Math.min(earlier.size(), later.size()) && Steps.same(earlier.get(same), later.get(same))) {
            rememberShared(calls.atStart(earlier.get(same)), later.get(same), owner);
            same++;
        }
        if (same > 0) {
            Step rest = new Sequence(later.subList(same, later.size()), -1);
            rememberShared(calls.atStart(new Sequence(earlier.subList(same, earlier.size()), -1)), rest, owner);
        }
    }

    private static List<Step> flatten(Step step, List<Step> parts) {
        if (step instanceof Step.InOrder || step instanceof Scope) {
            for (Step child : step.children()) {
                flatten(child, parts);
            }
        } else if (!(step instanceof Boundary)) {
            parts.add(step);
        }
        return parts;
    }

    /** Remembers the outermost procedures that {@code later} starts with and that were {@code tried} there before. */
    private void rememberShared(BitSet tried, Step later, Procedure owner) {
        if (tried.isEmpty()) {
            return;
        }
        Set<Procedure> entered = new HashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(later));
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            if (!(step instanceof Call call)) {
                for (Step part : BoundaryCalls.partsOf(step)) {
                    pending.add(part);
                    if (!(step instanceof Choice || step instanceof Rounds || BoundaryCalls.mayBeEmpty(part))) {
                        break;
                    }
                }
            } else if (tried.get(calls.indexOf(call.procedure())) && !call.procedure().usesOuterSeed) {
                rememberShared(call.procedure(), owner);
            } else if (entered.add(call.procedure()) && calls.atStart(call).intersects(tried)) {
                pending.add(call.procedure().body);
            }
        }
    }

    private void rememberShared(Procedure procedure, Procedure owner) {
        remember(procedure, Policy.RECENT);
        if ((procedure.stepProperties & StepProperties.SIDE_EFFECTS) != 0) {
            retriedBy.putIfAbsent(procedure, new HashSet<>());
            requireNonNull(retriedBy.get(procedure)).add(owner);
        }
    }

    private void breakCycle(Procedure head) {
        DepthFirstWalk<Procedure> seeded = new DepthFirstWalk<>(
                List.of(head), procedure -> procedure.usesOuterSeed ? Steps.callees(procedure.body) : List.of());
        for (Procedure procedure : seeded.postOrder()) {
            if (cycles.containsKey(procedure)) {
                remember(procedure, Policy.COSTLY);
            }
        }
    }

    private void forgetIfCheap(Procedure procedure) {
        MemoPoint memo = procedure.memo;
        if (!costs.isWorthRemembering(procedure) && memo != null && memo.policy() != Policy.ALL) {
            // One with side effects stays, to be named in the error on steps.
            boolean watched = (procedure.stepProperties & StepProperties.SIDE_EFFECTS) != 0;
            procedure.memo = watched ? procedure.newMemoPoint(memo.index(), Policy.DORMANT) : null;
        }
    }

    /** Without recursion, a tall grammar can still double its work at each rule. */
    private void boundRepeats(Procedure procedure) {
        int count = repeats(procedure.body);
        if (count > MOST_REPEATS) {
            remember(procedure, Policy.COSTLY);
        }
        repeats.put(procedure, procedure.memo == null ? Math.min(count, MOST_REPEATS + 1) : 1);
    }

    /** Returns how often the step may call one procedure at one place. */
    private int repeats(Step step) {
        if (step instanceof Call call) {
            return Math.max(1, repeats.getOrDefault(call.procedure(), 1));
        }
        boolean alternatives = step instanceof Choice || step instanceof Rounds;
        BitSet tried = new BitSet();
        int count = 0;
        for (Step part : BoundaryCalls.partsOf(step)) {
            int own = repeats(part);
            if (own > 0) {
                FirstSet first = FirstSetAnalysis.of(part);
                count = first.units().intersects(tried) ? count + own : Math.max(count, own);
                if (!alternatives && !first.nullable() && !(part instanceof Lookahead)) {
                    tried.clear();
                } else {
                    tried.or(first.units());
                }
            }
        }
        return count;
    }

    private void remember(Procedure procedure, Policy policy) {
        // One with side effects is seldom remembered. It is watched all the same if it recurs, for the error on steps.
        boolean useless =
                (procedure.stepProperties & StepProperties.SIDE_EFFECTS) != 0 && !recursing.contains(procedure);
        if (procedure.memo == null && procedure.isDefined && !procedure.usesOuterSeed && !useless) {
            // The cache of recent results knows only one series.
            boolean nested = procedure.kind() == InputKind.BLOCK || procedure.mode.entered();
            procedure.memo =
                    procedure.newMemoPoint(points++, nested && policy == Policy.RECENT ? Policy.EAGER : policy);
        }
    }
}
