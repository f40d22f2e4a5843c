package dev.thru.internal.build;

import dev.thru.Context;
import dev.thru.Rule;
import dev.thru.internal.tree.Node;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the rules that refer to another: one that is defined later, or chosen while parsing. */
public final class ReferenceNodes {
    private ReferenceNodes() {}

    public static Node lazy(Supplier<? extends @Nullable Rule> rule) {
        return new Node.Lazy(() -> {
            Rule defined = rule.get();
            return defined == null ? null : RuleAccess.nodeOf(defined);
        });
    }

    public static <R extends Rule> R recursive(Function<R, R> definition, Function<Node, R> wrapper) {
        AtomicReference<R> defined = new AtomicReference<>();
        R rule = definition.apply(wrapper.apply(lazy(defined::get)));
        defined.set(rule);
        return rule;
    }

    public static Node chosen(Function<Context, ? extends Rule> chooser) {
        return new Node.Dynamic(Node.NONE, "(rule)", (context, value) -> RuleAccess.programsOf(chooser.apply(context)));
    }
}
