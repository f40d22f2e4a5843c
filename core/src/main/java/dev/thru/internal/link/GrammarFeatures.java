package dev.thru.internal.link;

import dev.thru.Var;
import dev.thru.internal.state.CollectStack;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.Capture;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.internal.tree.RuleDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a whole grammar uses, which decides how input can be tried on it without the user noticing. */
public final class GrammarFeatures {
    private boolean actions;
    private boolean chooses;
    private boolean decisions;
    private boolean readsVariables;
    private boolean automaticRecovery;
    private final boolean edits;
    private final RuleDefinition start;
    private final Set<Var<?>> captured = new LinkedHashSet<>();

    public GrammarFeatures(RuleDefinition start) {
        this.start = start;
        List<Node> bodies = new ArrayList<>();
        Linker.reachable(List.of(start)).postOrder().forEach(definition -> bodies.add(definition.body));
        new DepthFirstWalk<>(bodies, Node::children).postOrder().forEach(this::add);
        edits = RuleProperties.may(start.body, RuleProperties.HAS_EDIT);
    }

    private void add(Node node) {
        if (node instanceof Node.Effect effect) {
            if (effect.operation() instanceof Capture capture) {
                captured.add(capture.variable());
            }
            EffectKind kind = effect.kind();
            actions |= kind == EffectKind.ACTION;
            decisions |= kind.decides();
            readsVariables |= kind.decides() && !(kind == EffectKind.FILTER && effect.usesValue());
        } else if (node instanceof Node.Collect collect) {
            Optional.ofNullable(variableOf(collect)).ifPresent(captured::add);
        } else if (node instanceof Node.Dynamic dynamic) {
            chooses = true;
            decisions = true;
            readsVariables |= !(dynamic.chooser() instanceof RuleChooser.ByValue);
        } else if (node instanceof Node.Repeat loop && loop.bounds() != null) {
            decisions = true;
            readsVariables = true;
        }
        actions |= node instanceof Node.Around;
        readsVariables |=
                node instanceof Node.Compute compute && compute.extractor().runsUserCode();
        decisions |= node instanceof Node.BackReference;
        automaticRecovery |= node instanceof Node.Recover recover && recover.automatic();
    }

    private static @Nullable Var<?> variableOf(Node.Collect collect) {
        return collect.hook() instanceof CollectStack.CollectHook hook ? hook.variable() : null;
    }

    /** Returns the variables that it captures into, in the order in which they were created. */
    public List<Var<?>> captured() {
        return captured.stream().sorted(Comparator.comparingInt(Var::hashCode)).toList();
    }

    /** Whether it has a collect that is inside no other, and has no variable. */
    public boolean collects() {
        Function<Node, List<Node>> outsideCollects = node -> node instanceof Node.Reference reference
                ? List.of(reference.definition().body)
                : node instanceof Node.Collect ? List.of() : node.children();
        return new DepthFirstWalk<>(List.of(start.body), outsideCollects)
                .postOrder().stream()
                        .anyMatch(node -> node instanceof Node.Collect collect && variableOf(collect) == null);
    }

    /** Whether it may run code of the user's that is there to change something. A rule chosen while parsing may. */
    public boolean hasActions() {
        return actions || chooses;
    }

    /** Whether what matches may depend on the actions, so that a dry run cannot leave them out. */
    public boolean isSteeredByActions() {
        return actions && decisions && readsVariables;
    }

    public boolean hasConditions() {
        return decisions;
    }

    public boolean hasAutomaticRecovery() {
        return automaticRecovery;
    }

    public boolean edits() {
        return edits;
    }

    public Omitted omittedInDryRun() {
        return isSteeredByActions() ? Omitted.NOTHING : decisions ? Omitted.ACTIONS : Omitted.ALL_EFFECTS;
    }
}
