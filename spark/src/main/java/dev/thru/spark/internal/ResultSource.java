package dev.thru.spark.internal;

/** What of a match fills the schema. */
public enum ResultSource {
    VARIABLES,
    COLLECTED,
    VALUE
}
