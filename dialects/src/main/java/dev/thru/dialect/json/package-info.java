/** Reads and writes JSON. Start at {@link dev.thru.dialect.json.Json}. */
@NullMarked
package dev.thru.dialect.json;

import org.jspecify.annotations.NullMarked;
