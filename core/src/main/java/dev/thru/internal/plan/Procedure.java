package dev.thru.internal.plan;

import dev.thru.internal.input.Kind;
import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A definition lowered for one mode. It changes only while its plan is being made. */
public final class Procedure {
    final Place place;
    final Mode mode;
    private final boolean nests;

    Step body = Step.FAIL;

    /** The {@link Facts} of the rule that it was lowered from. */
    int facts;

    /** Whether its result depends on the round that a left-recursive rule around it is in. */
    boolean usesOuterSeed;

    boolean isGap;

    /** Whether it was lowered from a definition, and so is in the observed plan too. */
    boolean isDefined;

    Node.@Nullable Lazy reference;

    @Nullable
    MemoPoint memo;

    First first = First.NOTHING;
    int traits;

    Procedure(Place place, Mode mode, boolean nests) {
        this.place = place;
        this.mode = mode;
        this.nests = nests;
    }

    public String name() {
        return Objects.requireNonNullElse(place.rule(), "rule");
    }

    public Kind kind() {
        return mode.kind();
    }

    public boolean valued() {
        return mode.valued();
    }

    public boolean tracksTokens() {
        return mode.tracksTokens();
    }

    /** Whether entering it counts towards the limit on nesting. */
    public boolean nests() {
        return nests;
    }

    public @Nullable MemoPoint memo() {
        return memo;
    }

    public Step body() {
        return body;
    }
}
