package dev.thru.expression;

import dev.thru.Location;
import dev.thru.ThruException;
import dev.thru.internal.input.MessageText;
import org.jspecify.annotations.Nullable;

/** An expression is wrong or has failed. Its location, if any, is in the expression's text. */
public final class ExpressionException extends ThruException {
    private static final long serialVersionUID = 1;

    public ExpressionException(String reason, @Nullable Location location, @Nullable Throwable cause) {
        super(MessageText.visible(reason), location, cause);
    }
}
