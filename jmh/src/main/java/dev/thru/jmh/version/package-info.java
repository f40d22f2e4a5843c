/** Many short matches, beside a regular expression. */
@NullMarked
package dev.thru.jmh.version;

import org.jspecify.annotations.NullMarked;
