package dev.thru.cli.play.run;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Location;
import dev.thru.ParseException;
import dev.thru.Span;
import dev.thru.notation.Notation;
import java.util.List;

/** The text of the input editor as the rules see it, with the way back from their places to the editor's. */
sealed interface EditorInput permits TextInput, HexInput, BlockInput {
    String NAME = "input";

    /**
     * One thing to match: all of the input, or a line.
     *
     * @param start its offset in all of the input
     */
    record Part(Input input, Object content, int start) {}

    /** Throws a {@link ParseException} if the text does not spell input of that kind. */
    static EditorInput of(String text, RunRequest.Mode mode) {
        return switch (mode) {
            case TEXT, LINES -> new TextInput(text, mode == RunRequest.Mode.LINES);
            case BYTES -> new HexInput(text);
            case BLOCK -> new BlockInput(Notation.load(Input.of(text).named(NAME)));
        };
    }

    List<Part> parts();

    TextRange of(Span span);

    /** Takes offsets as a {@link Location} counts them. */
    TextRange between(long start, long end);

    /** Returns the change to the editor's text that makes a fix. */
    Change of(Diagnostic.Fix fix);

    /** Text that takes the place of a range. */
    record Change(TextRange range, String text) {}
}
