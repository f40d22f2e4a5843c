package dev.thru.internal.notation;

import org.jspecify.annotations.Nullable;

/** A value as the reader found it. */
public record LoadedValue(@Nullable Object value, int start, int end, boolean startsLine) {}
