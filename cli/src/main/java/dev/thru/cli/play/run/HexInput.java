package dev.thru.cli.play.run;

import static dev.thru.Rules.END;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.any;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Span;
import java.util.HexFormat;
import java.util.List;

/** Bytes, which the editor holds as pairs of hexadecimal digits, with blanks and comments between them. */
public final class HexInput implements EditorInput {
    private static final int BYTES_ON_A_LINE = 16;
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Rule GAP =
            any(choice(WHITESPACE, seq(";", to(choice("\n", END))))).quiet();
    private static final Parser<List<Integer>> STARTS = GAP.then(times(2, HEX_DIGIT)
            .named("a byte in hexadecimal")
            .as(0)
            .withSpan((unused, pair) -> pair.start())
            .followedBy(GAP)
            .any());

    private final List<Integer> starts;
    private final byte[] bytes;

    HexInput(String text) {
        starts = STARTS.parse(Input.of(text).named(NAME));
        bytes = new byte[starts.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) HexFormat.fromHexDigits(text, starts.get(i), starts.get(i) + 2);
        }
    }

    /** Returns the editor's text for these bytes. */
    public static String spell(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length; i += BYTES_ON_A_LINE) {
            SPACED.formatHex(text, bytes, i, Math.min(i + BYTES_ON_A_LINE, bytes.length))
                    .append('\n');
        }
        return text.toString();
    }

    @Override
    public List<Part> parts() {
        return List.of(new Part(Input.of(bytes).named(NAME), bytes, 0));
    }

    @Override
    public TextRange of(Span span) {
        return between(span.start(), span.end());
    }

    @Override
    public TextRange between(long start, long end) {
        int from = start < bytes.length ? starts.get((int) start) : endOf(start);
        return new TextRange(from, end > start ? endOf(end) : from);
    }

    private int endOf(long count) {
        int present = (int) Math.min(count, bytes.length);
        return present == 0 ? 0 : starts.get(present - 1) + 2;
    }

    @Override
    public Change of(Diagnostic.Fix fix) {
        String spelled = SPACED.formatHex((byte[]) fix.replacement());
        boolean inserts = fix.start() == fix.end();
        return new Change(
                between(fix.start(), fix.end()),
                !inserts ? spelled : fix.start() < bytes.length ? spelled + " " : " " + spelled);
    }
}
