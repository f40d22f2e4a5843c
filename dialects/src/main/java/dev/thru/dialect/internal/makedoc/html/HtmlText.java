package dev.thru.dialect.internal.makedoc.html;

import dev.thru.dialect.makedoc.Inline;
import java.util.List;
import java.util.Map;

/** Writes inline content as HTML. This is the one place that escapes. */
public final class HtmlText {
    private HtmlText() {}

    public static void write(List<Inline> content, StringBuilder out) {
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                escape(text.text(), out);
            } else if (inline instanceof Inline.Raw raw) {
                out.append(raw.html());
            } else if (inline instanceof Inline.Tag tag) {
                open(tag.name(), tag.attributes(), out);
                if (!SafeHtml.isVoid(tag.name())) {
                    write(tag.content(), out);
                    out.append("</").append(tag.name()).append('>');
                }
            }
        }
    }

    public static void open(String name, Map<String, String> attributes, StringBuilder out) {
        out.append('<').append(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.append(' ')
                    .append(attribute.getKey())
                    .append("=\"")
                    .append(quoted(attribute.getValue()))
                    .append('"');
        }
        out.append('>');
    }

    public static void escape(String text, StringBuilder out) {
        // Most text needs no escape, and three vectorised searches say so sooner than one loop.
        out.append(
                text.indexOf('&') < 0 && text.indexOf('<') < 0 && text.indexOf('>') < 0
                        ? text
                        : text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
    }

    /** Returns text that is safe in an attribute too. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder();
        escape(text, out);
        return out.toString().replace("\"", "&quot;").replace("'", "&#39;");
    }
}
