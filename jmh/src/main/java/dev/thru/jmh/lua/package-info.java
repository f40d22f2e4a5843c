/** Lua, beside LuaJ. */
@NullMarked
package dev.thru.jmh.lua;

import org.jspecify.annotations.NullMarked;
