package dev.thru.cli.validate;

import dev.thru.Input;
import dev.thru.ParseException;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Subcommand;
import dev.thru.dialect.json.JsonView;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.dialect.validate.DateOrder;
import dev.thru.dialect.validate.DecimalMark;
import dev.thru.dialect.validate.RecordFormat;
import dev.thru.dialect.validate.RecordReport;
import dev.thru.dialect.validate.RecordReport.Row;
import dev.thru.dialect.validate.Result;
import dev.thru.dialect.validate.Spec;
import java.io.File;
import java.io.IOException;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Validate JSON, CSV or Rebol data against a spec, and print the values or the failures as JSON.",
        footer = {
            "",
            "Example:",
            "  thru validate signup.spec form.json",
            "  thru validate --date-order day-first orders.spec orders.csv"
        })
final class ValidateCommand extends Subcommand {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for a date such as 05/06/2007 (default: it fails).")
    private DateOrder dateOrder = DateOrder.UNKNOWN;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "point or comma, for a number such as 1.250 (default: it fails where it is in doubt).")
    private DecimalMark decimalMark = DecimalMark.UNKNOWN;

    @Option(names = "--from", paramLabel = "FORMAT", description = "json, jsonl, csv or rebol (default: detected).")
    private @Nullable RecordFormat format;

    @Option(names = "--today", paramLabel = "DATE", description = "The date of the limit today, such as 2024-05-30.")
    private @Nullable String today;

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
        RecordReport report = validate(withOptions(spec()));
        report.warnings().forEach(console()::report);
        List<Row> invalid = report.invalidRows();
        // The values are bounded by the input that they came from.
        JsonWriter.INDENTED.write(
                JsonView.of(shown(report, invalid), Long.MAX_VALUE), console().out());
        console().println("");
        if (!report.single() && !invalid.isEmpty()) {
            console().flush();
            int all = report.rows().size();
            console()
                    .report(FileAccess.shown(dataName) + ": " + invalid.size() + " of " + all
                            + (all == 1 ? " record" : " records") + " failed");
        }
        return invalid.isEmpty() ? Failures.SUCCESS : Failures.BAD_INPUT;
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

    private Spec withOptions(Spec spec) {
        Spec set = spec.withDateOrder(dateOrder).withDecimalMark(decimalMark).withLimits(engineOptions::applyTo);
        return today == null ? set : set.withClock(clockAt(today));
    }

    private static Clock clockAt(String date) {
        try {
            return Clock.fixed(LocalDate.parse(date).atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw new Failures.Exit(
                    Failures.USAGE_ERROR, "thru validate: --today needs a date such as 2024-05-30, not " + date);
        }
    }

    private RecordReport validate(Spec spec) throws IOException {
        String text = files.readText(dataName).text();
        String name = FileAccess.shown(dataName);
        return format == null ? spec.validateAll(name, text) : spec.validateAll(name, text, format);
    }

    /** As for one record, so for many: all of the values, or all of the failures. */
    private static Object shown(RecordReport report, List<Row> invalid) {
        if (report.single()) {
            return valuesOrFailures(report.rows().get(0));
        }
        return invalid.isEmpty()
                ? report.rows().stream().map(ValidateCommand::valuesOrFailures).toList()
                : invalid.stream().map(ValidateCommand::failuresWithPlace).toList();
    }

    private static Map<String, ?> valuesOrFailures(Row row) {
        return row.result() instanceof Result.Valid valid ? valid.values() : ((Result.Invalid) row.result()).failures();
    }

    private static Map<String, Object> failuresWithPlace(Row row) {
        Map<String, Object> shown = new LinkedHashMap<>();
        shown.put("row", row.number());
        shown.put("line", row.line());
        shown.put("failures", valuesOrFailures(row));
        return shown;
    }
}
