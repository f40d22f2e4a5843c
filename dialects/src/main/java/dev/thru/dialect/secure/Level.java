package dev.thru.dialect.secure;

import java.util.Locale;

/** What a policy does about an access, from the loosest to the strictest. It prints as its word in the dialect. */
public enum Level {
    /** Lets it through. */
    ALLOW,
    /** Asks the guard's handler, every time, and refuses if there is none. */
    ASK,
    /** Refuses it with a {@link RefusedException}. */
    THROW,
    /** Tells the guard's handler to quit, and refuses it. */
    QUIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
