package dev.thru.cli.makedoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Prompt;
import dev.thru.cli.common.Subcommand;
import dev.thru.cli.pdf.PdfWriter;
import dev.thru.dialect.makedoc.Document;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Emitter;
import dev.thru.dialect.makedoc.MakeDoc;
import dev.thru.dialect.makedoc.PageTemplate;
import dev.thru.dialect.makedoc.Warning;
import dev.thru.dialect.secure.Access;
import dev.thru.dialect.secure.Guard;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "makedoc",
        description = "Turn MakeDoc documents into HTML, Markdown, text or PDF.",
        footer = {"", "Examples:", "  thru makedoc guide.txt -o guide.html", "  thru makedoc --to pdf *.txt -o pdfs"})
final class MakedocCommand extends Subcommand {
    private enum Flavor {
        STANDARD,
        PRO
    }

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = PageFormat.NAMES + " (default: by the ending of -o, or html).")
    private @Nullable PageFormat to;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "A file or, for several, a folder.")
    private @Nullable String output;

    @Option(names = "--fragment", description = "Write only the HTML body, unstyled.")
    private boolean fragment;

    @Option(names = "--flavor", paramLabel = "NAME", description = "standard or pro (default: pro for .mdp files).")
    private @Nullable Flavor flavor;

    @Option(names = "--trusted", description = "Pass the documents' HTML as it is, scripts included.")
    private boolean trusted;

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "An HTML page with $title, $date and $content in it.")
    private @Nullable String template;

    @Option(names = "--watch", description = "Make a document again whenever it, or a file that it uses, changes.")
    private boolean watch;

    @Option(
            names = "--max-included",
            paramLabel = "N",
            description = "Most characters for includes to bring in (default: grows with the input).")
    private @Nullable Long maxIncluded;

    @Parameters(paramLabel = "FILE", description = "Documents; - or none for standard input.")
    private List<String> names = new ArrayList<>();

    private final OutputPaths outputs = new OutputPaths();
    private final FileWatcher watcher = new FileWatcher();

    @Override
    public Integer call() throws IOException {
        if ("-".equals(output)) {
            output = null;
        }
        checkCall();
        names.stream()
                .filter(name -> !name.equals(FileAccess.STANDARD_INPUT))
                .map(Path::of)
                .forEach(outputs::protect);
        if (output != null && writesToFolder()) {
            files.createFolders(Path.of(output));
        }
        int status = forEachFile(names, this::make);
        try {
            while (watch && status != Failures.QUIT) {
                console().flush();
                console().report("Watching for changes; Ctrl-C stops.");
                status = forEachFile(watcher.awaitChanges(), this::make);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    private void checkCall() {
        require(
                format() == PageFormat.HTML || (!fragment && template == null),
                "--fragment and --template are for HTML");
        require(!fragment || template == null, "a fragment has no template");
        require(format() != PageFormat.PDF || output != null || names.size() < 2, "several PDFs need a folder: add -o");
        require(
                format() != PageFormat.PDF || output != null || !Prompt.isAtTerminal(),
                "a PDF is not for a terminal: add -o");
        require(!watch || (!names.isEmpty() && !names.contains(FileAccess.STANDARD_INPUT)), "--watch needs files");
        require(maxIncluded == null || maxIncluded >= 0, "--max-included is negative");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Failures.Exit(Failures.USAGE_ERROR, "thru makedoc: " + otherwise);
        }
    }

    private PageFormat format() {
        if (to != null) {
            return to;
        }
        boolean named = output != null && !writesToFolder() && !fragment && template == null;
        return named ? PageFormat.byEnding(String.valueOf(output)).orElse(PageFormat.HTML) : PageFormat.HTML;
    }

    private boolean writesToFolder() {
        return output != null && (names.size() > 1 || output.endsWith("/") || Files.isDirectory(Path.of(output)));
    }

    private int make(String name) throws IOException {
        Path file = Path.of(name);
        watcher.forget(name);
        watcher.note(name, file);
        DocumentFiles used = new DocumentFiles(files, file, path -> use(name, path));
        String text = files.readText(name).text();
        Document document = scanner(name).scan(text, Path.of(FileAccess.shown(name)), used::text);
        document.warnings().forEach(warning -> console().report(warning.toString()));

        Emitter emitter = fragment
                ? Emitter.FRAGMENT
                : format() == PageFormat.HTML ? page(name, document, used) : format().emitter();
        if (output == null) {
            document.entries().stream()
                    .filter(entry -> entry.element() instanceof Element.File && !format().isExchangeForm())
                    .forEach(entry -> warn(entry, "=file needs -o; what follows stays in this output"));
            console().write(render(document, emitter, name, used));
        } else {
            Path target = writesToFolder() ? Path.of(output, format().rename(stem(name))) : Path.of(output);
            write(
                    format().isExchangeForm() ? List.of(document) : document.parts(),
                    target,
                    name,
                    part -> render(part, emitter, name, used));
        }
        return Failures.SUCCESS;
    }

    private static String stem(String name) {
        return name.equals(FileAccess.STANDARD_INPUT)
                ? "stdin"
                : String.valueOf(Path.of(name).getFileName());
    }

    private void use(String document, Path file) {
        watcher.note(document, file);
        outputs.protect(file);
    }

    private MakeDoc scanner(String name) {
        MakeDoc scanner =
                flavor == null ? MakeDoc.forFile(name) : flavor == Flavor.PRO ? MakeDoc.PRO : MakeDoc.STANDARD;
        scanner = maxIncluded == null ? scanner : scanner.maxIncluded(maxIncluded);
        return (trusted ? scanner.trusted() : scanner).withLimits(engineOptions::applyTo);
    }

    private Emitter page(String name, Document document, DocumentFiles used) throws IOException {
        if (template != null) {
            use(name, Path.of(template));
            return PageTemplate.trusted(files.readText(template).text(), today());
        }
        Document.Entry entry = document.template().orElse(null);
        if (entry == null || !(entry.element() instanceof Element.Template named)) {
            return Emitter.HTML;
        }
        try {
            String html = used.text(Path.of(entry.source()).resolveSibling(named.file()));
            PageTemplate page = trusted ? PageTemplate.trusted(html, today()) : PageTemplate.untrusted(html, today());
            if (page.isCensored()) {
                warn(
                        entry,
                        "scripts and other active parts of " + named.file() + " are left out; --trusted keeps them");
            }
            return page;
        } catch (IOException | InvalidPathException e) {
            warn(entry, "cannot read the template " + named.file() + ", so the usual page is written");
            return Emitter.HTML;
        } catch (RefusedException e) {
            throw refused(entry, e);
        }
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    private byte[] render(Document document, Emitter emitter, String name, DocumentFiles used) throws IOException {
        if (format() != PageFormat.PDF) {
            return emitter.emit(document).getBytes(UTF_8);
        }
        return PdfWriter.write(
                document, used::picture, message -> console().report(FileAccess.shown(name) + ": warning: " + message));
    }

    private interface Renderer {
        byte[] render(Document part) throws IOException;
    }

    /** Writes nothing unless every part can be made and has a place. */
    private void write(List<Document> parts, Path first, String name, Renderer renderer) throws IOException {
        Path folder = first.resolveSibling("");
        Guard guard = files.guardWithin(folder);
        Map<Path, byte[]> further = new LinkedHashMap<>();
        outputs.release(name);
        byte[] main = renderer.render(parts.get(0));
        for (Document part : parts.subList(1, parts.size())) {
            Document.Entry entry = part.entries().get(0);
            Path target = partFile(folder, entry, guard);
            further.put(target, renderer.render(part));
            outputs.claim(target, name);
        }
        outputs.claim(first, name);
        files.write(first, main);
        for (Map.Entry<Path, byte[]> part : further.entrySet()) {
            guard.createDirectories(part.getKey().toAbsolutePath().resolveSibling("."));
            files.write(part.getKey(), part.getValue(), guard);
        }
    }

    private Path partFile(Path folder, Document.Entry entry, Guard guard) {
        String name = ((Element.File) entry.element()).name();
        PageFormat named = PageFormat.byEnding(name).orElse(null);
        try {
            Path file = folder.resolve(
                    named == format() ? name : named == null ? name + format().ending : format().rename(name));
            // An "ask" is left to the write, so that nobody is asked twice.
            if (guard.decide(Access.WRITE, file).level() != Level.ASK) {
                guard.check(Access.WRITE, file);
            }
            return file;
        } catch (RefusedException e) {
            throw refused(entry, e);
        } catch (InvalidPathException e) {
            throw new Failures.Exit(Failures.BAD_INPUT, entry.source() + ":" + entry.line() + ": not a file's name");
        }
    }

    private static Failures.Exit refused(Document.Entry entry, RefusedException e) {
        return new Failures.Exit(
                e.quits() ? Failures.QUIT : Failures.BAD_INPUT,
                entry.source() + ":" + entry.line() + ": " + e.reason());
    }

    private void warn(Document.Entry entry, String message) {
        console().report(new Warning(entry.source(), entry.line(), message).toString());
    }
}
