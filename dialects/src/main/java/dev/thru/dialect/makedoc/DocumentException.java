package dev.thru.dialect.makedoc;

import dev.thru.Location;
import dev.thru.ThruException;
import org.jspecify.annotations.Nullable;

/** An {@code =include} was refused, goes round in a cycle, or brings in too much. */
public final class DocumentException extends ThruException {
    private static final long serialVersionUID = 1;

    /** Makes one with the place of the {@code =include}.
     *
     * @since 0.2.0 */
    public DocumentException(String reason, Location location, @Nullable Throwable cause) {
        super(reason, location, cause);
    }
}
