package dev.thru.cli.parse;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Match;
import dev.thru.Parsed;
import dev.thru.Rule;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Grammars;
import dev.thru.cli.common.Subcommand;
import dev.thru.cli.common.ValueFormat;
import dev.thru.dialect.json.JsonWriter;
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
            "  thru parse -e 'any [change \"colour\" \"color\" | skip]' --in-place notes.txt",
            "  thru parse --lines -e 'copy host to space to end' access.log"
        })
final class ParseCommand extends Subcommand {
    @Option(names = "-e", paramLabel = "RULE", description = "The rule itself, in place of a grammar file.")
    private @Nullable String expression;

    @Option(names = "--rule", paramLabel = "NAME", description = "The rule to start with (default: the first).")
    private @Nullable String ruleName;

    @Option(names = "--case", description = "Heed case.")
    private boolean matchCase;

    @Option(names = "--as", paramLabel = "KIND", description = "Read input as text (the default), bytes or block.")
    private ParseInput.Kind kind = ParseInput.Kind.TEXT;

    @Option(names = "--to", paramLabel = "FORMAT", description = "Print as json (the default) or block.")
    private ValueFormat format = ValueFormat.JSON;

    @Option(names = "--edit", description = "Print the input as the rules edited it.")
    private boolean edit;

    @Option(names = "--in-place", description = "Write the edited input back to each file that matches.")
    private boolean inPlace;

    @Option(names = "--each", description = "Stream one match after another, and print each on a line.")
    private boolean each;

    @Option(names = "--lines", description = "Stream the input, and match each line by itself.")
    private boolean lines;

    @Option(names = "--find", description = "Stream every match, passing over what lies between them.")
    private boolean find;

    @Option(names = "--repair", description = "Report every mistake with its fix, and go on to print the result.")
    private boolean repair;

    @Mixin
    private final DebugOptions tools = new DebugOptions();

    @Parameters(
            paramLabel = "FILE",
            description = "The grammar, unless -e is given; then the input: - or none for standard input.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<String> names = inputNames();
        RecordModes records = records();
        Grammar loaded = expression != null
                ? Grammars.fromRule(expression, console())
                : Grammars.fromFile(arguments.get(0), files, console());
        Grammar grammar = matchCase ? loaded.matchCase() : loaded;
        Rule start = ruleName == null ? grammar.start() : grammar.rule(ruleName);
        // A match that has a value got to its end, whatever its errors.
        Rule rule = repair ? start.as(true) : start;
        JsonWriter json = records == null ? JsonWriter.INDENTED : JsonWriter.COMPACT;
        ResultPrinter results = new ResultPrinter(grammar, format, json, console());
        int status = forEachFile(
                names,
                name -> records == null
                        ? matchWhole(rule, ParseInput.read(name, kind, this), results)
                        : records.run(rule, name, kind, this, this::prepared, match -> printRecord(match, results)));
        tools.finish(console());
        return status;
    }

    private @Nullable RecordModes records() {
        long ways = Stream.of(each, lines, find).filter(chosen -> chosen).count();
        if (ways > 1) {
            throw usageError("give only one of --each, --lines and --find");
        } else if ((edit || inPlace) && (ways > 0 || tools.tree)) {
            throw usageError("--edit and --in-place need a whole match, without --each, --lines, --find or --tree");
        } else if (lines && kind == ParseInput.Kind.BLOCK) {
            throw usageError("a block has no lines; use --each");
        } else if (repair && (each || find || inPlace)) {
            throw usageError("--repair cannot go with --each, --find or --in-place");
        }
        return each ? RecordModes.EACH : lines ? RecordModes.LINES : find ? RecordModes.FIND : null;
    }

    private Input prepared(Input input) {
        return tools.watch(repair ? input.repairing() : input, console());
    }

    /** Reports errors and warnings, and returns the exit status. It throws if the match has no result to print. */
    private int report(Match match) {
        if (!(repair
                && match instanceof Parsed<?> parsed
                && parsed.partialValue().isPresent())) {
            match.orThrow();
        }
        for (Diagnostic diagnostic : match.diagnostics()) {
            console().flush();
            console().report(diagnostic.toString());
        }
        return match.matched() ? Failures.SUCCESS : Failures.BAD_INPUT;
    }

    private int printRecord(Match match, ResultPrinter results) throws IOException {
        int status = report(match);
        long limit = engineOptions.outputLimit(match.span().end() - match.span().start());
        if (!tools.tree && results.capturesNothing(match)) {
            results.printValue(match.span().content(), limit);
        } else {
            print(match, limit, results);
        }
        return status;
    }

    private void print(Match match, long limit, ResultPrinter results) throws IOException {
        if (tools.tree) {
            DebugOptions.printTree(match, kind == ParseInput.Kind.BLOCK, console());
        } else {
            results.print(match, limit);
        }
    }

    private List<String> inputNames() {
        if (expression == null && arguments.isEmpty()) {
            throw usageError("name a grammar file, or give a rule with -e");
        }
        List<String> names = arguments.subList(expression == null ? 1 : 0, arguments.size());
        boolean readsStandardInput = names.isEmpty() || names.contains(FileAccess.STANDARD_INPUT);
        if (inPlace && readsStandardInput) {
            throw usageError("--in-place needs files; --edit prints the edited standard input");
        } else if (expression == null && readsStandardInput && arguments.get(0).equals(FileAccess.STANDARD_INPUT)) {
            throw usageError("the grammar and the input cannot both be standard input");
        }
        return names;
    }

    private int matchWhole(Rule rule, ParseInput subject, ResultPrinter results) throws IOException {
        Match match = rule.match(prepared(subject.input()));
        int status = report(match);
        long limit = engineOptions.outputLimit(subject.length());
        if (inPlace) {
            subject.writeBack(match.edited(), limit, files);
        } else if (edit) {
            subject.printEdited(match.edited(), limit, console());
        } else {
            print(match, limit, results);
        }
        return status;
    }

    private static Failures.Exit usageError(String reason) {
        return new Failures.Exit(Failures.USAGE_ERROR, "thru parse: " + reason);
    }
}
