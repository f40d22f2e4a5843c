package dev.thru.cli.parse;

import dev.thru.Input;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.InputForm;
import dev.thru.cli.common.Subcommand;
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

    static ParseInput read(String name, InputForm kind, Subcommand command) throws IOException {
        if (kind == InputForm.BYTES) {
            byte[] bytes = command.files.readBytes(name);
            return new ParseInput(name, bytes, null, command.input(Input.of(bytes), name), bytes.length);
        }
        TextFile file = command.files.readText(name);
        String text = file.text();
        Input input = command.input(Input.of(text), name);
        if (kind == InputForm.TEXT) {
            return new ParseInput(name, text, file, input, text.length());
        }
        Block values = Notation.load(input);
        return new ParseInput(name, values, file, command.input(Input.of(values), name), text.length());
    }

    /** Prints the edited input, shows what has changed in it, or writes it back. */
    void deliver(Object edited, long limit, EditOptions options, Subcommand command) throws IOException {
        Console console = command.console();
        if (options.writesBack()) {
            writeBack(edited, limit, command.files);
        } else if (options.preview) {
            Preview preview = new Preview(name, console);
            if (text != null && content instanceof String) {
                preview.add(text.rawText(), text.withLineEnds(asText(edited, limit)));
            } else {
                preview.add(asText(content, Long.MAX_VALUE), asText(edited, limit));
            }
        } else if (text == null) {
            console.write((byte[]) edited);
        } else {
            EditedFile.print(text, text.withLineEnds(asText(edited, limit)), name, console);
        }
    }

    /** A file that the rules left as it was is not written. */
    private void writeBack(Object edited, long limit, FileAccess files) throws IOException {
        if (Values.equal(edited, content, true)) {
            return;
        }
        if (text != null && content instanceof Block values && hasMoreThanValues(text.text(), values)) {
            throw new Failures.Exit(
                    Failures.BAD_INPUT,
                    name + ": not written, as its comments or preface would be lost; use --edit, or match it as text");
        }
        files.write(
                Path.of(name),
                text == null
                        ? (byte[]) edited
                        : EditedFile.encoded(text, text.withLineEnds(asText(edited, limit)), name));
    }

    private static boolean hasMoreThanValues(String source, Block values) {
        int first = values.isEmpty() ? source.length() : values.start(0);
        return !source.substring(0, first).isBlank()
                || !Notation.comments(Input.of(source)).isEmpty();
    }

    private static String asText(Object edited, long limit) {
        if (!(edited instanceof List<?> values)) {
            return Job.unitsOf(edited);
        }
        // This throws if an inserted block repeats its parts beyond the limit.
        Notation.mold(values, limit);
        return Notation.moldAll(values) + "\n";
    }
}
