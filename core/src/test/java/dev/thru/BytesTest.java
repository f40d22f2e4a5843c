package dev.thru;

import static dev.thru.Bytes.*;
import static dev.thru.Rules.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

class BytesTest {
    private static final Parser<Long> U8 = unsigned(8, BIG_ENDIAN);

    private static Input hex(String digits, Engine engine) {
        return Input.of(HexFormat.of().parseHex(digits.replace(" ", ""))).using(engine);
    }

    private static String error(Rule rule, Input input) {
        return rule.match(input).diagnostics().get(0).toString();
    }

    @BothEngines
    void numbersAreReadAsAByteBufferWritesThem(Engine engine) {
        Random random = new Random(1);
        for (ByteOrder order : List.of(BIG_ENDIAN, LITTLE_ENDIAN)) {
            Parser<List<Object>> all = seq(
                    signed(16, order),
                    unsigned(32, order),
                    signed(64, order),
                    floating(32, order),
                    floating(64, order),
                    List::of);
            for (int i = 0; i < 200; i++) {
                short a = (short) random.nextInt();
                int b = random.nextInt();
                long c = random.nextLong();
                float d = random.nextFloat();
                double e = random.nextGaussian();
                byte[] bytes = ByteBuffer.allocate(26)
                        .order(order)
                        .putShort(a)
                        .putInt(b)
                        .putLong(c)
                        .putFloat(d)
                        .putDouble(e)
                        .array();
                assertThat(all.parse(Input.of(bytes).using(engine)))
                        .containsExactly((long) a, Integer.toUnsignedLong(b), c, (double) d, e);
            }
        }
        assertThat(error(unsigned(24, BIG_ENDIAN), hex("0102", engine)))
                .isEqualTo("byte 2: expected another byte, found end of input");
        assertThatThrownBy(() -> bits(3, 4)).hasMessageContaining("cannot read 7 bits");
    }

    @BothEngines
    void varintsHaveUpTo64Bits(Engine engine) {
        assertThat(VARINT.any().parse(hex("00 9601 ffffffffffffffffff01", engine)))
                .containsExactly(0L, 150L, -1L);
        assertThat(ZIGZAG.any().parse(hex("00 01 02 03", engine))).containsExactly(0L, -1L, 1L, -2L);
        assertThat(error(VARINT, hex("ffffffffffffffffff02", engine)))
                .startsWith("byte 9: expected the end of a varint that fits in 64 bits");
        assertThat(VARINT.match(hex("80", engine)).incomplete()).isTrue();
    }

    @BothEngines
    void aSizedFieldEndsWhereItsLengthSays(Engine engine) {
        Parser<Object> tree = recursive(self -> Rules.<Object>choice(
                quote(1).then(U8.withSpan((n, span) -> n + "@" + span.start())), quote(2).then(sized(U8, self.any()))));
        String nested = "0208 0107 0202 0108 0200 0109";
        assertThat(tree.any().parse(hex(nested, engine))).hasToString("[[7@3, [8@7], []], 9@11]");
        assertThat(tree.any()
                        .parse(Input.of(new ByteArrayInputStream(HexFormat.of().parseHex(nested.replace(" ", ""))))
                                .using(engine)))
                .hasToString("[[7@3, [8@7], []], 9@11]");
        assertThat(error(tree, hex("0205 0107 0201 0108", engine)))
                .isEqualTo("byte 7: expected an 8-bit integer, found end of field");
        assertThat(error(sized(U8, U8), hex("02 0708", engine)))
                .isEqualTo("byte 2: expected end of field, found #{08}");
        assertThat(error(tree, hex("0209 0107", engine)))
                .isEqualTo("byte 4: expected the rest of the field whose length is at byte 1, found end of input");
        assertThat(tree.match(hex("0209 0107", engine)).incomplete()).isTrue();
        assertThat(sized(signed(64, BIG_ENDIAN), NONE.as(0)).any().matches(hex("7fffffffffffffff 00", engine)))
                .isFalse();
    }

    @BothEngines
    void fieldsOfTwoSizesAtOnePlaceShareNoMemo(Engine engine) {
        Parser<String> letters = copy(any(LETTER)).memoised();
        assertThat(choice(sized(NONE.as(1), letters).followedBy("!"), sized(NONE.as(2), letters))
                        .parse(Input.of("ab").using(engine)))
                .isEqualTo("ab");
    }

    @BothEngines
    void utf8AcceptsJustWhatJavasDecoderDoes(Engine engine) {
        Rule text = any(utf8(charset("").complement()));
        Random random = new Random(2);
        int[] edges = {
            0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF
        };
        int valid = 0;
        for (int i = 0; i < 20_000; i++) {
            byte[] bytes = new byte[1 + random.nextInt(4)];
            for (int j = 0; j < bytes.length; j++) {
                bytes[j] = (byte) edges[random.nextInt(j == 0 ? edges.length : 8)];
            }
            assertThat(text.matches(Input.of(bytes).using(engine)))
                    .as(HexFormat.of().formatHex(bytes))
                    .isEqualTo(decodes(bytes));
            valid += decodes(bytes) ? 1 : 0;
        }
        assertThat(valid).isGreaterThan(1_000);
        assertThat(error(some(utf8(LETTER)), hex("c3a9 e282ac", engine)))
                .startsWith("byte 2: expected letter in UTF-8 or end of input");
    }

    private static boolean decodes(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).hasRemaining();
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
