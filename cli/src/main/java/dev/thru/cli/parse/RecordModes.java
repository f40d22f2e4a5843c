package dev.thru.cli.parse;

import dev.thru.ActionException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Match;
import dev.thru.ParseException;
import dev.thru.Rule;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Subcommand;
import dev.thru.io.EncodingException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.function.UnaryOperator;

/** The ways in which {@code thru parse} matches again and again along a file, holding one record at a time. */
enum RecordModes {
    EACH,
    LINES,
    FIND;

    /** Prints a record and returns an exit status, or throws its error. */
    interface Printer {
        int print(Match match) throws IOException;
    }

    /** Prints each record, reports each failure, and returns the exit status. */
    int run(
            Rule rule,
            String name,
            ParseInput.Kind kind,
            Subcommand command,
            UnaryOperator<Input> watched,
            Printer printer)
            throws IOException {
        if (kind == ParseInput.Kind.BLOCK) {
            return print(
                    rule, watched.apply(ParseInput.read(name, kind, command).input()), command.console(), printer);
        }
        try (InputStream in = new ProgressStream(command.files.open(name), name, command.console())) {
            Input content = kind == ParseInput.Kind.BYTES ? Input.of(in) : Input.of(command.files.decoding(in, name));
            return print(rule, watched.apply(command.input(content, name)), command.console(), printer);
        } catch (EncodingException e) {
            throw FileAccess.unreadable(name, e);
        }
    }

    private int print(Rule rule, Input input, Console console, Printer printer) throws IOException {
        Iterator<? extends Match> matches = (this == EACH
                        ? rule.matchEach(input)
                        : this == LINES ? rule.matchLines(input) : rule.findAll(input))
                .iterator();
        int status = Failures.SUCCESS;
        boolean any = false;
        while (true) {
            try {
                if (!matches.hasNext()) {
                    // As with grep, finding nothing is a failure.
                    return this == FIND && !any ? Failures.BAD_INPUT : status;
                }
                any = true;
                status = Math.max(status, printer.print(matches.next()));
            } catch (ParseException | ActionException | LimitException e) {
                // The next line is still there to be read, but after any other record it is not known where to go on.
                if (Failures.isClosedPipe(e) || (this != LINES && !(e instanceof ParseException))) {
                    throw e;
                }
                status = Failures.report(e, console);
            }
        }
    }
}
