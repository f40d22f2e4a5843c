package dev.thru.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.thru.Var;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Apply;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.CaseScope;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Grow;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.Presence;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Restoring;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Seed;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Node.WithSpan;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.RuleLocation;
import dev.thru.internal.tree.ValueExtractor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns linked rules into procedures for one {@link Mode}. */
public final class Lowering {
    /**
     * Which form of a plan to make.
     *
     * @param observed whether it reports what it tries to the match's observer
     */
    public record Form(Omitted omitted, boolean observed, LoopHooks.Use loops) {
        /** Every other observed plan is a replay, which jumps over loops. */
        boolean traced() {
            return observed && loops == LoopHooks.Use.NONE;
        }
    }

    private final Form form;
    private final boolean observed;
    private final Map<RuleDefinition, Map<Mode, Procedure>> procedures;
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private RuleLocation place = RuleLocation.UNKNOWN;

    /** Whether this is inside a token or a gap, whose loops are too short for checkpoints. */
    private boolean lexical;

    private Lowering(Form form, Map<RuleDefinition, Map<Mode, Procedure>> procedures) {
        this.procedures = procedures;
        this.form = form;
        this.observed = form.observed();
    }

    public static Procedure lower(
            RuleDefinition start, Mode mode, Form form, Map<RuleDefinition, Map<Mode, Procedure>> procedures) {
        Lowering lowering = new Lowering(form, procedures);
        Procedure root = lowering.procedure(start, mode);
        while (!lowering.pending.isEmpty()) {
            lowering.pending.remove().run();
        }
        return root;
    }

    private Procedure procedure(RuleDefinition definition, Mode mode) {
        procedures.putIfAbsent(definition, new HashMap<>(4));
        Map<Mode, Procedure> byMode = requireNonNull(procedures.get(definition));
        Procedure known = byMode.get(mode);
        if (known != null) {
            return known;
        }
        Procedure procedure = new Procedure(definition.place, mode, definition.nests);
        procedure.ruleProperties = properties(new Reference(definition), mode);
        procedure.usesOuterSeed = definition.usesOuterSeed;
        procedure.isDefined = true;
        procedure.reference = definition.reference;
        if (definition.body instanceof Flagged marked && marked.flag() == Flag.MEMOISED) {
            procedure.memo = procedure.newMemoPoint(0, MemoPoint.Policy.ALL);
        }
        byMode.put(mode, procedure);
        pending.add(() -> {
            place = definition.place;
            lexical = procedure.isGap;
            Step body = lower(definition.body, mode);
            procedure.body = (procedure.ruleProperties & RuleProperties.STARTS_WITH_SEED) != 0 && !observed
                    ? SeedSteps.anchored(body)
                    : body;
        });
        return procedure;
    }

    private Step lower(Node node, Mode mode) {
        RuleLocation outer = place;
        place = outer.inside(node);
        Step step = yieldsValue(node)
                ? lowerYielding(node, mode)
                : withValueIfWanted(lowerPlain(node, mode.withValue(false)), mode);
        place = outer;
        return step;
    }

    private static boolean yieldsValue(Node node) {
        return !(TerminalLowering.isTerminal(node)
                || node instanceof Atom
                || node instanceof BackReference
                || node instanceof Repeat
                || (node instanceof Lookahead look && look.negated())
                || (node instanceof Sequence sequence && sequence.result() < 0));
    }

    private static Step withValueIfWanted(Step step, Mode mode) {
        return mode.valued() ? new Step.Compute(step, ValueExtractor.Constant.NULL) : step;
    }

    private Step lowerPlain(Node node, Mode mode) {
        if (node == Atom.STOP) return ControlSteps.STOP;
        if (node == Atom.END) return token(expecting(Step.Boundary.AT_END, Expectation.Plain.END), true, mode);
        if (node instanceof BackReference n)
            return token(Step.control(new BackReferenceMatcher(n.variable(), mode, place)), true, mode);
        if (node instanceof Repeat n) return repeat(n, mode);
        if (node instanceof Lookahead n) return look(n, mode);
        if (node instanceof Sequence n) return sequence(n, mode);
        return token(terminal(node, mode), RuleProperties.may(node, RuleProperties.NULLABLE), mode);
    }

    private Step lowerYielding(Node node, Mode mode) {
        if (node instanceof Reference n) return new Step.Call(procedure(n.definition(), mode));
        if (node instanceof Sequence n) return sequence(n, mode);
        if (node instanceof Choice n) return choice(n, mode);
        if (node instanceof Apply n) return apply(n, mode);
        if (node instanceof Compute n) return compute(n, mode, false);
        if (node instanceof WithSpan n) return spanned(n, mode);
        if (node instanceof Fold n) return fold(n, mode);
        if (node instanceof Effect n) return effect(n, mode, false);
        if (node instanceof Named n) return named(n, mode);
        if (node instanceof SourceInfo n && form.traced()) return TracedItems.around(lower(n.body(), mode), n);
        if (node instanceof SourceInfo n) return lower(n.body(), mode);
        if (node instanceof CaseScope n) return lower(n.body(), mode.withCasing(n.casing()));
        if (node instanceof Restoring n && n.local())
            return new Step.Scope(lower(n.body(), mode), ControlSteps.restore(n.variable(), true));
        if (node instanceof Restoring n) return lower(n.body(), mode.restoring(n.variable()));
        if (node instanceof Node.Sized n) return sized(n, mode);
        if (node instanceof Collect n) return scope(n.body(), n.hook(), Omitted.ALL_EFFECTS, mode);
        if (node instanceof Around n) return scope(n.body(), n.hook(), Omitted.ACTIONS, mode);
        if (node instanceof Lookahead n) return look(n, mode);
        if (node instanceof Search n) return search(n, mode);
        if (node instanceof Into n) return into(n, mode);
        if (node instanceof Flagged n) return marked(n, mode);
        if (node instanceof Skipping n) return skipping(n, mode);
        if (node instanceof Recover n) return recover(n, mode);
        if (node instanceof Dynamic n)
            return new Step.Dynamic(lower(n.source(), mode.withValue(true)), n.chooser(), mode);
        if (node instanceof Grow n) return grow(n, mode);
        if (node instanceof Seed n) return seed(n, mode);
        throw Nodes.unhandled(node);
    }

    private Step terminal(Node node, Mode mode) {
        Step step = TerminalLowering.lowerOrRefuse(node, mode, place);
        return observed ? ObserverHooks.terminal(step, TerminalLowering.expectation(node, mode)) : step;
    }

    private Step scope(Node body, ScopeHook hook, Omitted omittedFrom, Mode mode) {
        return omits(omittedFrom) ? lower(body, mode) : new Step.Scope(lower(body, mode), hook);
    }

    private boolean omits(Omitted level) {
        return form.omitted().compareTo(level) >= 0;
    }

    private Step sequence(Sequence node, Mode mode) {
        int result = mode.valued() ? node.result() : -1;
        List<Step> parts = new ArrayList<>();
        for (Node part : node.parts()) {
            parts.add(lower(part, ofPart(mode, parts.size(), node.parts()).withValue(parts.size() == result)));
        }
        Step sequence = new Step.Sequence(parts, result);
        // A keyword that runs on into a longer word is missing as a whole.
        Node.Literal keyword = observed && mode.gap() == null ? Nodes.keywordIn(node) : null;
        return keyword == null
                ? sequence
                : expecting(quiet(sequence, false), TerminalLowering.expectation(keyword, mode));
    }

    private Step choice(Choice node, Mode mode) {
        List<Step> alternatives = new ArrayList<>();
        boolean mayBeCut = false;
        for (Node alternative : node.alternatives()) {
            Step step = attempt(alternative, mode);
            alternatives.add(mayBeCut ? Step.then(ControlSteps.UNLESS_CUT, step, mode.valued()) : step);
            mayBeCut |= may(alternative, mode, RuleProperties.CUTS);
        }
        return alternatives.isEmpty()
                ? expecting(Step.FAIL, Expectation.Plain.UNEXPLAINED)
                : optional(new Step.Choice(alternatives));
    }

    private Step apply(Apply node, Mode mode) {
        List<Step> parts = new ArrayList<>();
        for (Node part : node.parts()) {
            parts.add(lower(part, ofPart(mode, parts.size(), node.parts())));
        }
        return mode.valued() ? new Step.Apply(parts, node.function()) : new Step.Sequence(parts, -1);
    }

    private static Mode ofPart(Mode mode, int index, List<Node> parts) {
        return index == parts.size() - 1 ? mode : mode.withOpenEnd(false);
    }

    private Step spanned(WithSpan node, Mode mode) {
        Step body = lower(node.body(), mode);
        return mode.valued() ? new Step.WithSpan(body, node.function(), mode.gap() != null) : body;
    }

    private Step compute(Compute node, Mode mode, boolean trims) {
        Step body = lower(node.body(), mode.withValue(false));
        return mode.valued()
                ? new Step.Compute(body, trims ? GapSteps.trimmed(node.extractor()) : node.extractor())
                : body;
    }

    private Step effect(Effect node, Mode mode, boolean trims) {
        EffectKind kind = node.kind();
        if (!kind.mayFail() && omits(kind == EffectKind.ACTION ? Omitted.ACTIONS : Omitted.ALL_EFFECTS)) {
            return lower(node.body(), mode);
        }
        Step body = lower(node.body(), mode.withValue(mode.valued() || node.usesValue()));
        EffectFunction operation = trims ? GapSteps.trimmed(node.operation(), kind) : node.operation();
        boolean checked = observed && (kind.journaled() || kind == EffectKind.VALIDATION);
        Step effect =
                new Step.Effect(checked ? ObserverHooks.accepting(body) : body, kind, node.usesValue(), operation);
        effect = checked ? ObserverHooks.decision(effect, node) : effect;
        boolean jumps = (kind == EffectKind.SEEK || kind == EffectKind.EDIT)
                && !trims
                && mode.gap() != null
                && mode.tracksTokens();
        return jumps ? Step.followedBy(effect, GapSteps.endTokenHere(), mode.valued()) : effect;
    }

    private Step named(Named node, Mode mode) {
        Step body = lower(node.body(), mode);
        if (!observed) {
            return body;
        }
        // A set is named for errors. In a trace or a tree, it would be there once for each character.
        return ObserverHooks.named(body, node.name(), node.expectable(), Nodes.setIn(node) == null);
    }

    private Step repeat(Repeat node, Mode mode) {
        Node set = GapSteps.setOf(node);
        if (set != null && mode.gap() != null) {
            return token(repeat(node, mode.inToken()), RuleProperties.may(node, RuleProperties.NULLABLE), mode);
        } else if (set != null
                && observed
                && node.max() == Node.UNBOUNDED
                && node.bounds() == null
                && node.min() <= 1
                && TerminalLowering.lower(set, mode) instanceof Step.OneOf members) {
            // An observer needs to see only the passes that can fail: the first and the one after the last.
            Step one = lower(node.body(), mode);
            Step run = ObserverHooks.terminal(
                    new Step.SetRun(members.set(), 0, Node.UNBOUNDED), Expectation.Plain.UNEXPLAINED);
            return ObserverHooks.token(
                    Step.sequence(node.min() == 1 ? one : Step.NONE, run, new Step.Lookahead(one, true)));
        }
        Step loop = ControlSteps.aroundLoop(loop(node, mode), properties(node.body(), mode), false);
        return observed && set != null && node.max() > 1 ? ObserverHooks.token(loop) : optional(loop);
    }

    private Step fold(Fold node, Mode mode) {
        Step first = lower(node.first(), mode);
        Step.Repeat loop = loop(node.loop(), mode);
        Step fold = mode.valued() ? new Step.Fold(first, loop, node.function()) : Step.sequence(first, loop);
        return optional(ControlSteps.aroundLoop(fold, properties(node.loop().body(), mode), mode.valued()));
    }

    private Step.Repeat loop(Repeat node, Mode mode) {
        int properties = properties(node.body(), mode);
        Step body = attempt(node.body(), mode);
        Step.Progress progress;
        if ((properties & (RuleProperties.NULLABLE | RuleProperties.MOVES)) == 0) {
            progress = Step.Progress.CERTAIN;
        } else if (node.untilFailure()) {
            progress = Step.Progress.UNNEEDED;
            body = ControlSteps.mustChangeSomething(body, place);
        } else {
            progress = (properties & RuleProperties.EDITS) != 0 ? Step.Progress.MOVE_OR_REMOVAL : Step.Progress.MOVE;
        }
        body = lexical ? body : LoopHooks.around(body, node, mode, form.loops());
        if ((properties & RuleProperties.BREAKS) != 0) {
            body = Step.then(ControlSteps.UNLESS_STOPPED, body, mode.valued());
        }
        return new Step.Repeat(body, node.min(), node.max(), node.bounds(), progress, place.rule());
    }

    private Step look(Lookahead node, Mode mode) {
        if (node.body() instanceof Flagged marked && marked.flag() == Flag.REJECTED) {
            Step unrejected = negated(attempt(marked.body(), mode));
            return may(marked, mode, RuleProperties.CUTS)
                    ? Step.sequence(unrejected, ControlSteps.UNLESS_CUT)
                    : unrejected;
        }
        Step body = restoring(confined(node.body(), mode), node.body(), mode, true);
        return node.negated() ? negated(body) : new Step.Lookahead(body, false);
    }

    private Step negated(Step body) {
        return expecting(new Step.Lookahead(quiet(body, false), true), Expectation.Plain.UNEXPLAINED);
    }

    private Step search(Search node, Mode mode) {
        Step body = restoring(confined(node.body(), mode.inToken()), node.body(), mode.inToken(), false);
        return token(
                optional(new Step.Search(Step.NONE, body, node.thru())),
                RuleProperties.may(node, RuleProperties.NULLABLE),
                mode);
    }

    private Step into(Into node, Mode mode) {
        if (mode.kind() != InputKind.BLOCK) {
            return TerminalLowering.unsuitable("into", mode, place);
        }
        List<Procedure> byKind = new ArrayList<>();
        for (InputKind kind : InputKind.values()) {
            byKind.add(allOfSeries(Step.NONE, node.body(), mode.inside(kind)));
        }
        return token(expecting(new Step.Into(byKind), new Expectation.Label("a block")), false, mode);
    }

    /** Returns a procedure that matches all of a series that has been entered, from where {@code opening} leaves off. */
    private Procedure allOfSeries(Step opening, Node node, Mode inside) {
        Procedure procedure = new Procedure(place, inside, false);
        RuleLocation here = place;
        pending.add(() -> {
            place = here;
            lexical = false;
            Step end = lower(Atom.END, inside.withValue(false));
            Step body = Step.followedBy(lower(node, inside), end, inside.valued());
            body = inside.gap() == null ? body : Step.then(gap(inside, false), body, inside.valued());
            procedure.body = opening == Step.NONE ? body : Step.then(opening, body, inside.valued());
        });
        return procedure;
    }

    private Step sized(Node.Sized node, Mode mode) {
        if (mode.kind() == InputKind.BLOCK) {
            return TerminalLowering.unsuitable("sized", mode, place);
        } else if (RuleProperties.may(node.body(), RuleProperties.HAS_EDIT)) {
            throw place.error("a sized field cannot be edited");
        }
        Procedure content = allOfSeries(WindowSteps.TO_START, node.body(), mode.inside(mode.kind()));
        Step field = WindowSteps.field(
                lower(node.length(), mode.inToken().withValue(true)), content, observed, mode.valued());
        return token(field, RuleProperties.may(node, RuleProperties.NULLABLE), mode);
    }

    private Step marked(Flagged node, Mode mode) {
        return switch (node.flag()) {
            case TOKEN ->
                token(insideToken(node.body(), mode), RuleProperties.may(node, RuleProperties.NULLABLE), mode);
            case TIGHT -> tight(node.body(), mode);
            case QUIET -> quiet(lower(node.body(), mode), true);
            case MEMOISED, REJECTED -> lower(node.body(), mode);
            case CUT -> ControlSteps.cut(lower(node.body(), mode));
        };
    }

    private Step insideToken(Node node, Mode mode) {
        boolean outer = lexical;
        lexical = true;
        Step step = lower(node, mode.inToken());
        lexical = outer;
        return observed ? ObserverHooks.token(step) : step;
    }

    private Step tight(Node node, Mode mode) {
        RuleDefinition gap = mode.gap();
        if (gap == null) {
            return lower(node, mode);
        }
        // Where it can, what the gap does comes second, as it does after a single token.
        boolean gapLast = !mode.openEnded()
                && RuleProperties.may(new Reference(gap), RuleProperties.HAS_EFFECT)
                && GapSteps.endsWithToken(node);
        Mode inside = gapLast ? mode.withOpenEnd(true) : mode;
        Step step =
                node instanceof Effect effect ? effect(effect, inside, true) : compute((Compute) node, inside, true);
        return gapLast ? Step.followedBy(step, gap(mode, false), mode.valued()) : step;
    }

    private Step skipping(Skipping node, Mode mode) {
        Mode inside = mode.withGap(((Reference) node.gap()).definition());
        Step tokens = lower(node.body(), inside);
        Step body = node.between()
                ? GapSteps.givingBackLastGap(tokens)
                : Step.then(gap(inside, false), tokens, mode.valued());
        return token(body, RuleProperties.may(node, RuleProperties.NULLABLE), mode);
    }

    private Step recover(Recover node, Mode mode) {
        Step gate = ControlSteps.recoveryGate(node);
        Step resume = Step.then(
                node.automatic() ? token(gate, true, mode) : gate,
                quiet(confined(node.resume(), mode), false),
                mode.valued());
        Step either =
                new Step.Choice(List.of(attempt(node.body(), mode), ControlSteps.recovered(resume, !node.automatic())));
        return observed ? ObserverHooks.recovery(either) : either;
    }

    private Step grow(Grow node, Mode mode) {
        // An action on the way to the seed may use its value.
        Mode inside = mode.withValue(
                mode.valued() || (RuleProperties.may(node, RuleProperties.HAS_EFFECT) && !omits(Omitted.ALL_EFFECTS)));
        Step base = lower(node.base(), inside);
        Step step = lower(node.step(), inside);
        int cuts = properties(node.step(), mode) & RuleProperties.CUTS;
        if (node.anchored() && !observed) {
            Procedure rounds = new Procedure(place, inside, false);
            rounds.usesOuterSeed = true;
            Step round = restoring(SeedSteps.longerThanSeed(SeedSteps.anchored(step)), node.step(), mode, false);
            rounds.body = new Step.Rounds(List.of(round), List.of(new Step.Level(true, cuts != 0)));
            return new Step.Grow(base, FirstSet.UNKNOWN, rounds, 1);
        }
        Step round = restoring(SeedSteps.round(step, inside.valued()), node.step(), mode, false);
        Step rounds = new Step.Repeat(round, 0, Node.UNBOUNDED, null, Step.Progress.UNNEEDED, place.rule());
        return optional(
                SeedSteps.grow(node.head(), base, ControlSteps.aroundLoop(rounds, cuts, false), inside.valued()));
    }

    private Step seed(Seed node, Mode mode) {
        if (node.presence() == Presence.ABSENT) {
            return Step.FAIL;
        }
        return node.presence() == Presence.PRESENT && !observed
                ? SeedSteps.anchoredSeed(mode.valued())
                : SeedSteps.lookUp(node.head(), lower(node.otherwise(), mode), mode.valued());
    }

    /** Lowers a rule whose failure the parse survives. */
    private Step attempt(Node node, Mode mode) {
        return restoring(lower(node, mode), node, mode, false);
    }

    private Step restoring(Step step, Node node, Mode mode, boolean evenOnSuccess) {
        Step wrapped = step;
        if (!mode.restored().isEmpty() && may(node, mode, RuleProperties.HAS_EFFECT)) {
            for (Var<?> variable : mode.restored()) {
                wrapped = new Step.Scope(wrapped, ControlSteps.restore(variable, evenOnSuccess));
            }
        }
        return observed && !TerminalLowering.isTerminal(node) ? ObserverHooks.attempt(wrapped, evenOnSuccess) : wrapped;
    }

    /** Lowers a rule that a cut does not reach out of. */
    private Step confined(Node node, Mode mode) {
        Step step = lower(node, mode);
        return may(node, mode, RuleProperties.CUTS) ? ControlSteps.confiningCut(step) : step;
    }

    private Step token(Step step, boolean mayBeEmpty, Mode mode) {
        if (mode.gap() == null) {
            return step;
        } else if (mode.openEnded()) {
            return GapSteps.endingTokenUnlessEmpty(step);
        }
        boolean tracked = mode.tracksTokens();
        return Step.followedBy(
                tracked && mayBeEmpty ? GapSteps.endingTokenUnlessEmpty(step) : step,
                gap(mode, tracked && !mayBeEmpty),
                mode.valued());
    }

    private Step gap(Mode mode, boolean endsToken) {
        Procedure gap = procedure(requireNonNull(mode.gap()), mode.inGap());
        gap.isGap = true;
        Step step = new Step.Gap(new Step.Call(gap), FirstSet.UNKNOWN, endsToken);
        return observed ? ObserverHooks.gap(step) : step;
    }

    /** Returns what a rule may do, with the gaps that it skips. */
    private static int properties(Node node, Mode mode) {
        RuleDefinition gap = mode.gap();
        return gap == null
                ? RuleProperties.of(node)
                : RuleProperties.withGaps(RuleProperties.of(node), RuleProperties.of(new Reference(gap)));
    }

    private static boolean may(Node node, Mode mode, int properties) {
        return (properties(node, mode) & properties) != 0;
    }

    private Step expecting(Step step, Expectation expected) {
        return observed ? ObserverHooks.onFailure(step, expected) : step;
    }

    private Step optional(Step step) {
        return observed ? ObserverHooks.optional(step) : step;
    }

    private Step quiet(Step step, boolean counts) {
        return observed ? ObserverHooks.quiet(step, counts) : step;
    }
}
