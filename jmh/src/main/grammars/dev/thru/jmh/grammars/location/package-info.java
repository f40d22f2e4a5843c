/** The Lua grammar with a full location for every node. */
package dev.thru.jmh.grammars.location;
