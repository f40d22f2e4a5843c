package dev.thru.cli.common;

/** How values are printed. */
public enum ValueFormat {
    JSON,
    BLOCK
}
