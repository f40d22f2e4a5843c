/** Fields from an access log, beside a regular expression. */
@NullMarked
package dev.thru.jmh.log;

import org.jspecify.annotations.NullMarked;
