package dev.thru.internal.build;

import static java.util.Objects.requireNonNull;

import dev.thru.GrammarException;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Builds the rules that read numbers and UTF-8 from bytes. */
public final class ByteNodes {
    private static final Node BYTE = new Node.Named(new Node.OneOf(CodePointSet.range(0, 0xFF)), "another byte", true);
    private static final CodePointSet ASCII = CodePointSet.range(0, 0x7F);
    private static final int BITS_OF_VARINT_BYTE = 7;

    /** The least code point that needs each length of UTF-8. */
    private static final List<Integer> LEAST_BY_LENGTH = List.of(0, 0, 0x80, 0x800, 0x10000);

    private ByteNodes() {}

    public static Node integer(int bits, ByteOrder order, boolean signed, String what) {
        if (bits <= 0 || bits > Long.SIZE || bits % Byte.SIZE != 0) {
            throw new GrammarException(
                    "cannot read " + bits + " bits; the width must be 8, 16 and so on up to 64", null);
        }
        boolean big = requireNonNull(order).equals(ByteOrder.BIG_ENDIAN);
        int unused = signed ? Long.SIZE - bits : 0;
        Node read = new Node.Compute(Nodes.repeat(BYTE, bits / Byte.SIZE, bits / Byte.SIZE), (state, start, end) -> {
            long value = 0;
            for (int i = start; i < end; i++) {
                value = (value << Byte.SIZE) | state.input.unit(big ? i : end - 1 - (i - start));
            }
            return (value << unused) >> unused;
        });
        return new Node.Named(Parts.token(read), (bits == Byte.SIZE ? "an " : "a ") + bits + "-bit " + what, true);
    }

    public static Node floating(int bits, ByteOrder order) {
        if (bits != Float.SIZE && bits != Double.SIZE) {
            throw new GrammarException("a float has 32 or 64 bits, not " + bits, null);
        }
        Function<Long, Double> decode = raw ->
                bits == Float.SIZE ? (double) Float.intBitsToFloat(raw.intValue()) : Double.longBitsToDouble(raw);
        return new Node.Apply(List.of(integer(bits, order, false, "float")), decode);
    }

    public static Node bitFields(int[] widths) {
        if (Arrays.stream(widths).anyMatch(width -> width <= 0 || width >= Integer.SIZE)) {
            throw new GrammarException("a bit field has 1 to 31 bits", null);
        }
        int total = Arrays.stream(widths).sum();
        Function<Long, List<Integer>> split = raw -> {
            List<Integer> fields = new ArrayList<>(widths.length);
            int rest = total;
            for (int width : widths) {
                rest -= width;
                fields.add((int) ((raw >>> rest) & ((1L << width) - 1)));
            }
            return fields;
        };
        return new Node.Apply(List.of(integer(total, ByteOrder.BIG_ENDIAN, false, "group of fields")), split);
    }

    /** The tenth byte has room for one bit. */
    public static Node varint() {
        Node more = new Node.Flagged(new Node.OneOf(CodePointSet.range(0x80, 0xFF)), Node.Flag.QUIET);
        Node last = new Node.Named(new Node.OneOf(ASCII), "the rest of the varint", true);
        Node tenth = new Node.Named(
                new Node.OneOf(CodePointSet.range(0, 1)), "the end of a varint that fits in 64 bits", true);
        Node bytes = new Node.Choice(List.of(
                Nodes.sequence(Nodes.repeat(more, 0, 8), last), Nodes.sequence(Nodes.repeat(more, 9, 9), tenth)));
        return new Node.Named(
                Parts.token(new Node.Compute(bytes, (state, start, end) -> {
                    long value = 0;
                    for (int i = end - 1; i >= start; i--) {
                        value = (value << BITS_OF_VARINT_BYTE) | (state.input.unit(i) & 0x7F);
                    }
                    return value;
                })),
                "a varint",
                true);
    }

    /** In text it is just the set. */
    public static Node utf8(Node charset) {
        CodePointSet set = requireNonNull(Nodes.setIn(charset)).set();
        String name = charset instanceof Node.Named named ? named.name() : "a character";
        BitSet ascii = set.latin().get(0, 0x80);
        Node single = new Node.Flagged(new Node.OneOf(CodePointSet.of(ascii)), Node.Flag.QUIET);
        Node opens = new Node.Flagged(new Node.Lookahead(new Node.OneOf(ASCII.complement()), false), Node.Flag.QUIET);
        Node longer = new Node.Effect(
                opens,
                name + " in UTF-8",
                EffectKind.COMPARISON,
                false,
                (state, start, end, value) -> endOfMember(set, state.input, end));
        Node either = new Node.Choice(List.of(single, longer, new Node.Named(Node.FAIL, name + " in UTF-8", true)));
        return Parts.token(either);
    }

    private static int endOfMember(CodePointSet set, InputBuffer input, int start) {
        if (input.kind != InputKind.BYTES) {
            return set.contains(input.codePoint(start)) ? input.next(start) : -1;
        }
        int lead = input.unit(start);
        int length = Integer.numberOfLeadingZeros(~lead << (Integer.SIZE - Byte.SIZE));
        if (length < 2 || length >= LEAST_BY_LENGTH.size()) {
            return -1;
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            int next = input.unit(start + i);
            if (next >> 6 != 0b10) {
                return -1;
            }
            codePoint = (codePoint << 6) | (next & 0x3F);
        }
        boolean valid = codePoint >= LEAST_BY_LENGTH.get(length)
                && codePoint <= Character.MAX_CODE_POINT
                && Character.getType(codePoint) != Character.SURROGATE;
        return valid && set.contains(codePoint) ? start + length : -1;
    }
}
