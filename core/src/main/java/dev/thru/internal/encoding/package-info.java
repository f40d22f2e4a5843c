/** Detects and decodes the encodings of text files. */
@NullMarked
package dev.thru.internal.encoding;

import org.jspecify.annotations.NullMarked;
