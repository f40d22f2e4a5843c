package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.change;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.remove;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.to;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamingTest {
    private static final List<String> PIECES = List.of("a", "bc", "😀", "\r\n", "\n", "\r", ";", " ", "1");
    private static final Var<String> WORD = Var.named("word");
    private static final List<Rule> RULES = List.of(
            thru(choice(";", END)),
            SKIP,
            choice("\r\n", some(LETTER), seq(not("1"), SKIP)),
            seq(copy(WORD, some(choice(LETTER, "😀"))), opt(WORD), ahead(opt(";", DIGIT))),
            seq(any(choice(change("a", "😀😀"), remove(" "), LETTER)), SKIP),
            any(not(";"), SKIP));

    /** Hands over a few chars at a time, so that every place is the edge of a buffer in some run. */
    private static Reader trickle(String text, Random random) {
        return new StringReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                return super.read(into, offset, Math.min(length, 1 + random.nextInt(3)));
            }
        };
    }

    /** Leaves out the word that was found, of which a stream shows only what has arrived. */
    private static List<String> describe(Stream<? extends Match> matches) {
        return matches.map(m -> {
                    Location at = m.matched()
                            ? m.span().location()
                            : m.errors().get(0).location();
                    return at + "@" + at.offset()
                            + (m.matched()
                                    ? m.text() + m.find(WORD)
                                    : m.errors().get(0).expected());
                })
                .toList();
    }

    @Property(seed = "1")
    void aStreamGivesWhatAStringGives(@ForAll long seed, @ForAll boolean compiled) {
        Random random = new Random(seed);
        String text = random.ints(random.nextInt(30), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        Engine engine = compiled ? Engine.COMPILER : Engine.INTERPRETER;
        for (Rule rule : RULES) {
            for (Function<Input, Stream<? extends Match>> way : List.<Function<Input, Stream<? extends Match>>>of(
                    rule::findAll, rule::matchEach, rule::matchLines)) {
                assertThat(describe(way.apply(Input.of(trickle(text, random)).using(engine))))
                        .isEqualTo(describe(way.apply(Input.of(text))));
            }
        }
    }

    @Test
    void aLineThatDoesNotMatchIsReportedAndTheRestGoOn() {
        assertThat(describe(some(DIGIT).matchLines(Input.of(new StringReader("1\r\n2x\r3")))))
                .containsExactly("1:1@01Optional.empty", "2:2@4[end of input]", "3:1@63Optional.empty");
    }

    @Test
    void matchesOutliveTheBufferAndARecordMayBeLongerThanIt() {
        String text = ("x".repeat(200_000) + ";" + "ab;".repeat(50_000)).repeat(2);
        List<? extends Match> all = thru(";")
                .matchEach(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8))))
                .toList();
        assertThat(all.stream().map(Match::text).collect(Collectors.joining())).isEqualTo(text);
    }

    @Test
    void offsetsAndLinesAreTruePastTwoGigabytes() {
        int lineLength = 1 << 15;
        Reader endless = new Reader() {
            private long offset;

            @Override
            public int read(char[] into, int at, int length) {
                int count = (int) Math.min(length, lineLength - offset % lineLength);
                Arrays.fill(into, at, at + count, 'x');
                offset += count;
                into[at + count - 1] = offset % lineLength == 0 ? '\n' : 'x';
                return count;
            }

            @Override
            public void close() {}
        };
        Location far = to(END).matchLines(Input.of(endless))
                .skip(66_000)
                .findFirst()
                .orElseThrow()
                .span()
                .location();
        assertThat(far.line()).isEqualTo(66_001);
        assertThat(far.offset()).isEqualTo(66_000L * lineLength).isGreaterThan(Integer.MAX_VALUE);
    }

    @Test
    void aFileIsDecodedAndNamed(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("words.txt"), "é\r\nж".getBytes(StandardCharsets.UTF_16));
        assertThat(copy(LETTER).findAll(Input.of(file)).map(m -> m.span().location() + m.value()))
                .containsExactly(file + ":1:1é", file + ":2:1ж");
        assertThat(copy(to(END)).parse(Input.of(file))).isEqualTo("é\r\nж");
    }

    @Test
    void aFailureToReadIsNotBlamedOnTheRules() {
        Reader broken = new StringReader("abc") {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                if (count < 0) {
                    throw new IOException("disk on fire");
                }
                return count;
            }
        };
        assertThatThrownBy(() -> some(LETTER).matchEach(Input.of(broken)).count())
                .isInstanceOf(UncheckedIOException.class);
    }
}
