package dev.thru.internal.tree;

import dev.thru.Var;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Skipping;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the variables that a grammar uses as rules are all back-references: sure to hold what a copy put
 * there. Otherwise one may hold a rule that edits, cuts or breaks, which every rule around it has to allow for.
 */
final class BackReferences {
    private final Var<?> variable;

    /** The rules that may put something else than a copy in the variable. */
    private final Set<Definition> spoiling = new HashSet<>();

    /** The rules after which it holds a copy. */
    private final Set<Definition> copying = new HashSet<>();

    /** The rules before which it may hold anything. */
    private final Set<Definition> enteredUnsure = new HashSet<>();

    private boolean proven = true;

    private BackReferences(Var<?> variable) {
        this.variable = variable;
    }

    /** Rewrites the uses of variables if all of them are back-references. */
    static void resolve(Definition start, List<Definition> all) {
        Set<Var<?>> variables = new HashSet<>();
        for (Definition definition : all) {
            addVariables(definition.body, variables);
        }
        for (Var<?> variable : variables) {
            if (!new BackReferences(variable).prove(start, all)) {
                return;
            }
        }
        if (!variables.isEmpty()) {
            for (Definition definition : all) {
                definition.body = resolved(definition.body);
            }
        }
    }

    private static @Nullable Var<?> variableOf(Node node) {
        return node instanceof Dynamic dynamic && dynamic.chooser() instanceof Chooser.ByVariable held
                ? held.variable()
                : null;
    }

    private static void addVariables(Node node, Set<Var<?>> variables) {
        Var<?> variable = variableOf(node);
        if (variable != null) {
            variables.add(variable);
        }
        for (Node child : Nodes.children(node)) {
            addVariables(child, variables);
        }
    }

    private static Node resolved(Node node) {
        Var<?> variable = variableOf(node);
        if (variable != null) {
            return new BackReference(variable);
        }
        List<Node> children = new ArrayList<>();
        for (Node child : Nodes.children(node)) {
            children.add(resolved(child));
        }
        return Nodes.with(node, children);
    }

    private boolean prove(Definition start, List<Definition> all) {
        for (int known = -1; known < spoiling.size(); ) {
            known = spoiling.size();
            for (Definition definition : all) {
                if (spoils(definition.body)) {
                    spoiling.add(definition);
                }
            }
        }
        // Callees come first, so one pass finds all but what only a cycle would show.
        for (Definition definition : all) {
            if (!spoiling.contains(definition) && holdsCopyAfter(definition.body, false)) {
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
        } else if (node instanceof Ref ref) {
            if (!before) {
                enteredUnsure.add(ref.definition());
            }
            return copying.contains(ref.definition()) || (before && !spoils(node));
        } else if (node instanceof Skipping skipping) {
            proven &= !spoils(skipping.gap());
            holdsCopyAfter(skipping.gap(), false);
            return holdsCopyAfter(skipping.body(), before);
        }
        boolean inOrder = Nodes.matchesChildrenInOrder(node);
        boolean holds = before && (inOrder || !spoils(node));
        boolean afterEach = true;
        for (Node child : Nodes.children(node)) {
            boolean after = holdsCopyAfter(child, holds);
            afterEach &= after;
            holds = inOrder ? after : holds;
        }
        return node instanceof Choice ? afterEach : copies(node) || (holds && !spoilsItself(node));
    }

    @SuppressWarnings("ReferenceEquality") // The extractor is a constant.
    private boolean copies(Node node) {
        return node instanceof Effect effect
                && effect.operation() instanceof Capture capture
                && capture.variable().equals(variable)
                && capture.extractor() == Extractor.SLICE;
    }

    private boolean spoils(Node node) {
        boolean spoils = node instanceof Ref ref ? spoiling.contains(ref.definition()) : spoilsItself(node);
        for (Node child : Nodes.children(node)) {
            spoils = spoils || spoils(child);
        }
        return spoils;
    }

    private boolean spoilsItself(Node node) {
        if (node instanceof Effect effect) {
            return effect.operation() instanceof Capture capture
                    ? capture.variable().equals(variable) && !copies(node)
                    : effect.role().isSideEffect();
        }
        return node instanceof Around
                || node instanceof Collect
                || (node instanceof Dynamic && variableOf(node) == null)
                || (node instanceof Compute compute && compute.extractor() instanceof Extractor.Computed);
    }
}
