package dev.thru.internal.expression;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.value.LazyValue;
import dev.thru.value.Series;
import dev.thru.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Text or bytes that are being appended to, in constant time each. It is a value like any other: it shares its buffer
 * with what it grew from, and reads only its own length of it.
 */
final class AppendBuffer extends LazyValue implements Series {
    private final InputKind kind;
    private final StringBuilder units;
    private final int length;
    private @Nullable Object value;

    private AppendBuffer(InputKind kind, StringBuilder units) {
        this.kind = kind;
        this.units = units;
        this.length = units.length();
    }

    /** Takes a string or bytes. */
    static AppendBuffer of(Object content) {
        InputKind kind = content instanceof byte[] ? InputKind.BYTES : InputKind.TEXT;
        return new AppendBuffer(kind, new StringBuilder(InputUnits.toUnitString(kind, content)));
    }

    AppendBuffer plus(@Nullable Object item, Scope scope) {
        String added = TextFunctions.joined(kind, item, scope);
        scope.produced(added.length());
        StringBuilder buffer = units.length() == length ? units : new StringBuilder().append(units, 0, length);
        return new AppendBuffer(kind, buffer.append(added));
    }

    @Override
    public Object value() {
        if (value == null) {
            String text = units.substring(0, length);
            value = kind == InputKind.TEXT ? text : text.getBytes(ISO_8859_1);
        }
        return value;
    }

    @Override
    public Object content() {
        return value();
    }

    @Override
    public AppendBuffer withContent(Object content) {
        return of(content);
    }

    @Override
    public String toString() {
        return Values.form(value());
    }
}
