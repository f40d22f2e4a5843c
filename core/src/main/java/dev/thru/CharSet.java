package dev.thru;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.tree.Node;

/**
 * A rule that matches one element from a set: a code point, a byte, or a character in a list. It is always case-sensitive.
 *
 * <pre>{@code
 * CharSet name = range('a', 'z').union(DIGIT).union(charset("_-"));
 * CharSet unquoted = charset("\"\\").complement();
 * }</pre>
 */
public final class CharSet extends Rule {
    private final CodePointSet members;

    CharSet(CodePointSet members) {
        this(members, new Node.OneOf(members));
    }

    private CharSet(CodePointSet members, Node node) {
        super(node);
        this.members = members;
    }

    /**
     * Whether a code point or byte is in the set.
     *
     * <pre>{@code
     * DIGIT.contains('7'); // true
     * }</pre>
     */
    public boolean contains(int codePoint) {
        return members.contains(codePoint);
    }

    /**
     * Returns the set of what is in either.
     *
     * <pre>{@code
     * some(LETTER.union(DIGIT)).matches("utf8"); // true
     * }</pre>
     */
    public CharSet union(CharSet other) {
        return new CharSet(members.union(other.members));
    }

    /**
     * Returns the set of what is in this one and not in the other.
     *
     * <pre>{@code
     * DIGIT.minus(charset("0")).matches("0"); // false
     * }</pre>
     */
    public CharSet minus(CharSet other) {
        return new CharSet(members.minus(other.members));
    }

    /**
     * Returns the set of every other code point or byte.
     *
     * <pre>{@code
     * some(charset(",").complement()).matches("a b"); // true
     * }</pre>
     */
    public CharSet complement() {
        return new CharSet(members.complement());
    }

    @Override
    public CharSet named(String name) {
        return new CharSet(members, new Node.Named(new Node.OneOf(members), requireNonNull(name), true));
    }
}
