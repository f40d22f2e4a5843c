package dev.thru.dialect.makedoc;

import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;

import dev.thru.Parser;
import dev.thru.dialect.internal.makedoc.html.HtmlText;
import dev.thru.dialect.internal.makedoc.html.LinkTargets;
import dev.thru.dialect.internal.makedoc.html.SafeHtml;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;

/**
 * An emitter that puts a document into a page of your own, in the places marked {@code $title}, {@code $date} and {@code
 * $content}.
 *
 * <pre>{@code
 * Emitter site = PageTemplate.trusted("<title>$title</title><main>$content</main>", LocalDate.now(zone));
 * }</pre>
 */
public final class PageTemplate implements Emitter {
    private static final String CONTENT = "$content";

    /** More copies than this are left out, so that a small template cannot multiply a document. */
    private static final int MAX_CONTENTS = 8;

    private static final Parser<List<String>> PIECES = choice(
                    copy("$", choice("title", "date", "content"), not(LETTER))
                            .ignoreCase()
                            .map(name -> name.toLowerCase(Locale.ROOT)),
                    copy(SKIP, any(charset("$").complement())))
            .any();

    private static final Set<String> PAGE_TAGS = Set.of(
            "#root",
            "html",
            "head",
            "body",
            "title",
            "meta",
            "link",
            "style",
            "header",
            "footer",
            "main",
            "nav",
            "section",
            "article",
            "aside",
            "address",
            "figure",
            "figcaption",
            "details",
            "summary",
            "time",
            "col",
            "colgroup",
            "wbr");

    private final List<String> pieces;
    private final LocalDate date;
    private final boolean trusted;

    private PageTemplate(String html, LocalDate date, boolean trusted) {
        this.pieces = PIECES.parse(html);
        this.date = date;
        this.trusted = trusted;
    }

    /** Uses the page as it is. */
    public static PageTemplate trusted(String html, LocalDate date) {
        return new PageTemplate(html, date, true);
    }

    /** Uses a page that a document named: scripts, frames, forms, event attributes and unsafe addresses are removed. */
    public static PageTemplate untrusted(String html, LocalDate date) {
        return new PageTemplate(html, date, false);
    }

    /** Whether {@link #emit} leaves something of the template out. */
    public boolean isCensored() {
        return !trusted && removeActive(Jsoup.parse(String.join("", pieces)));
    }

    /** If the template has no {@code $content}, the content follows it. */
    @Override
    public String emit(Document document) {
        String title = HtmlText.quoted(document.outline().name());
        String content = FRAGMENT.emit(document);
        StringBuilder page = new StringBuilder();
        int contents = 0;
        for (String piece : pieces) {
            page.append(
                    switch (piece) {
                        case "$title" -> title;
                        case "$date" -> date.toString();
                        case CONTENT -> contents++ < MAX_CONTENTS ? content : "";
                        default -> piece;
                    });
        }
        page.append(contents == 0 ? content : "");
        if (trusted) {
            return page.toString();
        }
        // Only the filled page shows what is active: a title can be put into an address.
        org.jsoup.nodes.Document filled = Jsoup.parse(page.toString());
        removeActive(filled);
        filled.outputSettings().prettyPrint(false);
        filled.select("meta[charset]").remove();
        filled.head().prependElement("meta").attr("charset", "utf-8");
        return filled.outerHtml();
    }

    private static boolean removeActive(org.jsoup.nodes.Document page) {
        boolean removed = false;
        for (org.jsoup.nodes.Element element : page.getAllElements()) {
            String name = element.normalName();
            boolean known = (PAGE_TAGS.contains(name) || SafeHtml.isListed(name))
                    && element.tag().namespace().equals(org.jsoup.parser.Parser.NamespaceHtml);
            if (element.hasAttr("http-equiv")) {
                // A declared encoding goes too, as the page is UTF-8, but nobody will miss that.
                removed |= element.attr("http-equiv").strip().equalsIgnoreCase("refresh");
                element.remove();
            } else if (!known) {
                element.dataNodes().forEach(org.jsoup.nodes.Node::remove);
                if (element.hasParent()) {
                    element.unwrap();
                }
                removed = true;
            }
            for (Attribute attribute : element.attributes().asList()) {
                if (isActive(attribute)) {
                    element.removeAttr(attribute.getKey());
                    removed = true;
                }
            }
        }
        return removed;
    }

    private static boolean isActive(Attribute attribute) {
        String name = attribute.getKey();
        return switch (name) {
            case "href", "cite" -> !LinkTargets.isSafe(attribute.getValue());
            case "src", "background" -> !LinkTargets.isSafePicture(attribute.getValue());
            default ->
                name.startsWith("on")
                        || attribute.getValue().toLowerCase(Locale.ROOT).contains("script:");
        };
    }
}
