package dev.thru.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Draws the line of a place, with a caret under it. */
final class Excerpts {
    private static final int SHOWN_BEFORE = 70;
    private static final int SHOWN_AFTER = 40;
    private static final char MORE = '…';

    private Excerpts() {}

    /** A short line of printable ASCII and tabs, made ready for the many places that may be asked for on it. */
    static final class PlainLine {
        private static final int LONGEST = 400;

        final int start;
        private final int margin;
        private final char[] text;

        /** A line end, then the row of the caret: blanks as wide as {@link #text}. */
        private final char[] blanks;

        private PlainLine(int start, String gutter, String line) {
            this.start = start;
            margin = gutter.length();
            text = gutter.concat(line).toCharArray();
            blanks = new char[text.length + 1];
            blanks[0] = '\n';
            for (int i = 0; i < text.length; i++) {
                blanks[i + 1] = text[i] == '\t' || i == margin - 2 ? text[i] : ' ';
            }
        }

        static @Nullable PlainLine of(String all, long number, int start, int end) {
            int index = start;
            for (; index < end && !LineEnds.includes(all.charAt(index)); index++) {
                char c = all.charAt(index);
                if (c > '~' || (c < ' ' && c != '\t') || index - start == LONGEST) {
                    return null;
                }
            }
            return new PlainLine(start, gutter(number), all.substring(start, index));
        }

        /** Returns null for a place so far along that the line's start is cut off. */
        @Nullable
        String excerpt(int index) {
            int caret = margin + index - start;
            if (index - start > SHOWN_BEFORE || caret > text.length) {
                return null;
            }
            int shown = Math.min(text.length, caret + SHOWN_AFTER);
            int firstRow = shown < text.length ? shown + 1 : shown;
            char[] both = Arrays.copyOf(text, firstRow + caret + 2);
            both[shown] = MORE;
            System.arraycopy(blanks, 0, both, firstRow, caret + 1);
            both[both.length - 1] = '^';
            return new String(both);
        }
    }

    static String of(InputBuffer input, long number, int lineStart, int index, boolean startsMidLine) {
        int from = index;
        for (int shown = 0; from > lineStart && shown < SHOWN_BEFORE; shown++) {
            from = input.previous(from);
        }
        int to = index;
        for (int shown = 0; continuesLine(input, to) && shown < SHOWN_AFTER; shown++) {
            to = input.next(to);
        }
        String before = (from > lineStart || startsMidLine ? MORE : "") + MessageText.visible(input.text(from, index));
        String after = MessageText.visible(input.text(index, to)) + (continuesLine(input, to) ? MORE : "");
        String gutter = gutter(number);
        return gutter + before + after + "\n" + " ".repeat(gutter.length() - 2) + "| " + MessageText.paddingFor(before)
                + "^";
    }

    private static String gutter(long number) {
        return "  " + number + " | ";
    }

    /** Never waits for a stream to deliver more. */
    private static boolean continuesLine(InputBuffer input, int index) {
        return index < input.known() && !LineEnds.includes(input.unit(index));
    }
}
