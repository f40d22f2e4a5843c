package dev.thru.dialect.internal.scriptdoc;

import dev.thru.Span;
import dev.thru.dialect.makedoc.Element.Listing;
import dev.thru.notation.Block;
import dev.thru.value.Datatype;
import dev.thru.value.Paren;
import dev.thru.value.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Divides a script's text into pieces by the types of its values. Words and brackets stay plain. */
public final class SyntaxColours {
    private static final int TAB_STOP = 4;
    private static final String COMMENT = "comment";

    private record Stretch(int start, int end, String type) {}

    private final String text;
    private final List<Listing.Piece> pieces = new ArrayList<>();
    private int done;
    private int column;

    private SyntaxColours(String text) {
        this.text = text.stripTrailing();
    }

    public static Listing listing(String text, Block values, List<Span> comments) {
        List<Stretch> stretches = stretches(values);
        comments.forEach(comment -> stretches.add(new Stretch(comment.start(), comment.end(), COMMENT)));
        stretches.sort(Comparator.comparingInt(Stretch::start));

        SyntaxColours colours = new SyntaxColours(text);
        colours.takeUpTo(values.isEmpty() ? 0 : values.start(0), COMMENT);
        for (Stretch stretch : stretches) {
            colours.takeUpTo(stretch.start(), "");
            colours.takeUpTo(stretch.end(), stretch.type());
        }
        colours.takeUpTo(text.length(), "");
        return new Listing(colours.pieces);
    }

    private static List<Stretch> stretches(Block script) {
        List<Stretch> stretches = new ArrayList<>();
        Deque<Block> blocks = new ArrayDeque<>();
        for (Block block = script; block != null; block = blocks.poll()) {
            for (int i = 0; i < block.size(); i++) {
                Object value = block.get(i);
                if ((value instanceof Paren paren ? paren.items() : value) instanceof Block inner) {
                    blocks.add(inner);
                } else if (!(value instanceof Word)) {
                    stretches.add(new Stretch(
                            block.start(i),
                            block.end(i),
                            Datatype.of(value).toString().replace("!", "")));
                }
            }
        }
        return stretches;
    }

    private void takeUpTo(int end, String type) {
        StringBuilder piece = new StringBuilder();
        for (; done < Math.min(end, text.length()); done++) {
            char c = text.charAt(done);
            int width = c == '\t' ? TAB_STOP - column % TAB_STOP : 1;
            piece.append(c == '\t' ? " ".repeat(width) : String.valueOf(c));
            column = c == '\n' ? 0 : column + width;
        }
        if (!piece.isEmpty()) {
            pieces.add(new Listing.Piece(type, piece.toString()));
        }
    }
}
