package dev.thru;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.NaryFunctions;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Apply;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.CaseScope;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Lazy;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Restoring;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.WithSpan;
import dev.thru.value.Char;
import dev.thru.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a rule means, said as plainly as possible: a recursive walk of the tree as the user built it. It shares only the
 * variables, the input and the words' own operations with the engines, so it sees what linking and lowering get wrong.
 */
final class ReferenceMatcher {
    private static final int MOST_STEPS = 30_000;
    private static final int DEEPEST = 600;

    final ParseState state;

    private final List<Growing> growing = new ArrayList<>();
    private boolean cut;
    private boolean stopped;
    private boolean rejected;
    private int steps;
    private int depth;

    /** Thrown where a case is too much work to be worth comparing. */
    static final class TooLong extends RuntimeException {}

    /** Where a match ends, where its last token did, how many errors it recovered from, and its value. */
    record State(int position, int tokenEnd, int errors, Object value) {
        State with(Object other) {
            return new State(position, tokenEnd, errors, other);
        }

        State at(int other) {
            return other < 0 ? null : new State(other, tokenEnd, errors, value);
        }
    }

    /** What the rules around a rule decide. {@code seed} is the rule that it must start with, if any. */
    private record Around(boolean anyCase, Node gap, boolean gapAnyCase, List<Var<?>> restored, Node seed) {
        Around withGap(Node other) {
            return new Around(anyCase, other, anyCase, restored, seed);
        }

        Around withSeed(Node other) {
            return new Around(anyCase, gap, gapAnyCase, restored, other);
        }
    }

    /** A rule that is running, with its match so far if it is left-recursive. */
    private static final class Growing {
        Node rule;
        InputBuffer input;
        int start;
        State seed;
    }

    ReferenceMatcher(Input input) {
        state = new ParseState(
                new EditableInputBuffer(input.buffer()), input.settings().limits(), false);
    }

    /** Returns null unless the rule matches all of the input. */
    State matchAll(Rule rule) {
        State end = match(rule.node, new State(0, 0, 0, null), new Around(false, null, false, List.of(), null));
        return end == null || state.input.has(end.position()) ? null : end;
    }

    /** Returns null for failure. */
    private State match(Node node, State from, Around around) {
        if (++steps > MOST_STEPS || ++depth > DEEPEST) {
            throw new TooLong();
        }
        State to = (isToken(node) || node instanceof Node.Sized) && around.gap() != null
                ? token(node, from, around)
                : inner(node, from, around);
        depth--;
        return to;
    }

    private State inner(Node node, State from, Around around) {
        int start = from.position();
        if (node instanceof Literal n) return from.at(literal(n.value(), start, around.anyCase()));
        if (node instanceof BackReference n) return from.at(literal(state.get(n.variable()), start, around.anyCase()));
        if (node instanceof OneOf n) return from.at(member(n.set(), start));
        if (node instanceof Node.Test n) return element(from, n.predicate());
        if (node == Atom.SKIP) return state.input.has(start) ? from.at(state.input.next(start)) : null;
        if (node == Atom.END) return state.input.has(start) ? null : from;
        if (node instanceof Sequence n) return sequence(n, from, around);
        if (node instanceof Choice n) return choice(n, from, around);
        if (node instanceof Repeat n) return loop(n, null, from, around);
        if (node instanceof Lazy n) return rule(n.target(), from, around);
        if (node instanceof Search n) return search(n, from, around);
        if (node instanceof Lookahead n) return look(n, from, around);
        if (node instanceof Into n) return into(n, from, around);
        if (node instanceof Apply n) return apply(n, from, around);
        if (node instanceof Recover n) return recover(n, from, around);
        if (node instanceof Collect n) return bracketed(n.body(), n.hook(), from, around);
        if (node instanceof Node.Around n) return bracketed(n.body(), n.hook(), from, around);
        if (node instanceof Skipping n) {
            Around inside = around.withGap(n.gap());
            State to = match(n.body(), n.between() ? from : gap(from, inside), inside);
            return to == null || !n.between() ? to : to.at(Math.min(to.position(), Math.max(start, to.tokenEnd())));
        }
        if (node instanceof Node.Sized n) return sized(n, from, around);
        if (node instanceof Restoring n && n.local()) {
            Object outer = state.variables().get(n.variable());
            State to = match(n.body(), from, around);
            state.variables().put(n.variable(), outer);
            return to;
        }
        if (node instanceof CaseScope n) {
            boolean anyCase = n.casing() != Casing.EXACT;
            return match(
                    n.body(), from, new Around(anyCase, around.gap, around.gapAnyCase, around.restored, around.seed));
        }
        if (node instanceof Restoring n) {
            List<Var<?>> restored = new ArrayList<>(around.restored());
            restored.add(n.variable());
            return match(
                    n.body(), from, new Around(around.anyCase, around.gap, around.gapAnyCase, restored, around.seed));
        }
        boolean tight = node instanceof Flagged marked && marked.flag() == Flag.TIGHT;
        Node outer = tight ? node.children().get(0) : node;
        State to = match(outer.children().get(0), from, around);
        cut |= to == null && node instanceof Flagged marked && marked.flag() == Flag.CUT;
        return to == null ? null : after(outer, start, to, around.withSeed(null), tight);
    }

    /** Does what a node does once its first child has matched. */
    private State after(Node node, int start, State to, Around around, boolean tight) {
        int trimmed = around.gap() == null ? to.position() : Math.min(to.position(), Math.max(start, to.tokenEnd()));
        int end = tight ? trimmed : to.position();
        if (node instanceof Fold n) return loop(n.loop(), n.function(), to, around);
        if (node instanceof WithSpan n) return to.with(call(n.function(), to.value(), state.spanOf(start, trimmed)));
        if (node instanceof Compute n) return to.with(n.extractor().extract(state, start, end));
        if (node instanceof Dynamic n)
            return match(n.chooser().choose(state.at(start, end), to.value()).node(), to, around);
        if (node instanceof Effect n) {
            state.tokenEnd = to.tokenEnd();
            int result = n.operation().apply(state, start, end, to.value());
            boolean jumps = around.gap() != null && (n.kind() == EffectKind.EDIT || n.kind() == EffectKind.SEEK);
            return result < 0
                    ? null
                    : new State(result + to.position() - end, jumps ? result : to.tokenEnd(), to.errors(), to.value());
        }
        return to;
    }

    private static boolean isToken(Node node) {
        Node repeated = node instanceof Repeat loop ? loop.body() : null;
        while (repeated instanceof Named
                || (repeated instanceof Flagged m && (m.flag() == Flag.QUIET || m.flag() == Flag.MEMOISED))) {
            repeated = repeated.children().get(0);
        }
        return repeated instanceof OneOf
                || node == Atom.SKIP
                || node == Atom.END
                || Stream.of(
                                Literal.class,
                                BackReference.class,
                                OneOf.class,
                                Node.Test.class,
                                Search.class,
                                Into.class,
                                Skipping.class)
                        .anyMatch(type -> type.isInstance(node))
                || (node instanceof Flagged marked && marked.flag() == Flag.TOKEN);
    }

    private State token(Node node, State from, Around around) {
        State to =
                inner(node, from, node instanceof Into || node instanceof Node.Sized ? around : around.withGap(null));
        if (to == null) {
            return null;
        }
        int tokenEnd = to.position() == from.position() ? from.tokenEnd() : to.position();
        return gap(new State(to.position(), tokenEnd, to.errors(), to.value()), around);
    }

    private State gap(State from, Around around) {
        return around.gap() == null
                ? from
                : from.at(
                        match(around.gap(), from, new Around(around.gapAnyCase(), null, false, around.restored(), null))
                                .position());
    }

    private int literal(Object value, int start, boolean anyCase) {
        InputBuffer input = state.input;
        if (input.kind == InputKind.BLOCK) {
            return input.has(start) && Values.equal(value, input.element(start), !anyCase) ? start + 1 : -1;
        } else if (value instanceof byte[] || value instanceof Integer) {
            boolean suits = input.kind == InputKind.BYTES;
            return suits ? units(InputUnits.toUnitString(InputKind.BYTES, value), start) : -1;
        } else if (!(value instanceof String)) {
            return -1;
        }
        int end = start;
        for (int c : ((String) value).codePoints().toArray()) {
            int from = end;
            end = (anyCase ? IntStream.of(c, Character.toUpperCase(c), Character.toLowerCase(c)) : IntStream.of(c))
                    .map(variant -> from < 0
                            ? -1
                            : units(InputUnits.toUnitString(input.kind, Character.toString(variant)), from))
                    .max()
                    .orElseThrow();
        }
        return end;
    }

    private int units(String units, int start) {
        return state.input.startsWith(units, start) ? start + units.length() : -1;
    }

    private int member(CodePointSet set, int start) {
        InputBuffer input = state.input;
        int c = input.kind != InputKind.BLOCK
                ? input.codePoint(start)
                : input.has(start) && input.element(start) instanceof Char element ? element.codePoint() : -1;
        return set.contains(c) ? input.next(start) : -1;
    }

    private State element(State from, Predicate<Object> test) {
        int at = from.position();
        return state.input.kind == InputKind.BLOCK && state.input.has(at) && test.test(state.input.element(at))
                ? from.at(at + 1)
                : null;
    }

    private State sequence(Sequence node, State from, Around around) {
        State at = from;
        Object value = null;
        for (int i = 0; at != null && i < node.parts().size(); i++) {
            Node part = node.parts().get(i);
            if (part == Atom.BREAK || part == Atom.REJECT) {
                stopped = true;
                rejected = part == Atom.REJECT;
                return rejected ? null : at;
            }
            at = match(part, at, i == 0 ? around : around.withSeed(null));
            value = at != null && i == node.result() ? at.value() : value;
        }
        return at == null ? null : at.with(value);
    }

    private State apply(Apply node, State from, Around around) {
        State at = from;
        Object[] values = new Object[node.parts().size()];
        for (int i = 0; i < values.length; i++) {
            at = match(node.parts().get(i), at, i == 0 ? around : around.withSeed(null));
            if (at == null) {
                return null;
            }
            values[i] = at.value();
        }
        return at.with(call(node.function(), values));
    }

    private static Object call(Object function, Object... arguments) {
        return NaryFunctions.call(function, arguments);
    }

    private State choice(Choice node, State from, Around around) {
        for (Node alternative : node.alternatives()) {
            if (around.seed() == null || startsWith(alternative, around.seed(), new ArrayList<>())) {
                State to = attempt(alternative, from, around, false);
                if (to != null || cut || rejected) {
                    rejected = false;
                    return to;
                }
            }
        }
        return null;
    }

    /** Matches a rule whose failure the parse survives. */
    private State attempt(Node node, State from, Around around, boolean alwaysRestore) {
        Map<Var<?>, Object> before = new HashMap<>();
        around.restored()
                .forEach(variable -> before.put(variable, state.variables().get(variable)));
        State to = match(node, from, around);
        if (to == null || alwaysRestore) {
            before.forEach(state.variables()::put);
        }
        return to;
    }

    /** As {@link #attempt}, for a rule that a cut does not reach out of. */
    private State confined(Node node, State from, Around around, boolean alwaysRestore) {
        State to = attempt(node, from, around, alwaysRestore);
        cut = false;
        return to;
    }

    private State loop(Repeat node, Object combiner, State from, Around around) {
        LoopBounds bounds = node.bounds();
        long min = bounds == null ? node.min() : bounds.min().applyAsLong(state);
        long max = bounds == null ? node.max() : bounds.max().applyAsLong(state);
        boolean outerStopped = stopped;
        stopped = false;
        State at = from;
        int count = 0;
        while (count < max && !stopped) {
            int removals = state.removals;
            int changes = state.changes();
            State to = attempt(node.body(), at, around, false);
            if (to == null) {
                break;
            }
            boolean stuck = to.position() == at.position() && state.removals == removals;
            at = to.with(combiner == null ? null : call(combiner, at.value(), to.value()));
            count++;
            if (stuck && node.untilFailure() && !stopped && changes == state.changes()) {
                throw new GrammarException("a pass of while changed nothing", null);
            } else if (stuck && !node.untilFailure() && count >= min) {
                break;
            }
        }
        stopped = outerStopped;
        return count < min || cut ? null : at;
    }

    private State search(Search node, State from, Around around) {
        for (State at = from; ; at = at.at(state.input.next(at.position()))) {
            State to = confined(node.body(), at, around, false);
            if (to != null) {
                return node.thru() ? to : to.at(at.position());
            } else if (!state.input.has(at.position())) {
                return null;
            }
        }
    }

    private State look(Lookahead node, State from, Around around) {
        State to = confined(node.body(), from, around, true);
        return (to != null) == node.negated() ? null : from.with(to == null ? null : to.value());
    }

    private State into(Into node, State from, Around around) {
        if (state.input.kind != InputKind.BLOCK || state.enter(from.position()) == null) {
            return null;
        }
        State to = match(node.body(), gap(from.at(0), around), around);
        boolean whole = to != null && match(Atom.END, to, around) != null;
        state.leave();
        return whole ? to.at(from.position() + 1) : null;
    }

    private State sized(Node.Sized node, State from, Around around) {
        State start = match(node.length(), from, around.withGap(null));
        int end = start == null ? -1 : start.position() + ((Number) start.value()).intValue();
        if (end < 0 || end > state.input.end()) {
            return null;
        }
        state.windowEdge = end;
        state.enter(start.position());
        State to = match(node.body(), gap(start, around), around);
        boolean whole = to != null && match(Atom.END, to, around) != null;
        state.leave();
        return whole ? to.at(end) : null;
    }

    private State recover(Recover node, State from, Around around) {
        State to = attempt(node.body(), from, around, false);
        if (to != null) {
            return to;
        }
        boolean wasCut = cut;
        cut = false;
        to = match(node.resume(), node.automatic() ? gap(from, around) : from, around);
        boolean resumed = to != null && (node.automatic() || to.position() > from.position());
        cut = wasCut && !resumed;
        return resumed ? new State(to.position(), to.tokenEnd(), to.errors() + 1, to.value()) : null;
    }

    private State bracketed(Node body, ScopeHook hook, State from, Around around) {
        Object saved = hook.enter(state, from.position());
        State to = match(body, from, around);
        hook.exit(state, saved, from.position(), to == null ? -1 : to.position(), null);
        return to;
    }

    /** Matches a rule, and then for as long as that gets further, its ways that start with the match so far. */
    private State rule(Node rule, State from, Around around) {
        Growing known = growing(rule, from.position());
        if (known != null) {
            return known.seed;
        }
        Growing own = new Growing();
        own.rule = rule;
        own.input = state.input;
        own.start = from.position();
        growing.add(own);
        own.seed = match(rule, from, around);
        while (own.seed != null && startsWith(rule, rule, new ArrayList<>())) {
            State longer = attempt(rule, from, around.withSeed(rule), false);
            if (longer == null || longer.position() <= own.seed.position()) {
                own.seed = cut ? null : own.seed;
                break;
            }
            own.seed = longer;
        }
        growing.remove(own);
        return own.seed;
    }

    private Growing growing(Node rule, int start) {
        Growing found = null;
        for (Growing other : growing) {
            found = other.rule == rule && other.input == state.input && other.start == start ? other : found;
        }
        return found;
    }

    /** Whether a node has {@code rule} as its very first part, other than by way of a rule that is growing at that place. */
    private boolean startsWith(Node node, Node rule, List<Node> entered) {
        if (node instanceof Lazy lazy) {
            Node target = lazy.target();
            int start = growing.get(growing.size() - 1).start;
            boolean barred = growing(target, start) != null || entered.stream().anyMatch(other -> other == target);
            return target == rule || (!barred && entered.add(target) && startsWith(target, rule, entered));
        }
        List<Node> children = node.children();
        return !(node instanceof Into)
                && children.stream()
                        .limit(node instanceof Choice ? children.size() : 1)
                        .anyMatch(child -> startsWith(child, rule, entered));
    }
}
