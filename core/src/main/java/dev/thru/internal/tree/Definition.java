package dev.thru.internal.tree;

/** A rule that others refer to in a linked grammar. It changes only while the grammar is being linked. */
public final class Definition {
    final Place place;
    Node body = Node.FAIL;
    int facts;
    boolean nests;
    boolean usesOuterSeed;

    Definition(Place place) {
        this.place = place;
    }

    public Node body() {
        return body;
    }

    public Place place() {
        return place;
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
