package dev.thru;

import dev.thru.internal.input.MessageText;
import java.util.Objects;

/** User code threw its cause while the input was at its location. */
public final class ActionException extends ThruException {
    private static final long serialVersionUID = 1;

    public ActionException(Location location, Throwable cause) {
        super(MessageText.visible(reasonOf(cause)), location, cause);
    }

    private static String reasonOf(Throwable cause) {
        if (cause instanceof ThruException inner) {
            return inner.reason()
                    + inner.location().map(place -> " (at " + place + ")").orElse("");
        }
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
}
