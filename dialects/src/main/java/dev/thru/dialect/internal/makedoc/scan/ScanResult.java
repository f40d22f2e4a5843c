package dev.thru.dialect.internal.makedoc.scan;

import dev.thru.dialect.makedoc.Element;

/** What the scanner finds: an element, or a command that {@link DocumentLoader} deals with. */
sealed interface ScanResult {
    /** A finding, and where it starts. */
    record Found(ScanResult finding, int offset) {}

    record Written(Element element) implements ScanResult {}

    record Include(String file) implements ScanResult {}

    record Unknown(String command, String paragraph) implements ScanResult {}

    record Unsupported(String line) implements ScanResult {}
}
