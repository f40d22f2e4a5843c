package examples;

import static dev.thru.Bytes.*;
import static dev.thru.Rules.*;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Span;
import dev.thru.Var;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class BinaryFormatsTest {
    private static final Parser<Long> U8 = unsigned(8, BIG_ENDIAN);
    private static final Parser<Long> U16 = unsigned(16, BIG_ENDIAN);
    private static final Parser<Long> U32 = unsigned(32, BIG_ENDIAN);
    private static final Parser<ByteBuffer> REST = copyBytes(any(SKIP)).map(ByteBuffer::wrap);

    sealed interface Chunk {}

    record Header(long width, long height, long depth) implements Chunk {}

    record Other(String type, ByteBuffer data) implements Chunk {}

    record Summed(Chunk chunk, long crc) {}

    private static long crc(Span span) {
        CRC32 crc = new CRC32();
        crc.update((byte[]) span.content());
        return crc.getValue();
    }

    private static Parser<List<Chunk>> png() {
        Parser<Chunk> content = choice(
                seq(literal("IHDR").then(U32), U32, U8.followedBy(times(4, SKIP)), Header::new),
                seq(not("IHDR").then(copy(times(4, SKIP))), REST, Other::new));
        Parser<Summed> summed =
                sized(U32.map(length -> length + 4), content.withSpan((chunk, span) -> new Summed(chunk, crc(span))));
        Parser<Chunk> chunk = seq(summed, U32, Map::entry)
                .filter(pair -> pair.getKey().crc() == pair.getValue(), pair -> "this chunk's checksum is wrong")
                .map(pair -> pair.getKey().chunk());
        return seq(quote(0x89), "PNG\r\n", quote(0x1A), "\n").then(chunk.some());
    }

    @Test
    void readsThePngFilesThatImageIoWrites() throws IOException {
        for (int type :
                List.of(BufferedImage.TYPE_INT_ARGB, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_USHORT_GRAY)) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(300, 7, type), "png", file);
            byte[] bytes = file.toByteArray();
            List<Chunk> chunks = png().parse(bytes);
            assertThat(chunks).startsWith(new Header(300, 7, type == BufferedImage.TYPE_USHORT_GRAY ? 16 : 8));
            assertThat(chunks.stream().skip(1))
                    .map(chunk -> ((Other) chunk).type())
                    .contains("IDAT")
                    .endsWith("IEND");

            bytes[20]++;
            assertThat(png().match(bytes).diagnostics())
                    .singleElement()
                    .hasToString("byte 8: this chunk's checksum is wrong");
        }
    }

    record Flags(boolean response, int opcode, boolean recursionDesired, int code) {}

    record Question(List<String> name, long type) {}

    record Answer(Question about, long timeToLive, ByteBuffer data) {}

    record Message(long id, Flags flags, List<Question> questions, List<Answer> answers) {}

    @Test
    void readsADnsMessage() {
        Var<Long> questions = Var.named("questions");
        Var<Long> answers = Var.named("answers");
        Parser<Flags> flags =
                bits(1, 4, 1, 1, 1, 1, 3, 4).map(f -> new Flags(f.get(0) == 1, f.get(1), f.get(4) == 1, f.get(7)));
        Parser<String> label = sized(ahead(range(1, 63)).then(U8), copy(any(SKIP)));
        Parser<String> end = choice(
                quote(0).as(""), ahead(range(0xC0, 0xFF)).then(bits(2, 14)).map(f -> "@" + f.get(1)));
        Parser<List<String>> name = seq(
                label.any(),
                end,
                (labels, last) ->
                        Stream.concat(labels.stream(), Stream.of(last)).toList());
        Parser<Question> question = seq(name, U16.followedBy(U16), Question::new);
        Parser<Answer> answer = seq(question, U32, sized(U16, REST), Answer::new);
        Rule counts = seq(set(questions, U16), set(answers, U16), U16, U16);
        Parser<Message> dns =
                seq(U16, flags.followedBy(counts), question.times(questions), answer.times(answers), Message::new);

        Message message = dns.parse(HexFormat.of()
                .parseHex(
                        "1a2b81830001000100000000076578616d706c65036f72670000010001c00c000100010000012c0004c0000201"));
        assertThat(message.flags()).isEqualTo(new Flags(true, 0, true, 3));
        assertThat(message.questions()).containsExactly(new Question(List.of("example", "org", ""), 1));
        assertThat(message.answers().get(0).about().name()).containsExactly("@12");
        assertThat(message.answers().get(0).data().array()).containsExactly(192, 0, 2, 1);
    }
}
