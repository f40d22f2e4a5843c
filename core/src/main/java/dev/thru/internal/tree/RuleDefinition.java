package dev.thru.internal.tree;

import org.jspecify.annotations.Nullable;

/** A rule that others refer to in a linked grammar. It changes only while the grammar is being linked. */
public final class RuleDefinition {
    public final RuleLocation place;
    public Node body = Node.FAIL;
    public int properties;
    public boolean nests;
    public boolean usesOuterSeed;

    public Node.@Nullable Lazy reference;

    public RuleDefinition(RuleLocation place) {
        this.place = place;
    }
}
