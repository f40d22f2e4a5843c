/** JSON, beside other parser libraries and hand-written parsers. */
@NullMarked
package dev.thru.jmh.json;

import org.jspecify.annotations.NullMarked;
