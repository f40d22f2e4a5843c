package dev.thru.internal.input;

/** The three kinds of input. */
public enum InputKind {
    TEXT,
    BYTES,
    BLOCK
}
