package dev.thru.spark.internal;

/** What fills the schema. */
public enum ResultSource {
    /** Its variables if the schema is a struct, and otherwise what it collects. */
    TEXT_GRAMMAR,
    VARIABLES,
    VALUE
}
