package dev.thru;

import static dev.thru.Rules.*;

import dev.thru.internal.build.ByteNodes;
import dev.thru.internal.tree.Node;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers and fields of binary formats. Import them statically, beside {@link Rules}.
 *
 * @since 0.2.0
 */
public final class Bytes {
    /** An unsigned LEB128 number of up to 64 bits, as in Protocol Buffers and WebAssembly. From 2<sup>63</sup> on it is negative. */
    public static final Parser<Long> VARINT = new Parser<>(ByteNodes.varint());

    /** A {@link #VARINT} in which 0, 1, 2 and 3 stand for 0, -1, 1 and -2. */
    public static final Parser<Long> ZIGZAG = VARINT.map(coded -> (coded >>> 1) ^ -(coded & 1));

    private Bytes() {}

    /**
     * Reads an unsigned integer. One of 64 bits is negative from 2<sup>63</sup> on: see {@link Long#toUnsignedString}.
     *
     * <pre>{@code
     * unsigned(16, ByteOrder.BIG_ENDIAN).parse(new byte[] {1, -1}); // 511
     * }</pre>
     *
     * @throws GrammarException unless {@code bits} is 8, 16 and so on up to 64
     */
    public static Parser<Long> unsigned(int bits, ByteOrder order) {
        return new Parser<>(ByteNodes.integer(bits, order, false, "integer"));
    }

    /**
     * Reads an integer in two's complement.
     *
     * <pre>{@code
     * signed(16, ByteOrder.LITTLE_ENDIAN).parse(new byte[] {-2, -1}); // -2
     * }</pre>
     *
     * @throws GrammarException unless {@code bits} is 8, 16 and so on up to 64
     */
    public static Parser<Long> signed(int bits, ByteOrder order) {
        return new Parser<>(ByteNodes.integer(bits, order, true, "integer"));
    }

    /**
     * Reads an IEEE 754 number.
     *
     * <pre>{@code
     * floating(32, ByteOrder.BIG_ENDIAN).parse(new byte[] {63, -64, 0, 0}); // 1.5
     * }</pre>
     *
     * @throws GrammarException unless {@code bits} is 32 or 64
     */
    public static Parser<Double> floating(int bits, ByteOrder order) {
        return new Parser<>(ByteNodes.floating(bits, order));
    }

    /**
     * Reads whole bytes as unsigned fields of these widths, the most significant bit first.
     *
     * <pre>{@code
     * bits(1, 4, 3).parse(new byte[] {(byte) 0b1_0010_011}); // [1, 2, 3]
     * }</pre>
     *
     * @throws GrammarException unless each has 1 to 31 bits, and together they fill 1 to 8 bytes
     */
    public static Parser<List<Integer>> bits(int... widths) {
        return new Parser<>(ByteNodes.bitFields(widths.clone()));
    }

    /**
     * Reads a length, and then matches {@code content} with exactly the next so many bytes, or chars of a text. To it they
     * are all of the input, but offsets stay those of the whole. For a fixed length, give {@code NONE.as(4)}.
     *
     * <pre>{@code
     * sized(DIGIT.asInt(), copy(any(LETTER))).any().parse("2ab1c"); // [ab, c]
     * }</pre>
     *
     * @throws GrammarException when it is first used, if {@code content} edits
     */
    public static <T extends @Nullable Object> Parser<T> sized(Parser<? extends Number> length, Parser<T> content) {
        return new Parser<>(new Node.Sized(length.node, content.node));
    }

    /**
     * Matches one well-formed UTF-8 character that is in the set. A plain {@link CharSet} would match a single byte.
     *
     * <pre>{@code
     * copy(some(utf8(LETTER))).parse("Zoë".getBytes(java.nio.charset.StandardCharsets.UTF_8)); // Zoë
     * }</pre>
     */
    public static Rule utf8(CharSet set) {
        return new Rule(ByteNodes.utf8(set.node));
    }
}
