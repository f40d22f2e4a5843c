package dev.thru.internal.link;

import dev.thru.Var;
import dev.thru.internal.tree.Capture;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.ValueExtractor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the variables that a grammar uses as rules are all back-references: sure to hold what a copy put
 * there. Otherwise one may hold a rule that edits, cuts or breaks, which every rule around it has to allow for.
 */
final class BackReferenceAnalysis {
    private final Var<?> variable;

    /** The rules that may put something else than a copy in the variable. */
    private final Set<RuleDefinition> overwriting = new HashSet<>();

    /** The rules after which it holds a copy. */
    private final Set<RuleDefinition> copying = new HashSet<>();

    /** The rules before which it may hold anything. */
    private final Set<RuleDefinition> enteredUnsure = new HashSet<>();

    private boolean proven = true;

    private BackReferenceAnalysis(Var<?> variable) {
        this.variable = variable;
    }

    /** Rewrites the uses of variables if all of them are back-references. */
    static void resolve(RuleDefinition start, List<RuleDefinition> all) {
        Set<Var<?>> variables = new HashSet<>();
        for (RuleDefinition definition : all) {
            addVariables(definition.body, variables);
        }
        for (Var<?> variable : variables) {
            if (!new BackReferenceAnalysis(variable).prove(start, all)) {
                return;
            }
        }
        if (!variables.isEmpty()) {
            for (RuleDefinition definition : all) {
                definition.body = resolved(definition.body);
            }
        }
    }

    private static @Nullable Var<?> variableOf(Node node) {
        return node instanceof Dynamic dynamic && dynamic.chooser() instanceof RuleChooser.ByVariable held
                ? held.variable()
                : null;
    }

    private static void addVariables(Node node, Set<Var<?>> variables) {
        Var<?> variable = variableOf(node);
        if (variable != null) {
            variables.add(variable);
        }
        for (Node child : node.children()) {
            addVariables(child, variables);
        }
    }

    private static Node resolved(Node node) {
        Var<?> variable = variableOf(node);
        if (variable != null) {
            return new BackReference(variable);
        }
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            children.add(resolved(child));
        }
        return node.withChildren(children);
    }

    private boolean prove(RuleDefinition start, List<RuleDefinition> all) {
        for (int known = -1; known < overwriting.size(); ) {
            known = overwriting.size();
            for (RuleDefinition definition : all) {
                if (overwrites(definition.body)) {
                    overwriting.add(definition);
                }
            }
        }
        // Callees come first, so one pass finds all but what only a cycle would show.
        for (RuleDefinition definition : all) {
            if (!overwriting.contains(definition) && holdsCopyAfter(definition.body, false)) {
                copying.add(definition);
            }
        }
        proven = true;
        enteredUnsure.clear();
        enteredUnsure.add(start);
        for (int known = 0; known < enteredUnsure.size(); ) {
            known = enteredUnsure.size();
            for (int i = all.size() - 1; i >= 0; i--) {
                holdsCopyAfter(all.get(i).body, !enteredUnsure.contains(all.get(i)));
            }
        }
        return proven;
    }

    private boolean holdsCopyAfter(Node node, boolean before) {
        if (variable.equals(variableOf(node))) {
            proven &= before;
            return before;
        } else if (node instanceof Reference ref) {
            if (!before) {
                enteredUnsure.add(ref.definition());
            }
            return copying.contains(ref.definition()) || (before && !overwrites(node));
        } else if (node instanceof Node.Restoring scope
                && scope.local()
                && scope.variable().equals(variable)) {
            holdsCopyAfter(scope.body(), before);
            return before;
        } else if (node instanceof Skipping skipping) {
            proven &= !overwrites(skipping.gap());
            holdsCopyAfter(skipping.gap(), false);
            return holdsCopyAfter(skipping.body(), before);
        }
        boolean inOrder = node instanceof Node.InOrder;
        boolean holds = before && (inOrder || !overwrites(node));
        boolean afterEach = true;
        for (Node child : node.children()) {
            boolean after = holdsCopyAfter(child, holds);
            afterEach &= after;
            holds = inOrder ? after : holds;
        }
        return node instanceof Choice ? afterEach : copies(node) || (holds && !overwritesItself(node));
    }

    private boolean copies(Node node) {
        return node instanceof Effect effect
                && effect.operation() instanceof Capture capture
                && capture.variable().equals(variable)
                && capture.extractor() == ValueExtractor.Matched.SLICE;
    }

    private boolean overwrites(Node node) {
        boolean overwrites =
                node instanceof Reference ref ? overwriting.contains(ref.definition()) : overwritesItself(node);
        for (Node child : node.children()) {
            overwrites = overwrites || overwrites(child);
        }
        return overwrites;
    }

    private boolean overwritesItself(Node node) {
        if (node instanceof Effect effect) {
            return effect.operation() instanceof Capture capture
                    ? capture.variable().equals(variable) && !copies(node)
                    : effect.kind().isSideEffect();
        }
        return node instanceof Around
                || node instanceof Collect
                || (node instanceof Dynamic && variableOf(node) == null)
                || (node instanceof Compute compute && compute.extractor() instanceof ValueExtractor.Computed);
    }
}
