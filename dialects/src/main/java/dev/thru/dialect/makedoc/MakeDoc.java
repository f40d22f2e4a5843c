package dev.thru.dialect.makedoc;

import dev.thru.Input;
import dev.thru.Parser;
import dev.thru.dialect.internal.makedoc.scan.DocumentLoader;
import dev.thru.dialect.internal.makedoc.scan.DocumentOptions;
import dev.thru.dialect.internal.makedoc.scan.Flavour;
import dev.thru.dialect.secure.Guard;
import dev.thru.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * Scans MakeDoc text into a {@link Document}. It is immutable, and nothing carries over from one document to the next.
 *
 * <pre>{@code
 * Document document = MakeDoc.STANDARD.scan("Notes\n\n===First\n\nSome <b>text</b>.");
 * String page = Emitter.HTML.emit(document);
 * }</pre>
 */
public final class MakeDoc {
    /** MakeDoc 2, with MakeDoc 1's commands. */
    public static final MakeDoc STANDARD = new MakeDoc(new Flavour(false, List.of()), false, -1, input -> input);

    /** Make-Doc-Pro. */
    public static final MakeDoc PRO = new MakeDoc(new Flavour(true, List.of()), false, -1, input -> input);

    /** Gives the text of a file that a document includes. It is for this to refuse a file that is out of bounds. */
    @FunctionalInterface
    public interface Includes {
        String read(Path file) throws IOException;
    }

    private final Flavour syntax;
    private final boolean trusted;
    private final long maxIncluded;
    private final UnaryOperator<Input> limits;

    private MakeDoc(Flavour syntax, boolean trusted, long maxIncluded, UnaryOperator<Input> limits) {
        this.syntax = syntax;
        this.trusted = trusted;
        this.maxIncluded = maxIncluded;
        this.limits = limits;
    }

    /** Returns {@link #PRO} for a name that ends in {@code .mdp}, and otherwise {@link #STANDARD}. */
    public static MakeDoc forFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".mdp") ? PRO : STANDARD;
    }

    /**
     * Adds a command, which is tried in column 1 before those that are there already. It sees text with spaces for tabs,
     * and a line feed at the end of every line.
     *
     * <pre>{@code
     * MakeDoc todo = MakeDoc.STANDARD.with(literal("=todo ").then(copy(to("\n"))).map(text -> new Element.Custom("todo", text)));
     * }</pre>
     */
    public MakeDoc with(Parser<? extends Element> command) {
        return new MakeDoc(syntax.with(command), trusted, maxIncluded, limits);
    }

    /** Passes the HTML in documents as it is, scripts included. */
    public MakeDoc trusted() {
        return new MakeDoc(syntax, true, maxIncluded, limits);
    }

    /** Sets the most characters that includes may bring in. The default is a million, plus 64 times the files' sizes. */
    public MakeDoc maxIncluded(long characters) {
        if (characters < 0) {
            throw new IllegalArgumentException("a limit of " + characters + " is negative");
        }
        return new MakeDoc(syntax, trusted, characters, limits);
    }

    /** Chooses the engine and the limits of the scanner: {@code withLimits(input -> input.maxSteps(1_000_000))}. */
    public MakeDoc withLimits(UnaryOperator<Input> settings) {
        return new MakeDoc(syntax, trusted, maxIncluded, settings);
    }

    /** Scans a text that is in no file. An {@code =include} in it reads nothing, and gets a warning. */
    public Document scan(String text) {
        return scan(text, Path.of(""), file -> {
            throw new FileSystemException(file.toString(), null, "a text that is in no file can include none");
        });
    }

    /**
     * Scans the text of a file. Warnings use the file's name, and includes are relative to it.
     *
     * @throws DocumentException if an include is refused, is a cycle, or brings in too much
     */
    public Document scan(String text, Path file, Includes includes) {
        DocumentLoader loader =
                new DocumentLoader(content -> syntax.grammar().parse(limits.apply(content)), includes, maxIncluded);
        loader.load(text, file);
        return new Document(
                loader.entries(), loader.warnings(), new DocumentOptions(loader.entries()), syntax.pro(), trusted);
    }

    /** Reads and scans a file, however it was saved. It may include only files in its own folder or below. */
    public Document read(Path file) throws IOException {
        Guard guard = Guard.within(file.toAbsolutePath().resolveSibling("."));
        return scan(TextFile.decode(Files.readAllBytes(file)).text(), file, included -> text(included, guard));
    }

    /** Reads and scans a file. The guard decides on it and on all that it includes. */
    public Document read(Path file, Guard guard) throws IOException {
        return scan(text(file, guard), file, included -> text(included, guard));
    }

    private static String text(Path file, Guard guard) throws IOException {
        try (InputStream in = guard.newInputStream(file)) {
            return TextFile.decode(in.readAllBytes()).text();
        }
    }
}
