/** Makes documentation from REBOL and Red scripts. Start at {@link dev.thru.dialect.scriptdoc.Script}. */
@NullMarked
package dev.thru.dialect.scriptdoc;

import org.jspecify.annotations.NullMarked;
