package dev.thru.dialect.internal.makedoc.html;

import dev.thru.dialect.makedoc.Block;
import java.util.Map;

/** What the inline scanner finds in a text. Markup keeps its spelling, to be shown if it finds no partner. */
public sealed interface InlineToken {
    String typed();

    record Text(String typed) implements InlineToken {}

    /** A tag from the safe list. It pairs by {@code key}, which is its name as typed, and is shown as {@code name}. */
    record Opening(String typed, String key, String name, Map<String, String> attributes) implements InlineToken {}

    record Closing(String typed, String key) implements InlineToken {}

    /** One of the Pro flavour's {@code * ~ _ -} at the edge of a word. */
    record Mark(String typed, boolean opens, boolean closes) implements InlineToken {}

    /** Ends the line on which a mark must close. */
    record LineEnd(String typed) implements InlineToken {}

    record Raw(String typed, boolean block) implements InlineToken {}

    /** A finished block that stands between paragraphs of HTML. */
    record Embedded(Block block) implements InlineToken {
        @Override
        public String typed() {
            return "";
        }
    }

    /** Stands between two paragraphs of HTML. */
    record Gap(String typed) implements InlineToken {}
}
