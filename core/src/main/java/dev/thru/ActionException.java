package dev.thru;

import dev.thru.internal.input.MessageText;

/** User code threw its cause while the input was at its location. */
public final class ActionException extends ThruException {
    private static final long serialVersionUID = 1;

    public ActionException(Location location, Throwable cause) {
        super(MessageText.visible(reasonOf(cause, location)), location, cause);
    }

    private static String reasonOf(Throwable cause, Location location) {
        if (cause instanceof ThruException inner) {
            return inner.reason()
                    + inner.location()
                            .filter(place -> !place.equals(location))
                            .map(place -> " (at " + place + ")")
                            .orElse("");
        }
        return MessageText.reasonOf(cause);
    }
}
