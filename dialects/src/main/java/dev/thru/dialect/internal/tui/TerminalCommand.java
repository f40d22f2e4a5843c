package dev.thru.dialect.internal.tui;

import dev.thru.Span;
import dev.thru.io.PlainText;
import dev.thru.value.Pair;
import dev.thru.value.Tuple;
import java.util.List;

/** One thing that a block says, and how to say it to a terminal. */
public sealed interface TerminalCommand {
    String CSI = "\u001b[";

    void writeTo(TerminalOutput out);

    record Text(String text) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            out.send(PlainText.visible(text));
        }
    }

    /** How often to repeat, and where the block says so. */
    record Times(long count, Span place) {}

    record Repeat(Times times, String text) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            out.allow(times.count(), text.length(), times.place());
            if (!text.isEmpty()) {
                out.send(PlainText.visible(text).repeat((int) times.count()));
            }
        }
    }

    record At(Pair place) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            out.send(CSI)
                    .send(Math.max(1, place.x()))
                    .send(';')
                    .send(Math.max(1, place.y()))
                    .send('H');
        }
    }

    /** A sequence with a count. A terminal would take 0 for 1, so for 0 nothing is sent. */
    record Counted(char code, long count) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            if (count > 0) {
                out.send(CSI).send(count).send(code);
            }
        }
    }

    record Fixed(String sequence) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            out.send(sequence);
        }
    }

    record Style(int code) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            if (out.hasStyles()) {
                out.send(CSI).send(code).send('m');
            }
        }
    }

    /** A colour by its red, green and blue. {@code layer} is 30 for the text and 40 for the background. */
    record Rgb(int layer, Tuple colour) implements TerminalCommand {
        @Override
        public void writeTo(TerminalOutput out) {
            if (out.hasStyles()) {
                List<Integer> parts = colour.parts();
                out.send(CSI).send(layer + 8).send(";2;").send(parts.get(0));
                out.send(';').send(parts.get(1)).send(';').send(parts.get(2)).send('m');
            }
        }
    }

    /** Each row starts from the saved cursor: moving back would be one column out for a box at the right edge. */
    record Box(Pair size, Span place) implements TerminalCommand {
        private static final String SAVE = "\u001b7";
        private static final String RESTORE = "\u001b8";
        private static final int LONGEST_SIDES = 30;

        @Override
        public void writeTo(TerminalOutput out) {
            out.allow(size.x(), LONGEST_SIDES, place);
            out.allow(size.y(), 2, place);
            String edge = "─".repeat(size.y() - 2);
            out.send(SAVE).send('┌').send(edge).send('┐').send(RESTORE);
            for (int row = 1; row < size.x(); row++) {
                new Counted('B', row).writeTo(out);
                if (row == size.x() - 1) {
                    out.send('└').send(edge).send('┘');
                } else {
                    new Counted('C', edge.length()).writeTo(out.send('│'));
                    out.send('│');
                }
                out.send(RESTORE);
            }
        }
    }
}
