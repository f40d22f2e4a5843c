package dev.thru.internal.tree;

/** A rule that can be matched by itself. The later layers keep their plans of it in the implementation. */
public interface RootRule {
    Node node();
}
