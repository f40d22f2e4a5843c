package dev.thru.internal.plan;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleLocation;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A definition lowered for one mode. It changes only while its plan is being made. */
public final class Procedure {
    private static final AtomicInteger MEMO_POINTS_CREATED = new AtomicInteger();
    private static final int MOST_MODES = 64;

    public final RuleLocation place;
    public final Mode mode;
    private final boolean nests;

    public Step body = Step.FAIL;

    /** The {@link RuleProperties} of the rule that it was lowered from. */
    public int ruleProperties;

    /** Whether its result depends on the round that a left-recursive rule around it is in. */
    public boolean usesOuterSeed;

    public boolean isGap;

    /** Whether it is part of a replay, which builds no values whatever its mode. */
    public boolean valueless;

    /** Whether it was lowered from a definition, and so is in the observed plan too. */
    public boolean isDefined;

    public Node.@Nullable Lazy reference;

    public @Nullable MemoPoint memo;

    public FirstSet first = FirstSet.NOTHING;
    public int stepProperties;

    public Procedure(RuleLocation place, Mode mode, boolean nests) {
        this.place = place;
        this.mode = mode;
        this.nests = nests;
    }

    public String name() {
        return Objects.requireNonNullElse(place.rule(), "rule");
    }

    public InputKind kind() {
        return mode.kind();
    }

    public boolean valued() {
        return mode.valued() && !valueless;
    }

    public boolean tracksTokens() {
        return mode.tracksTokens();
    }

    /** Whether entering it counts towards the limit on nesting. */
    public boolean nests() {
        return nests;
    }

    public MemoPoint newMemoPoint(int index, MemoPoint.Policy policy) {
        return new MemoPoint(
                newMemoId(),
                index,
                place.describe(),
                policy,
                (ruleProperties & RuleProperties.CUTS) != 0,
                (ruleProperties & RuleProperties.BREAKS) != 0,
                mode.gap() != null);
    }

    /** A rule that comes back to itself by way of flatMap is in a new plan each time, and must be known again there. */
    private int newMemoId() {
        int id = MEMO_POINTS_CREATED.incrementAndGet();
        if (reference == null || (stepProperties & StepProperties.CHOOSES) == 0) {
            return id;
        } else if (reference.memoIds.size() > MOST_MODES) {
            reference.memoIds.clear();
        }
        return Objects.requireNonNullElse(reference.memoIds.putIfAbsent(mode, id), id);
    }
}
