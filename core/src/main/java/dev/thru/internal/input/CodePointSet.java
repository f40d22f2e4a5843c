package dev.thru.internal.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points: sorted ranges, or a predicate where listing them would slow start-up. */
public final class CodePointSet {
    /** Code points below this are looked up in a table. */
    public static final int LATIN = 256;

    private static final int LIMIT = Character.MAX_CODE_POINT + 1;
    public static final CodePointSet NONE = new CodePointSet(new int[0], null);
    public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);
    public static final CodePointSet WIDE = range(LATIN, Character.MAX_CODE_POINT);

    /** Where membership flips, starting outside the set. */
    private final int[] edges;

    private final @Nullable IntPredicate predicate;
    private final long[] latin = new long[LATIN / Long.SIZE];

    private CodePointSet(int[] edges, @Nullable IntPredicate predicate) {
        this.edges = edges;
        this.predicate = predicate;
        for (int i = 0; i < edges.length; i += 2) {
            for (int c = edges[i]; c < Math.min(edges[i + 1], LATIN); c++) {
                if (predicate == null || predicate.test(c)) {
                    latin[c >> 6] |= 1L << c;
                }
            }
        }
    }

    public static CodePointSet of(int c) {
        return range(c, c);
    }

    public static CodePointSet of(String members) {
        BitSet bits = new BitSet();
        for (int i = 0; i < members.length(); i = members.offsetByCodePoints(i, 1)) {
            bits.set(members.codePointAt(i));
        }
        return of(bits);
    }

    public static CodePointSet of(BitSet members) {
        int[] edges = new int[2 * members.cardinality()];
        int count = 0;
        for (int c = members.nextSetBit(0); c >= 0; c = members.nextSetBit(edges[count - 1])) {
            edges[count++] = c;
            edges[count++] = members.nextClearBit(c);
        }
        return new CodePointSet(Arrays.copyOf(edges, count), null);
    }

    public static CodePointSet range(int first, int last) {
        return new CodePointSet(new int[] {first, last + 1}, null);
    }

    public static CodePointSet where(IntPredicate predicate) {
        return new CodePointSet(new int[] {0, LIMIT}, predicate);
    }

    /** Tests {@code c}, which may be -1 for the end of input. */
    public boolean contains(int c) {
        if (c < LATIN) {
            return c >= 0 && (latin[c >> 6] & (1L << c)) != 0;
        }
        if (predicate != null) {
            return predicate.test(c);
        }
        int found = Arrays.binarySearch(edges, c);
        int edgesPassed = found >= 0 ? found + 1 : -found - 1;
        return edgesPassed % 2 == 1;
    }

    public CodePointSet union(CodePointSet other) {
        if (predicate != null || other.predicate != null) {
            return where(c -> contains(c) || other.contains(c));
        }
        int[] merged = new int[edges.length + other.edges.length];
        int count = 0;
        int i = 0;
        int j = 0;
        while (i < edges.length || j < other.edges.length) {
            boolean mine = j == other.edges.length || (i < edges.length && edges[i] <= other.edges[j]);
            int from = mine ? edges[i++] : other.edges[j++];
            int to = mine ? edges[i++] : other.edges[j++];
            if (count > 0 && from <= merged[count - 1]) {
                merged[count - 1] = Math.max(to, merged[count - 1]);
            } else {
                merged[count++] = from;
                merged[count++] = to;
            }
        }
        return new CodePointSet(Arrays.copyOf(merged, count), null);
    }

    public CodePointSet complement() {
        if (predicate != null) {
            return where(predicate.negate());
        }
        int[] padded = new int[edges.length + 2];
        System.arraycopy(edges, 0, padded, 1, edges.length);
        padded[padded.length - 1] = LIMIT;
        int from = padded[1] == 0 ? 2 : 0;
        int to = padded[padded.length - 2] == LIMIT ? padded.length - 2 : padded.length;
        return new CodePointSet(Arrays.copyOfRange(padded, from, to), null);
    }

    public CodePointSet minus(CodePointSet other) {
        return complement().union(other).complement();
    }

    /** Returns the members below {@link #LATIN}. */
    public BitSet latin() {
        return BitSet.valueOf(latin);
    }

    /** Whether the set is known to hold nothing from {@link #LATIN} up. */
    public boolean hasNoWide() {
        return predicate == null && (edges.length == 0 || edges[edges.length - 1] <= LATIN);
    }

    /** Whether the set is known to hold everything from {@link #LATIN} up. */
    public boolean hasAllWide() {
        int n = edges.length;
        return predicate == null && n > 0 && edges[n - 1] == LIMIT && edges[n - 2] <= LATIN;
    }

    /** Returns each range's first member and the one after its last, or null for a set given by a predicate. */
    public int @Nullable [] ranges() {
        return predicate == null ? edges.clone() : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodePointSet that
                && Objects.equals(predicate, that.predicate)
                && Arrays.equals(edges, that.edges);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }
}
