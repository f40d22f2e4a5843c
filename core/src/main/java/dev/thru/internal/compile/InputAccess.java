package dev.thru.internal.compile;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import java.util.List;

/** What a generated method reads its input from. */
enum InputAccess {
    STRING(String.class),
    BYTES(byte[].class),
    LIST(List.class),
    BUFFER(InputBuffer.class);

    final Class<?> type;

    InputAccess(Class<?> type) {
        this.type = type;
    }

    static InputAccess of(InputKind kind, boolean direct) {
        return !direct ? BUFFER : kind == InputKind.TEXT ? STRING : kind == InputKind.BYTES ? BYTES : LIST;
    }
}
