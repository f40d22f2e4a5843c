package dev.thru.dialect.makedoc;

import dev.thru.dialect.internal.makedoc.emit.ExchangeWriter;
import dev.thru.dialect.internal.makedoc.emit.HtmlWriter;
import dev.thru.dialect.internal.makedoc.emit.MarkdownWriter;
import dev.thru.dialect.internal.makedoc.emit.TextWriter;

/**
 * Turns a document into an output. Write your own from {@link Document#elements} or {@link Document#outline}.
 *
 * <pre>{@code
 * String markdown = Emitter.MARKDOWN.emit(document);
 * Emitter titleOnly = scanned -> scanned.outline().name();
 * }</pre>
 */
@FunctionalInterface
public interface Emitter {
    /** One self-contained HTML5 page. */
    Emitter HTML = document -> HtmlWriter.page(document.outline());

    /** The page's body alone, unstyled, with classes. */
    Emitter FRAGMENT = document -> HtmlWriter.fragment(document.outline());

    /** CommonMark, with GFM tables. */
    Emitter MARKDOWN = document -> MarkdownWriter.write(document.outline());

    /** Text wrapped for a terminal. */
    Emitter TEXT = document -> TextWriter.write(document.untrustedOutline());

    /** The elements in Rebol notation. */
    Emitter BLOCK = document -> ExchangeWriter.block(document.elements());

    /** The elements as JSON, an array for each. */
    Emitter JSON = document -> ExchangeWriter.json(document.elements());

    String emit(Document document);
}
