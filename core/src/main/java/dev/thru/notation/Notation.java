package dev.thru.notation;

import dev.thru.Input;
import dev.thru.Match;
import dev.thru.ParseException;
import dev.thru.Parser;
import dev.thru.Span;
import dev.thru.internal.notation.NotationGrammar;
import dev.thru.internal.notation.NotationPrinter;
import dev.thru.internal.notation.NotationTokens;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes data as REBOL 2, REBOL 3 and Red spell it. {@link dev.thru.value.Datatype} lists the Java types.
 *
 * <pre>{@code
 * List<?> values = Notation.load("at 4x21 {Score}");   // a Word, a Pair and a String
 * String text = Notation.mold(values);                 // [at 4x21 "Score"]
 * }</pre>
 */
public final class Notation {
    private Notation() {}

    /**
     * Returns all the values of a text, and runs none of them. A script's header is two values like any others, and a
     * preface before it is left out.
     *
     * @throws ParseException at the first mistake
     */
    public static Block load(CharSequence text) {
        return load(Input.of(text));
    }

    /** As {@link #load(CharSequence)}, for text with a name and limits. */
    public static Block load(Input text) {
        try {
            return read(NotationGrammar.SCRIPT, text);
        } catch (ParseException e) {
            Match preface = NotationGrammar.LOOSE_PREFACE.matchPrefix(text);
            if (preface.matched()
                    && e.location().orElseThrow().offset() < preface.span().end()
                    && !NotationGrammar.HEADED.matchPrefix(text).matched()) {
                return read(NotationGrammar.AFTER_LOOSE_PREFACE, text);
            }
            throw e;
        }
    }

    private static Block read(Parser<Block> syntax, Input text) {
        return syntax.parse(text.with(NotationGrammar.SOURCE, text));
    }

    /**
     * Returns the comments of a text in order, each from its semicolon to the end of its line.
     *
     * @throws ParseException if the text does not load
     */
    public static List<Span> comments(Input text) {
        SortedMap<Integer, Span> found = new TreeMap<>();
        load(text.with(NotationTokens.COMMENTS, found));
        return List.copyOf(found.values());
    }

    /**
     * Writes a value on one line so that it loads back equal. A Java object that Rebol has no type for is written as
     * a string, and a map as a {@link dev.thru.value.Construct}.
     */
    public static String mold(@Nullable Object value) {
        return mold(value, Integer.MAX_VALUE);
    }

    /**
     * As {@link #mold(Object)}, for a value that may repeat its parts without measure.
     *
     * @throws dev.thru.LimitException if a block's text would be longer than {@code maxLength}
     */
    public static String mold(@Nullable Object value, long maxLength) {
        return new NotationPrinter(maxLength, false).print(value);
    }

    /** Writes values as a file holds them: with no brackets around, and with the line breaks they were loaded with. */
    public static String moldAll(List<?> values) {
        return new NotationPrinter(Integer.MAX_VALUE, true).print(values);
    }
}
