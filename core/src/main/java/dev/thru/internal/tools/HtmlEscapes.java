package dev.thru.internal.tools;

import dev.thru.internal.input.MessageText;

/** Puts users' text into a page as text. */
public final class HtmlEscapes {
    private HtmlEscapes() {}

    public static String escape(String text) {
        return MessageText.visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Returns an id that differs for every name, and needs no escaping in an address. */
    public static String anchor(String name) {
        StringBuilder id = new StringBuilder("rule-");
        name.codePoints()
                .forEach(c -> id.append(
                        c < 128 && (Character.isLetterOrDigit(c) || c == '-') ? Character.toString(c) : "_" + c + "_"));
        return id.toString();
    }
}
