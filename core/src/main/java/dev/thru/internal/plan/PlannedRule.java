package dev.thru.internal.plan;

import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.RootRule;

/** What every {@link RootRule} is to the engines, which must run one that is chosen while parsing. */
public interface PlannedRule extends RootRule {
    /** Returns the plan for a mode, making it on first use. */
    ExecutablePlan program(Mode mode, Omitted omitted);
}
