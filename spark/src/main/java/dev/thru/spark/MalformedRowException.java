package dev.thru.spark;

import dev.thru.Location;
import dev.thru.ThruException;
import org.jspecify.annotations.Nullable;

/**
 * A row did not match, or did not fit the schema, in {@code FAILFAST} mode. Its location is within the row's value.
 *
 * @since 0.2.0
 */
public final class MalformedRowException extends ThruException {
    private static final long serialVersionUID = 1;

    public MalformedRowException(String reason, @Nullable Location location, @Nullable Throwable cause) {
        super(reason, location, cause);
    }
}
