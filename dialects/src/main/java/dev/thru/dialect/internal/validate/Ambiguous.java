package dev.thru.dialect.internal.validate;

/** What a conversion gives for text that can mean two things, which is never guessed at. */
record Ambiguous(String why) {}
