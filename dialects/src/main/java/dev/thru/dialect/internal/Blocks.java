package dev.thru.dialect.internal;

import dev.thru.Input;
import dev.thru.notation.Notation;
import java.util.List;

/** What the block dialects share. */
public final class Blocks {
    private Blocks() {}

    /** Loads a block that is written with or without its outer brackets. */
    public static List<?> load(Input text) {
        List<?> values = Notation.load(text);
        return values.size() == 1 && values.get(0) instanceof List<?> block ? block : values;
    }
}
