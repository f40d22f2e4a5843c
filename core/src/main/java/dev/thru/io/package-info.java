/** Reads and writes text files in whatever encoding and line ends they were saved with. */
@NullMarked
package dev.thru.io;

import org.jspecify.annotations.NullMarked;
