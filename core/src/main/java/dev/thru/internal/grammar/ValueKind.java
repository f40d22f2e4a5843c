package dev.thru.internal.grammar;

import dev.thru.Mark;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.value.Datatype;
import dev.thru.value.Paren;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a word may hold when a rule reaches it. The fewer of these, the simpler and faster the rule. */
enum ValueKind {
    COUNT,
    MARK,
    LITERAL,
    /** A block, charset, type or paren, which only a rule chosen while parsing can follow. */
    RULE;

    static Set<ValueKind> of(@Nullable Object value) {
        if (value instanceof Var) return EnumSet.allOf(ValueKind.class);
        if (Datatype.INTEGER.includes(value)) return EnumSet.of(COUNT);
        if (value instanceof Mark) return EnumSet.of(MARK);
        boolean rule = value instanceof List
                || value instanceof Rule
                || value instanceof Datatype
                || value instanceof Class
                || value instanceof Paren;
        return value == null ? EnumSet.noneOf(ValueKind.class) : EnumSet.of(rule ? RULE : LITERAL);
    }
}
