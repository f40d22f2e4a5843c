package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PositionsTest {
    private static final Parser<List<Span>> EVERY_CHARACTER =
            copy(SKIP).withSpan((text, span) -> span).any();

    /** Counts the plain way, from the start. */
    private static String place(String text, int index) {
        long line = 1;
        int lineStart = 0;
        for (int i = 0; i < index; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return line + ":" + (text.codePointCount(lineStart, index) + 1);
    }

    @Test
    void linesAndColumnsAreRightInAnyOrderAndFromAnySource() {
        Random random = new Random(1);
        List<String> pieces = List.of("a", "\t", "\n", "word ".repeat(9), "\r\n", "é", "\r", "😀");
        for (int i = 0; i < 200; i++) {
            int variety = 3 + random.nextInt(6);
            String text = Stream.generate(() -> pieces.get(random.nextInt(variety)))
                    .limit(25)
                    .collect(Collectors.joining());
            List<Span> direct = EVERY_CHARACTER.parse(text);
            List<Span> streamed = EVERY_CHARACTER
                    .matchEach(Input.of(new StringReader(text)))
                    .findFirst()
                    .orElseThrow()
                    .value();
            for (int index : random.ints(50, 0, direct.size()).toArray()) {
                for (Span span : List.of(direct.get(index), streamed.get(index))) {
                    assertThat(span.line() + ":" + span.column()).isEqualTo(place(text, span.start()));
                    assertThat(span.endLine() + ":" + span.endColumn()).isEqualTo(place(text, span.end()));
                    assertThat(span.location()).hasToString(place(text, span.start()));
                }
                // A string's excerpt is drawn a quicker way.
                assertThat(direct.get(index).location())
                        .isEqualTo(streamed.get(index).location());
            }
        }
    }

    @Test
    void theyFollowEdits() {
        List<String> seen = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        Rule word = some(LETTER).onMatch(c -> {
            seen.add(c.span().line() + ":" + c.span().column());
            starts.add(c.start());
        });
        Rule edits = any(choice(change(";", "\n"), change("\n", "😀"), remove("!"), word, SKIP));
        String edited = (String) edits.match("a;b\r;c!\nd\r!;e 😀f".repeat(20)).edited();
        assertThat(seen)
                .hasSizeGreaterThan(100)
                .isEqualTo(starts.stream().map(start -> place(edited, start)).toList());
    }

    @Test
    void theyAllocateNothing() {
        List<Span> spans = EVERY_CHARACTER.parse("some 😀 text\n".repeat(2_000));
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long sum = spans.get(0).line();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (Span span : spans) {
            sum += span.line() + span.column() + span.endLine() + span.endColumn();
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(2_000);
        assertThat(sum).isGreaterThan(spans.size());
    }

    @Test
    void aLineKnowsItsNumberInItsFileAndBytesHaveNone() {
        assertThat(to(END).matchLines(Input.of("a\nbc\n"))
                        .map(match ->
                                match.span().endLine() + ":" + match.span().endColumn()))
                .containsExactly("1:2", "2:3");
        assertThat(to(END).match(new byte[] {'\n'}).span().endLine()).isZero();
    }
}
