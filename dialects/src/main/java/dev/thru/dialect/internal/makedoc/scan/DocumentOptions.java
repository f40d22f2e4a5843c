package dev.thru.dialect.internal.makedoc.scan;

import dev.thru.dialect.makedoc.Document;
import dev.thru.dialect.makedoc.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a document's {@code =options} lines say. They hold for all of it, and a later word overrides an earlier. */
public final class DocumentOptions {
    public static final Set<String> KNOWN = Set.of(
            "toc",
            "no-toc",
            "nums",
            "no-nums",
            "indent",
            "no-indent",
            "no-title",
            "no-template",
            "old-tags",
            "root-images");

    private final Map<String, Boolean> values = new HashMap<>();

    public DocumentOptions(List<Document.Entry> entries) {
        for (Document.Entry entry : entries) {
            if (entry.element() instanceof Element.Options options) {
                for (String word : options.words()) {
                    boolean off = word.startsWith("no-");
                    values.put(off ? word.substring("no-".length()) : word, !off);
                }
            }
        }
    }

    public boolean has(String option, boolean byDefault) {
        return values.getOrDefault(option, byDefault);
    }
}
