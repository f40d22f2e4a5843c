package dev.thru.internal.match;

import dev.thru.internal.explain.GrammarTokens;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.GrammarFeatures;
import dev.thru.internal.link.Linker;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.PlannedRule;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A rule with its linked form and its programs, one for each mode that it has run in. Thread-safe. */
public final class ProgramCache implements PlannedRule {
    private static final int KINDS = InputKind.values().length;

    private final Node node;
    private final Map<Object, Program> byMode = new ConcurrentHashMap<>();

    /** The programs that matches start with, which spares each match a look-up. A race only repeats one. */
    private final @Nullable Program[] starts = new Program[2 * KINDS];

    private volatile @Nullable RuleDefinition linked;
    private volatile @Nullable GrammarFeatures features;
    private final @Nullable GrammarTokens[] tokens = new GrammarTokens[KINDS];
    private volatile @Nullable ProgramCache searching;
    private volatile @Nullable ProgramCache advancing;

    public ProgramCache(Node node) {
        this.node = node;
    }

    @Override
    public Node node() {
        return node;
    }

    public Program start(InputKind kind, boolean valued) {
        int index = kind.ordinal() + (valued ? KINDS : 0);
        Program program = starts[index];
        if (program == null) {
            RuleProperties.checkKeeps(linked());
            program = program(Mode.start(kind, valued), Omitted.NOTHING);
            starts[index] = program;
        }
        return program;
    }

    @Override
    public Program program(Mode mode, Omitted omitted) {
        Object key = omitted == Omitted.NOTHING ? mode : List.of(mode, omitted);
        Program known = byMode.get(key);
        if (known != null) {
            return known;
        }
        RuleDefinition start = linked();
        Program made = new Program(this, Plan.optimised(start, mode, omitted), RuleProperties.of(start.body));
        return Objects.requireNonNullElse(byMode.putIfAbsent(key, made), made);
    }

    /** Returns the rule that matches through the next match of this one, and notes where that starts. */
    ProgramCache searching() {
        ProgramCache known = searching;
        if (known == null) {
            EffectFunction noteStart = (state, start, end, value) -> {
                state.found = start;
                return end;
            };
            known = new ProgramCache(
                    new Node.Search(new Node.Effect(node, "find", EffectKind.CONTROL, false, noteStart), true));
            searching = known;
        }
        return known;
    }

    /** Returns this rule, failing where it uses none of the input, since matching it again would never end. */
    ProgramCache advancing() {
        ProgramCache known = advancing;
        if (known == null) {
            EffectFunction check = (state, start, end, value) -> end - state.input.growth() > start ? end : -1;
            known = new ProgramCache(new Node.Effect(node, "advance", EffectKind.CONTROL, false, check));
            advancing = known;
        }
        return known;
    }

    public GrammarFeatures features() {
        GrammarFeatures known = features;
        if (known == null) {
            known = new GrammarFeatures(linked());
            features = known;
        }
        return known;
    }

    synchronized GrammarTokens tokens(InputKind kind) {
        GrammarTokens known = tokens[kind.ordinal()];
        if (known == null) {
            known = new GrammarTokens(linked(), kind);
            tokens[kind.ordinal()] = known;
        }
        return known;
    }

    RuleDefinition linked() {
        RuleDefinition definition = linked;
        if (definition == null) {
            definition = Linker.link(node);
            linked = definition;
        }
        return definition;
    }
}
