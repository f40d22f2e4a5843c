package dev.thru.cli.parse;

import static dev.thru.Rules.choice;

import dev.thru.Input;
import dev.thru.Match;
import dev.thru.ParseException;
import dev.thru.Rule;
import dev.thru.Span;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FlawReporter;
import dev.thru.cli.common.InputForm;
import dev.thru.cli.common.Subcommand;
import dev.thru.io.TextChunks;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** {@code thru parse --each} and {@code --find}: matches again and again along a file, holding one record at a time. */
final class RecordMode {
    private final Job job;
    private final boolean searches;
    private final Console console;

    /** What an edit searches for. Matching each line end as well shows how far the search has got, so that all before can be written. */
    private final Rule ruleOrLineEnd;

    /** In any of the files. */
    boolean foundAny;

    RecordMode(Job job, boolean searches) {
        this.job = job;
        this.searches = searches;
        console = job.command.console();
        ruleOrLineEnd = choice(job.rule, "\n");
    }

    int run(String name) throws IOException {
        Subcommand command = job.command;
        if (job.kind == InputForm.BLOCK) {
            return print(ParseInput.read(name, job.kind, command).input());
        }
        FlawReporter flaws = command.files.flawsOf(name);
        try (InputStream in = new ProgressStream(command.files.open(name), name, console, true)) {
            if (job.edits.isAny()) {
                return edit(in, name, flaws);
            }
            Input content = job.isText()
                    ? Input.of(new ChunkReader(
                            command.files.chunks(in, false), chunk -> flaws.report(chunk.file(), console)))
                    : Input.of(in);
            return Math.max(print(command.input(content, name)), flaws.status());
        }
    }

    private int print(Input named) throws IOException {
        Input input = job.prepared(named, console);
        int status = Failures.SUCCESS;
        for (Iterator<? extends Match> matches =
                        (searches ? job.rule.findAll(input) : job.rule.matchEach(input)).iterator();
                matches.hasNext(); ) {
            foundAny = true;
            try {
                status = Math.max(status, job.printRecord(matches.next(), console));
            } catch (ParseException e) {
                status = Math.max(status, Failures.report(e, console));
            }
        }
        return status;
    }

    private int edit(InputStream in, String name, FlawReporter flaws) throws IOException {
        Deque<EditedChunk> pending = new ArrayDeque<>();
        ChunkReader reader = new ChunkReader(
                job.isText() ? job.command.files.chunks(in, true) : TextChunks.ofByteLines(in), chunk -> {
                    flaws.report(chunk.file(), console);
                    pending.add(new EditedChunk(chunk, job.isText()));
                });
        Input input = job.prepared(
                job.command.input(job.isText() ? Input.of(reader) : Input.of(reader.asBytes()), name), console);
        try (EditedFile file = new EditedFile(name, job.isText(), job.edits, job.command)) {
            int status = Failures.SUCCESS;
            for (Iterator<? extends Match> matches =
                            ruleOrLineEnd.findAll(input).iterator();
                    matches.hasNext(); ) {
                Match match = matches.next();
                status = Math.max(status, job.report(match, console));
                Span original = match.original();
                long start = original.location().offset();
                long end = start + original.end() - original.start();
                if (match.wasEdited()) {
                    String replacement = Job.unitsOf(match.span().content());
                    if (pending.isEmpty()) {
                        file.addAtEnd(replacement);
                    } else {
                        replace(start, end, replacement, pending);
                    }
                }
                while (!pending.isEmpty() && pending.element().end() <= end) {
                    write(pending.remove(), file);
                }
            }
            while (!pending.isEmpty()) {
                write(pending.remove(), file);
            }
            return file.finish(Math.max(status, flaws.status()));
        }
    }

    private static void write(EditedChunk edited, EditedFile file) throws IOException {
        file.add(edited.chunk.file(), edited.result());
    }

    /** The first chunk that a match reaches gets its replacement, and any others only lose their part of it. */
    private static void replace(long start, long end, String replacement, Deque<EditedChunk> pending) {

        String rest = replacement;
        for (EditedChunk edited : pending) {
            long first = edited.chunk.start().offset();
            if ((start < edited.end() || edited == pending.getLast()) && (first < end || first == start)) {
                edited.replace((int) Math.max(0, start - first), (int) (Math.min(end, edited.end()) - first), rest);
                rest = "";
            }
        }
    }
}
