package dev.thru.dialect.internal.makedoc.emit;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;

import dev.thru.Match;
import dev.thru.Rule;
import dev.thru.dialect.internal.makedoc.html.HtmlText;
import dev.thru.dialect.makedoc.Inline;
import java.util.List;
import java.util.Map;

/** Writes inline content as Markdown, with HTML where Markdown has no way to say it. */
final class MarkdownText {
    private static final String ALWAYS_ESCAPED = "\\`*_[]<|~&";
    private static final String ESCAPED_AT_START = "#>+-=";
    private static final String ENDS_EMPHASIS = " \n.,;:!?)";
    private static final Rule LIST_NUMBER = seq(some(DIGIT), ahead(charset(".)"), choice(" ", END)));

    private final StringBuilder out = new StringBuilder();

    private MarkdownText() {}

    /** Returns a paragraph, with a hard break for each {@code br}. */
    static String paragraph(List<Inline> content) {
        return String.join(
                "\\\n", lines(content).stream().map(MarkdownText::guardStart).toList());
    }

    /** Returns content for a heading or a cell, which must stay on one line. */
    static String oneLine(List<Inline> content) {
        return String.join("<br>", lines(content));
    }

    private static List<String> lines(List<Inline> content) {
        return text(content).strip().lines().map(String::strip).toList();
    }

    private static String guardStart(String line) {
        if (line.isEmpty()) {
            return line;
        } else if (ESCAPED_AT_START.indexOf(line.charAt(0)) >= 0) {
            return "\\" + line;
        }
        Match number = LIST_NUMBER.matchPrefix(line);
        return number.matched()
                ? number.text() + "\\" + line.substring(number.span().end())
                : line;
    }

    private static String text(List<Inline> content) {
        MarkdownText writer = new MarkdownText();
        writer.write(content, true);
        return writer.out.toString();
    }

    private void write(List<Inline> content, boolean endsAtBoundary) {
        for (int i = 0; i < content.size(); i++) {
            Inline inline = content.get(i);
            if (inline instanceof Inline.Text text) {
                escape(text.text());
            } else if (inline instanceof Inline.Raw raw) {
                out.append(raw.html().replace('\n', ' '));
            } else if (inline instanceof Inline.Tag tag) {
                tag(tag, i + 1 < content.size() ? isBoundary(content.get(i + 1)) : endsAtBoundary);
            }
        }
    }

    private static boolean isBoundary(Inline next) {
        return next instanceof Inline.Text text
                && !text.text().isEmpty()
                && ENDS_EMPHASIS.indexOf(text.text().charAt(0)) >= 0;
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean loneAmpersand = c == '&' && text.startsWith(" ", i + 1);
            if (ALWAYS_ESCAPED.indexOf(c) >= 0 && !loneAmpersand) {
                out.append('\\');
            }
            out.append(c == '\n' || c == '\t' ? ' ' : c);
        }
    }

    private void tag(Inline.Tag tag, boolean boundaryFollows) {
        Map<String, String> attributes = tag.attributes();
        if (attributes.containsKey("id")) {
            out.append(anchor(attributes.get("id")));
        }
        switch (tag.name()) {
            case "br" -> out.append('\n');
            case "b", "strong" -> emphasis("**", tag, boundaryFollows);
            case "i", "em" -> emphasis("*", tag, boundaryFollows);
            case "code" -> code(tag);
            case "img" ->
                link(
                        "!",
                        text(List.of(new Inline.Text(attributes.getOrDefault("alt", "")))),
                        attributes.getOrDefault("src", ""));
            case "a", "span" -> {
                String address = attributes.get("href");
                if (address == null) {
                    write(tag.content(), boundaryFollows);
                } else {
                    link("", text(tag.content()), address);
                }
            }
            default -> html(tag.name(), text(tag.content()));
        }
    }

    static String anchor(String id) {
        return "<a id=\"" + HtmlText.quoted(id) + "\"></a>";
    }

    /** Stars work only where CommonMark's flanking rules let them. */
    private void emphasis(String stars, Inline.Tag tag, boolean boundaryFollows) {
        String inside = text(tag.content());
        if (inside.isEmpty()) {
            return;
        }
        char first = inside.charAt(0);
        char last = inside.charAt(inside.length() - 1);
        boolean opens = Character.isLetterOrDigit(first) ? previous() != '*' : !isSpace(first) && isSpace(previous());
        boolean closes = Character.isLetterOrDigit(last) || (!isSpace(last) && boundaryFollows);
        if (opens && closes && inside.indexOf('*') < 0) {
            out.append(stars).append(inside).append(stars);
        } else {
            html(tag.name(), inside);
        }
    }

    private static boolean isSpace(char c) {
        return c == '\n' || Character.isSpaceChar(c);
    }

    private void code(Inline.Tag tag) {
        boolean onlyText = tag.content().stream().allMatch(Inline.Text.class::isInstance);
        String code = FlatTables.code(tag.content()).replace('\n', ' ');
        if (onlyText
                && !code.isEmpty()
                && code.equals(code.strip())
                && !code.contains("`")
                && !code.contains("|")
                && previous() != '`') {
            out.append('`').append(code).append('`');
        } else if (!code.isEmpty() || !onlyText) {
            html("code", text(tag.content()));
        }
    }

    private void link(String prefix, String text, String address) {
        if (previous() == '!') {
            out.insert(out.length() - 1, '\\');
        }
        String target = address.replace("(", "\\(").replace(")", "\\)");
        out.append(prefix).append('[').append(text).append("](");
        out.append(target.contains(";") ? target.replace("&", "\\&") : target).append(')');
    }

    private void html(String name, String inside) {
        out.append('<')
                .append(name)
                .append('>')
                .append(inside)
                .append("</")
                .append(name)
                .append('>');
    }

    private char previous() {
        return out.isEmpty() ? ' ' : out.charAt(out.length() - 1);
    }
}
