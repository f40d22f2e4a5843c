package dev.thru.cli.validate;

import dev.thru.Input;
import dev.thru.ParseException;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.JsonView;
import dev.thru.cli.common.Subcommand;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.dialect.validate.DateOrder;
import dev.thru.dialect.validate.Result;
import dev.thru.dialect.validate.Spec;
import java.io.File;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Validate JSON or Rebol data against a spec, and print the values or the failures as JSON.",
        footer = {"", "Example:", "  thru validate signup.spec form.json"})
final class ValidateCommand extends Subcommand {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a date such as 05/06/2007 (default: it fails).")
    private DateOrder dateOrder = DateOrder.UNKNOWN;

    @Parameters(index = "0", paramLabel = "SPEC", description = "The spec's file, or the spec itself.")
    private String specName = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The data; - or none for standard input.")
    private String dataName = FileAccess.STANDARD_INPUT;

    @Override
    public Integer call() throws IOException {
        if (specName.equals(FileAccess.STANDARD_INPUT) && dataName.equals(specName)) {
            throw new Failures.Exit(Failures.USAGE_ERROR, "thru validate: only one of the two can be standard input");
        }
        Result result = validate(spec().withDateOrder(dateOrder).withLimits(engineOptions::applyTo));
        Object shown = result instanceof Result.Valid valid ? valid.values() : ((Result.Invalid) result).failures();
        // The values are bounded by the input that they came from.
        JsonWriter.INDENTED.write(JsonView.of(shown, Long.MAX_VALUE), console().out());
        console().println("");
        return result instanceof Result.Valid ? Failures.SUCCESS : Failures.BAD_INPUT;
    }

    private Spec spec() throws IOException {
        boolean inline = specName.contains(":") && specName.contains(" ") && !new File(specName).exists();
        try {
            return Spec.load(inline ? input(Input.of(specName), "<spec>") : textInput(specName));
        } catch (ParseException e) {
            // As for a bad grammar, so that a script can tell a wrong spec from invalid data.
            throw new Failures.Exit(Failures.USAGE_ERROR, String.valueOf(e.getMessage()));
        }
    }

    private Result validate(Spec spec) throws IOException {
        String text = files.readText(dataName).text();
        Input data = input(Input.of(text), dataName);
        boolean named = dataName.toLowerCase(Locale.ROOT).endsWith(".json");
        return named || text.stripLeading().startsWith("{")
                ? spec.validate(FormData.ofJson(data))
                : spec.validate(FormData.ofRebol(data, text));
    }
}
