package dev.thru.cli.common;

/** What {@code --as} reads a file as. */
public enum InputForm {
    TEXT,
    BYTES,
    BLOCK
}
