package dev.thru.internal.state;

import dev.thru.internal.input.CodePointSet;
import org.jspecify.annotations.Nullable;

/**
 * What failed at one place. It is a tree, so that a rule can say how it fared around all that failed inside it in
 * constant time. Compare nodes by identity.
 */
public sealed interface Expectation {
    record Literal(@Nullable Object value, boolean anyCase) implements Expectation {}

    /** A literal whose start stands at the end of the input, from {@code start} on. */
    record Begun(Literal literal, int start) implements Expectation {}

    record OneOf(CodePointSet set) implements Expectation {}

    /** Anything that has a name. */
    record Label(String text) implements Expectation {}

    /** A filter refused the value of the input from {@code start} to {@code end}. */
    record Filtered(String label, int start, int end) implements Expectation {}

    /** A check refused it. */
    record Refusal(AuthorMessage message) implements Expectation {}

    enum Plain implements Expectation {
        END,
        CONDITION,
        UNEXPLAINED,
        /** Something may have failed here in a stretch that the replay jumped over. */
        UNSEEN
    }

    record Both(Expectation earlier, Expectation later) implements Expectation {}

    /** What failed inside a rule that started at {@code start}. */
    record Within(Role role, int start, @Nullable String name, Expectation inner) implements Expectation {}

    /** How the rule around a failure fared. */
    enum Role {
        /** A choice or loop matched up to the place all the same. */
        OPTIONAL,
        /** A named rule did, from further back. */
        FINISHED_RULE,
        /** A token did. */
        FINISHED_TOKEN,
        /** A named rule started at the place, and stands for all that is in it. */
        RENAMED,
        QUIET,
        /** It started further back, and failed. */
        OPEN,
        /** A token or a comment did. */
        OPEN_TOKEN
    }
}
