package dev.thru.cli.parse;

import dev.thru.Match;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.GrammarOptions;
import dev.thru.cli.common.Grammars;
import dev.thru.cli.common.InputForm;
import dev.thru.cli.common.Subcommand;
import dev.thru.text.Grammar;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "parse",
        description = "Match files with PARSE rules, and print what they collect or capture.",
        customSynopsis = {"thru parse [OPTION...] GRAMMAR [FILE...]", "       thru parse [OPTION...] -e RULE [FILE...]"
        },
        footer = {
            "",
            "Examples:",
            "  thru parse -e 'thru <title> copy title to </title> to end' page.html",
            "  thru parse --find --places --to text -e '\"TODO\" to lf' src",
            "  thru parse --find -e 'change \"colour\" \"color\"' --in-place notes.txt",
            "  thru parse --lines --to tsv -e 'copy host to space to end' access.log"
        })
final class ParseCommand extends Subcommand {
    @Mixin
    private final GrammarOptions given = new GrammarOptions();

    @Option(names = "--rule", paramLabel = "NAME", description = "The rule to start with (default: the first).")
    private @Nullable String ruleName;

    @Option(names = "--case", description = "Heed case.")
    private boolean matchCase;

    @Option(names = "--as", paramLabel = "KIND", description = "Read input as text (the default), bytes or block.")
    private InputForm kind = InputForm.TEXT;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "Print as json (the default), block, tsv, csv or text.")
    private ResultPrinter.Format format = ResultPrinter.Format.JSON;

    @Option(names = "--header", description = "Start TSV or CSV with the names of the variables.")
    private boolean header;

    @Option(names = "--places", description = "Add the file, line and column to each result.")
    private boolean places;

    @Mixin
    private final EditOptions edits = new EditOptions();

    @Option(names = "--each", description = "Stream one match after another, and print each on a line.")
    private boolean each;

    @Option(names = "--lines", description = "Stream the input, and match each line by itself.")
    private boolean lines;

    @Option(names = "--skip-unmatched", description = "With --lines, pass over the lines that do not match.")
    private boolean skipUnmatched;

    @Option(names = "--find", description = "Stream every match, passing over what lies between them.")
    private boolean find;

    @Option(names = "--repair", description = "Report every mistake with its fix, and go on to print the result.")
    private boolean repair;

    @Mixin
    private final DebugOptions tools = new DebugOptions();

    @Parameters(
            paramLabel = "FILE",
            description = "The grammar, unless -e is given; then files or folders: - or none for standard input.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> names = inputNames();
        checkOptions();
        Grammar loaded =
                given.isGiven() ? given.load(files, console()) : Grammars.fromFile(arguments.get(0), files, console());
        Grammar grammar = matchCase ? loaded.matchCase() : loaded;
        ResultPrinter results = new ResultPrinter(grammar, format, places, each || lines || find);
        Job job = new Job(
                this, ruleName == null ? grammar.start() : grammar.rule(ruleName), kind, edits, tools, repair, results);
        InputChecks checks = new InputChecks(edits.writesBack(), each || lines || find);
        RecordMode records = new RecordMode(job, find);
        if (header) {
            results.printHeader(console());
        }
        int status = forEachFileBelow(
                names,
                job.isText(),
                checks.around(name -> lines
                        ? new LineMode(job, name, skipUnmatched).run()
                        : each || find ? records.run(name) : matchWhole(job, name)));
        tools.finish(console());
        // As with grep, finding nothing is a failure.
        return find && !edits.isAny() && !records.foundAny ? Math.max(status, Failures.BAD_INPUT) : status;
    }

    private void checkOptions() {
        if (Stream.of(each, lines, find).filter(chosen -> chosen).count() > 1) {
            throw usageError("give only one of --each, --lines and --find");
        } else if (edits.isAny() && (each || tools.tree || places || header)) {
            throw usageError("--edit, --in-place and --preview cannot go with --each, --tree, --places or --header");
        } else if (kind == InputForm.BLOCK && (lines || (find && edits.isAny()))) {
            throw usageError(
                    lines
                            ? "a block has no lines; use --each"
                            : "a block is edited as a whole; use any [... | skip] in place of --find");
        } else if (repair && (each || find || edits.writesBack())) {
            throw usageError("--repair cannot go with --each, --find or --in-place");
        } else if (skipUnmatched && !lines) {
            throw usageError("--skip-unmatched needs --lines");
        } else if (header && format != ResultPrinter.Format.TSV && format != ResultPrinter.Format.CSV) {
            throw usageError("--header needs --to tsv or --to csv");
        }
    }

    private List<String> inputNames() {
        if (!given.isGiven() && arguments.isEmpty()) {
            throw usageError("name a grammar file, or give a rule with -e");
        }
        List<String> names = arguments.subList(given.isGiven() ? 0 : 1, arguments.size());
        boolean readsStandardInput = names.isEmpty() || names.contains(FileAccess.STANDARD_INPUT);
        if (edits.writesBack() && readsStandardInput) {
            throw usageError("--in-place needs files; --edit prints the edited standard input");
        } else if (readsStandardInput
                && (given.isGiven()
                        ? given.readsStandardInput()
                        : arguments.get(0).equals(FileAccess.STANDARD_INPUT))) {
            throw usageError("the grammar and the input cannot both be standard input");
        }
        return names;
    }

    private int matchWhole(Job job, String name) throws IOException {
        ParseInput subject = ParseInput.read(name, kind, this);
        Match match = job.rule.match(job.prepared(subject.input(), console()));
        int status = job.report(match, console());
        if (edits.isAny()) {
            subject.deliver(match.edited(), engineOptions.outputLimit(subject.length()), edits, this);
        } else {
            job.print(match, subject.length(), console());
        }
        return status;
    }

    private static Failures.Exit usageError(String reason) {
        return new Failures.Exit(Failures.USAGE_ERROR, "thru parse: " + reason);
    }
}
