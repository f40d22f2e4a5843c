package dev.thru.internal.link;

import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.internal.tree.RuleDefinition;
import java.util.ArrayList;
import java.util.List;

/** What a whole grammar uses, which decides how input can be tried on it without the user noticing. */
public final class GrammarFeatures {
    private boolean actions;
    private boolean chooses;
    private boolean decisions;
    private boolean readsVariables;
    private boolean automaticRecovery;
    private final boolean edits;

    public GrammarFeatures(RuleDefinition start) {
        List<Node> bodies = new ArrayList<>();
        Linker.reachable(List.of(start)).postOrder().forEach(definition -> bodies.add(definition.body));
        new DepthFirstWalk<>(bodies, Node::children).postOrder().forEach(this::add);
        edits = RuleProperties.may(start.body, RuleProperties.HAS_EDIT);
    }

    private void add(Node node) {
        if (node instanceof Node.Effect effect) {
            EffectKind kind = effect.kind();
            actions |= kind == EffectKind.ACTION;
            decisions |= kind.decides();
            readsVariables |= kind.decides() && !(kind == EffectKind.FILTER && effect.usesValue());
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
