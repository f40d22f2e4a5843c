import org.jspecify.annotations.NullMarked;

/** A PEG parser-combinator library for text, bytes and lists of values. Start at {@link dev.thru.Rules}. */
@NullMarked
module dev.thru {
    requires static transitive org.jspecify;
    // Only to compile: the jar holds its own relocated copy.
    requires static org.objectweb.asm;

    exports dev.thru;
    exports dev.thru.expression;
    exports dev.thru.io;
    exports dev.thru.notation;
    exports dev.thru.text;
    exports dev.thru.tools;
    exports dev.thru.value;
}
