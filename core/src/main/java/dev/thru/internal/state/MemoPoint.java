package dev.thru.internal.state;

/**
 * A procedure whose results a match remembers. Compare points by identity.
 *
 * @param id differs from that of every point for another rule or mode
 * @param index its number in its own plan
 * @param rule how a message names it
 * @param cuts whether it may fail for good
 * @param stops whether it may stop a loop around it
 * @param endsTokens whether it skips gaps, and so moves the end of the last token
 */
public record MemoPoint(
        int id, int index, String rule, Policy policy, boolean cuts, boolean stops, boolean endsTokens) {

    /** Which results are remembered. */
    public enum Policy {
        /** Those that took much work and ran no side effect; once the match has taken very many steps, as {@link #RECENT}. */
        COSTLY,
        /** Those, and for a while the cheap ones too. */
        RECENT,
        /** Those that took a little work. For a block, and for a rule that chooses rules, which is dearer than its steps. */
        EAGER,
        /** As {@link #COSTLY}, but only once the match has taken very many steps. For rules that seldom do without side effects. */
        DORMANT,
        /** All, side effects or not, as the user asked. */
        ALL
    }
}
