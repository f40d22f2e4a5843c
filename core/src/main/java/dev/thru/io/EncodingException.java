package dev.thru.io;

import dev.thru.Location;
import dev.thru.ThruException;

/** Bytes are not valid in their encoding, or text cannot be written in it. */
public final class EncodingException extends ThruException {
    private static final long serialVersionUID = 1;

    /** Makes one with the place of the bytes or character.
     *
     * @since 0.2.0 */
    public EncodingException(String reason, Location location) {
        super(reason, location, null);
    }
}
