/** Grammars written from the manual alone. They stay as their author wrote them. */
package dev.thru.jmh.grammars;
