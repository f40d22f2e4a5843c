/** SECURE decisions, beside plain Java. */
@NullMarked
package dev.thru.jmh.secure;

import org.jspecify.annotations.NullMarked;
