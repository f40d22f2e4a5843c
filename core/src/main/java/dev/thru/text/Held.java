package dev.thru.text;

import static java.util.Objects.requireNonNull;

import dev.thru.Mark;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.internal.expression.Draft;
import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.Kind;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.Splices;
import dev.thru.internal.input.Tape;
import dev.thru.internal.run.Programs;
import dev.thru.internal.run.Run;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import dev.thru.internal.value.Deferred;
import dev.thru.internal.value.Words;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A word that is assigned while parsing, used as a rule. */
final class Held {
    private static final int MOST_REMEMBERED = 512;

    /** Counted whether or not the plan is remembered, so that a match's steps do not depend on earlier matches. */
    private static final int PLANNING = 50;

    private final Assembly assembly;
    private final Var<Object> variable;
    private final boolean mayBeRule;
    private final Map<Key, Programs> planned = new ConcurrentHashMap<>();

    /** A value by its content, as a paren makes a new block each time. */
    private record Key(@Nullable Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Values.equal(value, that.value, true);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (Object item : value instanceof List<?> block ? block : Collections.singletonList(value)) {
                hash = 31 * hash + shallowHash(item);
            }
            return hash;
        }

        private static int shallowHash(@Nullable Object item) {
            if (item instanceof String || item instanceof Long || item instanceof Rule) return item.hashCode();
            if (item instanceof Char c) return c.codePoint();
            return item instanceof byte[] bytes ? Arrays.hashCode(bytes) : Objects.hashCode(Words.nameOf(item));
        }
    }

    Held(Assembly assembly, String key) {
        this.assembly = assembly;
        this.variable = requireNonNull(assembly.names.variable(key));
        this.mayBeRule = assembly.names.holdings(key).contains(Holding.RULE);
    }

    /** Returns a rule that matches if the word holds a count, or a mark; or for false, if it does not. */
    Node is(Holding holding, boolean wanted) {
        Operation test = (run, start, end, unused) -> {
            Object value = run.variables().get(variable);
            return (holding == Holding.MARK ? value instanceof Mark : Datatype.INTEGER.includes(value)) == wanted
                    ? end
                    : -1;
        };
        return new Node.Effect(Node.NONE, variable.name(), Role.FILTER, false, test);
    }

    /** A back-reference is compared in place, which spares it a plan and the grammar its slower kind of input. */
    Node rule(Here here) {
        if (mayBeRule || assembly.names.switchesCase) {
            return new Node.Dynamic(Node.NONE, variable.name(), (context, unused) -> programs((Run) context, here));
        }
        Operation compare = (run, start, end, unused) ->
                compare(Deferred.plain(run.variables().get(variable)), run, end);
        return new Node.Marked(
                new Node.Effect(Node.NONE, variable.name(), Role.COMPARISON, false, compare), Node.Trait.TOKEN);
    }

    private Programs programs(Run run, Here here) {
        Object value = Deferred.plain(run.variables().get(variable));
        run.fuel -= PLANNING + Splices.length(value);
        Programs known = planned.get(new Key(value));
        if (known == null) {
            Object snapshot = Draft.fresh(value, assembly.names.scope(run, run.end));
            known = new Programs(new Node.Written(node(snapshot), here, null));

            if (planned.size() >= MOST_REMEMBERED) {
                planned.clear();
            }
            planned.put(new Key(snapshot), known);
        }
        return known;
    }

    private Node node(@Nullable Object value) {
        if (!mayBeRule && value instanceof List<?> copied) {
            return new Node.Sequence(
                    copied.stream().<Node>map(Node.Literal::new).toList(), -1);
        }
        return assembly.chosen(value);
    }

    private int compare(@Nullable Object value, Run run, int from) {
        Tape tape = run.tape;
        int at = from;
        if (value == null) {
            return at;
        } else if (tape.kind == Kind.BLOCK) {
            for (Object item : value instanceof List<?> copied ? copied : List.of(value)) {
                run.fuel--;
                if (!tape.has(at) || !Values.equal(item, tape.element(at++), assembly.matchCase)) {
                    return -1;
                }
            }
            return at;
        }
        boolean text = Datatype.ANY_STRING.includes(value) || Datatype.CHAR.includes(value);
        if (!text && !(tape.kind == Kind.BYTES && (value instanceof byte[] || value instanceof Long))) {
            throw new IllegalArgumentException(
                    variable + " holds " + Spelling.value(value) + ", which cannot match here");
        }
        String units = Splices.spell(tape.kind, value);
        boolean exact = assembly.matchCase || tape.kind == Kind.BYTES;
        for (int i = 0; i < units.length(); i = units.offsetByCodePoints(i, 1)) {
            int expected = units.codePointAt(i);
            int found = tape.codePoint(at);
            run.fuel--;
            if (found != expected && (exact || found < 0 || CaseFolding.fold(found) != CaseFolding.fold(expected))) {
                return -1;
            }
            at = tape.next(at);
        }
        return at;
    }
}
