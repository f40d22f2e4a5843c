package dev.thru.cli.parse;

import dev.thru.Input;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Prompt;
import dev.thru.cli.common.Subcommand;
import dev.thru.io.EncodingException;
import dev.thru.io.PlainText;
import dev.thru.io.TextFile;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import dev.thru.value.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file that {@code thru parse} matches, in the form that the rules see.
 *
 * @param text the file decoded, unless it is matched as bytes
 * @param length in characters or bytes
 */
record ParseInput(String name, Object content, @Nullable TextFile text, Input input, int length) {
    enum Kind {
        TEXT,
        BYTES,
        BLOCK
    }

    static ParseInput read(String name, Kind kind, Subcommand command) throws IOException {
        if (kind == Kind.BYTES) {
            byte[] bytes = command.files.readBytes(name);
            return new ParseInput(name, bytes, null, command.input(Input.of(bytes), name), bytes.length);
        }
        TextFile file = command.files.readText(name);
        String text = file.text();
        Input input = command.input(Input.of(text), name);
        if (kind == Kind.TEXT) {
            return new ParseInput(name, text, file, input, text.length());
        }
        Block values = Notation.load(input);
        return new ParseInput(name, values, file, command.input(Input.of(values), name), text.length());
    }

    void printEdited(Object edited, long limit, Console console) throws IOException {
        if (edited instanceof byte[] bytes) {
            console.write(bytes);
        } else {
            String result = asText(edited, limit);
            console.out().write(Console.isTerminal(1) || Prompt.isAtTerminal() ? PlainText.visible(result) : result);
        }
    }

    /** A file that the rules left as it was is not written. */
    void writeBack(Object edited, long limit, FileAccess files) throws IOException {
        if (Values.equal(edited, content, true)) {
            return;
        }
        if (text != null && content instanceof Block values && hasMoreThanValues(text.text(), values)) {
            throw new Failures.Exit(
                    Failures.BAD_INPUT,
                    name + ": not written, as its comments or preface would be lost; use --edit, or match it as text");
        }
        try {
            files.write(Path.of(name), text == null ? (byte[]) edited : text.encode(asText(edited, limit)));
        } catch (EncodingException e) {
            throw new Failures.Exit(Failures.BAD_INPUT, name + ": not written: " + e.reason());
        }
    }

    private static boolean hasMoreThanValues(String source, Block values) {
        int first = values.isEmpty() ? source.length() : values.start(0);
        return !source.substring(0, first).isBlank()
                || !Notation.comments(Input.of(source)).isEmpty();
    }

    private static String asText(Object edited, long limit) {
        if (!(edited instanceof List<?> values)) {
            return edited.toString();
        }
        // This throws if an inserted block repeats its parts beyond the limit.
        Notation.mold(values, limit);
        return Notation.moldAll(values) + "\n";
    }
}
