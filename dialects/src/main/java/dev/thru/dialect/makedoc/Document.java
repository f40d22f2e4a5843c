package dev.thru.dialect.makedoc;

import dev.thru.dialect.internal.makedoc.layout.Layout;
import dev.thru.dialect.internal.makedoc.scan.DocumentOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A scanned document: its elements, and the {@link Outline} that they make. Give it to an {@link Emitter}.
 *
 * <pre>{@code
 * Document document = MakeDoc.STANDARD.read(Path.of("guide.txt"));
 * document.warnings().forEach(System.err::println);
 * String page = Emitter.HTML.emit(document);
 * }</pre>
 */
public final class Document {
    /** An element, with the name of its file and its line there. Line 0 means that a program made it. */
    public record Entry(Element element, String source, int line) {}

    private final List<Entry> entries;
    private final List<Warning> scanWarnings;
    private final DocumentOptions settings;
    private final boolean pro;
    private final boolean trusted;

    // Made on first use. A race only makes it twice.
    private volatile Layout.@Nullable Result layout;

    Document(List<Entry> entries, List<Warning> scanWarnings, DocumentOptions settings, boolean pro, boolean trusted) {
        this.entries = Collections.unmodifiableList(entries);
        this.scanWarnings = scanWarnings;
        this.settings = settings;
        this.pro = pro;
        this.trusted = trusted;
    }

    /** Returns a document of the standard flavour with elements that a program made. */
    public static Document of(List<? extends Element> elements) {
        List<Entry> entries =
                elements.stream().map(element -> new Entry(element, "", 0)).toList();
        return new Document(entries, List.of(), new DocumentOptions(entries), false, false);
    }

    public List<Entry> entries() {
        return entries;
    }

    public List<Element> elements() {
        return entries.stream().map(Entry::element).toList();
    }

    public Outline outline() {
        return layout().outline();
    }

    /** Returns the mistakes in the text and in its structure, by file and line. */
    public List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(scanWarnings);
        all.addAll(layout().warnings());
        all.sort(Comparator.comparing(Warning::source).thenComparingInt(Warning::line));
        return all;
    }

    /** Returns the last {@link Element.Template}, unless {@code =options no-template} turns it off. */
    public Optional<Entry> template() {
        return entries.stream()
                .filter(entry -> entry.element() instanceof Element.Template && settings.has("template", true))
                .reduce((earlier, later) -> later);
    }

    /** Divides the document before each {@link Element.File}, so that every part but the first starts with one. */
    public List<Document> parts() {
        List<Document> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= entries.size(); i++) {
            if (i == entries.size() || entries.get(i).element() instanceof Element.File) {
                parts.add(new Document(entries.subList(start, i), List.of(), settings, pro, trusted));
                start = i;
            }
        }
        return parts.size() == 1 ? List.of(this) : parts;
    }

    /** For outputs that cannot pass HTML on, and so must understand it. */
    Outline untrustedOutline() {
        return trusted ? Layout.of(entries, settings, pro, false).outline() : outline();
    }

    private Layout.Result layout() {
        Layout.Result known = layout;
        if (known == null) {
            known = Layout.of(entries, settings, pro, trusted);
            layout = known;
        }
        return known;
    }
}
