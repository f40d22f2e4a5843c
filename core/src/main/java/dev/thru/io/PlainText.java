package dev.thru.io;

import dev.thru.internal.input.ControlCharacters;
import dev.thru.internal.input.LineEnds;

/**
 * Cleans up text that came from a user, before a grammar reads it or a person sees it.
 *
 * @since 0.2.0
 */
public final class PlainText {
    private PlainText() {}

    /**
     * Replaces each control character except the tab and the line feed with a symbol, such as ␛ for escape, so that a
     * terminal shows it and does not obey it.
     */
    public static String visible(String text) {
        return ControlCharacters.shownInText(text);
    }

    /** Replaces each CR LF, and each CR that stands alone, with a line feed. */
    public static String withLineFeeds(String text) {
        return LineEnds.asLineFeeds(text);
    }
}
