package dev.thru.internal.tree;

import org.jspecify.annotations.Nullable;

/** A rule that others refer to in a linked grammar. It changes only while the grammar is being linked. */
public final class Definition {
    final Place place;
    Node body = Node.FAIL;
    int facts;
    boolean nests;
    boolean usesOuterSeed;

    Node.@Nullable Lazy reference;

    Definition(Place place) {
        this.place = place;
    }

    public Node body() {
        return body;
    }

    public Place place() {
        return place;
    }

    /** Returns a lazy rule that refers to it, if any. */
    public Node.@Nullable Lazy reference() {
        return reference;
    }

    /** Whether its result depends on the round that a left-recursive rule around it is in. */
    public boolean usesOuterSeed() {
        return usesOuterSeed;
    }

    /** Whether entering it counts as a level of nesting. Every cycle of rules has one that does. */
    public boolean nests() {
        return nests;
    }
}
