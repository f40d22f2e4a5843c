package dev.thru.internal.plan;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.SetRun;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Passes over the places where none of a rule's first few units stand, without a branch for each. One long holds, for
 * each of four offsets, a bit for each of sixteen groups of prefixes that still fit.
 */
public final class KeywordPrefilter {
    private static final int LENGTH = 4;
    private static final int GROUPS = Long.SIZE / LENGTH;
    private static final long ALL_GROUPS = (1L << GROUPS) - 1;
    private static final int MOST_PREFIXES = 256;
    private static final int DEEPEST_CALL = 3;

    /** By the case of {@link FirstSet}. */
    private final long[] fits = new long[FirstSet.WIDE + 1];

    /** The cases that each of a match's first units can be in. If {@code open}, what follows is not known. */
    private record Prefix(List<BitSet> units, boolean open) {
        Prefix then(BitSet cases) {
            List<BitSet> longer = new ArrayList<>(units);
            longer.add(cases);
            // A wide character may take two units.
            return open ? this : new Prefix(longer, longer.size() == LENGTH || cases.get(FirstSet.WIDE));
        }
    }

    private KeywordPrefilter(List<Prefix> prefixes) {
        for (int i = 0; i < prefixes.size(); i++) {
            List<BitSet> units = prefixes.get(i).units();
            int group = i * GROUPS / prefixes.size();
            for (int offset = 0; offset < LENGTH; offset++) {
                for (int c = 0; c < fits.length; c++) {
                    fits[c] |= offset >= units.size() || units.get(offset).get(c) ? 1L << (offset * GROUPS + group) : 0;
                }
            }
        }
    }

    /** Returns null if a match is known only by one narrow unit, which is quicker to look for by itself. */
    public static @Nullable KeywordPrefilter of(Step sought) {
        List<Prefix> prefixes = extend(List.of(new Prefix(List.of(), false)), sought, 0);
        for (Prefix prefix : prefixes) {
            if (prefix.units().size() < 2
                    && !(prefix.units().size() == 1 && prefix.units().get(0).nextSetBit(0) == FirstSet.WIDE)) {
                return null;
            }
        }
        return prefixes.isEmpty() ? null : new KeywordPrefilter(prefixes);
    }

    private static List<Prefix> extend(List<Prefix> prefixes, Step step, int calls) {
        List<Prefix> extended = prefixes;
        if (step instanceof Literal s) {
            for (int i = 0; i < Math.min(LENGTH, s.units().length()); i++) {
                extended = then(extended, FirstSet.of(FirstSet.caseOf(s.units().charAt(i))));
            }
            return extended;
        } else if (step instanceof OneOf s) {
            return extendBySet(prefixes, s.set());
        } else if (step instanceof SetRun s && s.min() > 0) {
            for (int i = 0; i < Math.min(LENGTH, s.min()); i++) {
                extended = extendBySet(extended, s.set());
            }
            return s.min() == s.max() ? extended : opened(extended);
        } else if (step instanceof Step.Alternatives) {
            extended = new ArrayList<>();
            for (Step alternative : step.children()) {
                extended.addAll(extend(prefixes, alternative, calls));
                if (extended.size() > MOST_PREFIXES) {
                    return opened(prefixes);
                }
            }
            return extended;
        } else if (step instanceof KeywordSet s) {
            return extend(prefixes, s.choice(), calls);
        } else if (step instanceof Call s && calls < DEEPEST_CALL) {
            return extend(prefixes, s.procedure().body, calls + 1);
        } else if (!(step instanceof Step.InOrder)) {
            return opened(prefixes);
        }
        for (Step part : step.children()) {
            extended = extended.stream().allMatch(Prefix::open) ? extended : extend(extended, part, calls);
        }
        // No place may be passed over at which an effect would have run.
        return step instanceof Effect ? opened(extended) : extended;
    }

    /** Keeps a set's wide members apart, so that the Kelvin sign does not hide what follows a k in any case. */
    private static List<Prefix> extendBySet(List<Prefix> prefixes, CodePointSet set) {
        List<Prefix> extended = then(prefixes, FirstSet.of(CodePointSet.of(set.latin())));
        if (!set.hasNoWide()) {
            extended.addAll(
                    then(prefixes.stream().filter(prefix -> !prefix.open()).toList(), FirstSet.of(FirstSet.WIDE)));
        }
        return extended;
    }

    private static List<Prefix> then(List<Prefix> prefixes, FirstSet next) {
        return prefixes.stream()
                .map(prefix -> prefix.then(next.units()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<Prefix> opened(List<Prefix> prefixes) {
        return prefixes.stream().map(prefix -> new Prefix(prefix.units(), true)).toList();
    }

    /** Returns the first place from {@code from} on where a match may start. The last few are never passed over. */
    public int next(InputBuffer input, int from) {
        long state = 0;
        int index = from;
        for (int unit = input.unit(index); unit >= 0; unit = input.unit(++index)) {
            state = (state << GROUPS | ALL_GROUPS) & fits[Math.min(unit, FirstSet.WIDE)];
            if (state >>> (Long.SIZE - GROUPS) != 0) {
                break;
            }
        }
        int place = Math.max(from, index - (LENGTH - 1));
        // Not between the halves of a surrogate pair.
        return place > from ? input.previous(place + 1) : from;
    }
}
