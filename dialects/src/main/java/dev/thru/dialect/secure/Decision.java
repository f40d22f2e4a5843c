package dev.thru.dialect.secure;

import java.io.Serializable;

/**
 * What a policy says about one access, and why.
 *
 * @param target a real path, a URL or a {@link Resource}'s word; for a change of policy, {@code secure} and the new one
 * @param rule the pair that decided, such as {@code %out/ allow}, or else why the target could not be resolved
 */
public record Decision(Access access, String target, Level level, String rule) implements Serializable {

    /** Returns, say, {@code write /srv/out/a.txt: allow, by %out/ allow}. */
    @Override
    public String toString() {
        return access + " " + target + ": " + level + ", by " + rule;
    }
}
