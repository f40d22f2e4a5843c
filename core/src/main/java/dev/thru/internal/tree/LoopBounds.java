package dev.thru.internal.tree;

import dev.thru.Context;
import java.util.function.ToLongFunction;

/** The bounds of a loop, read while parsing. {@code word} is how PARSE writes them. */
public record LoopBounds(String word, ToLongFunction<Context> min, ToLongFunction<Context> max) {}
