package dev.thru.cli.parse;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.thru.ActionException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Match;
import dev.thru.ParseException;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FlawReporter;
import dev.thru.cli.common.Results;
import dev.thru.cli.common.Subcommand;
import dev.thru.io.TextChunks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** {@code thru parse --lines}: matches each line by itself, on all cores. */
final class LineMode {
    private final Job job;
    private final String name;
    private final boolean skipsUnmatched;
    private final FlawReporter flaws;

    LineMode(Job job, String name, boolean skipsUnmatched) {
        this.job = job;
        this.name = name;
        this.skipsUnmatched = skipsUnmatched;
        flaws = job.command.files.flawsOf(name);
    }

    int run() throws IOException {
        Subcommand command = job.command;
        try (InputStream in = new ProgressStream(command.files.open(name), name, command.console(), false);
                EditedFile file = job.edits.isAny() ? new EditedFile(name, job.isText(), job.edits, command) : null) {
            TextChunks chunks = job.isText() ? command.files.chunks(in, true) : TextChunks.ofByteLines(in);
            int worst = OrderedWorkers.run(
                    chunks, !job.tools.isWatching(), command.console(), (chunk, turn) -> match(chunk, turn, file));
            int status = Math.max(worst, flaws.status());
            return file == null ? status : file.finish(status);
        }
    }

    private int match(TextChunks.Chunk chunk, OrderedWorkers.Turn turn, @Nullable EditedFile file) throws IOException {
        flaws.report(chunk.file(), turn.console);
        String text = chunk.text();
        Input content = job.isText() ? Input.of(text) : Input.of(text.getBytes(ISO_8859_1));
        Iterator<? extends Match> matches = job.rule
                .matchLines(job.prepared(job.command.input(content.startingAt(chunk.start()), name), turn.console))
                .iterator();
        EditedChunk edited = new EditedChunk(chunk, job.isText());
        int status = Failures.SUCCESS;
        for (int start = 0, end; start < text.length(); start = text.startsWith("\r\n", end) ? end + 2 : end + 1) {
            end = lineEnd(text, start);
            status = Math.max(status, line(matches, start, end, file == null ? null : edited, turn));
        }
        if (file != null) {
            String result = edited.result();
            turn.inOrder(() -> file.add(chunk.file(), result));
        }
        return status;
    }

    /** A method of its own, so that the JIT compiles it once and not again for the loop. */
    private int line(
            Iterator<? extends Match> matches,
            int start,
            int end,
            @Nullable EditedChunk edited,
            OrderedWorkers.Turn turn)
            throws IOException {
        try {
            Match match = matches.next();
            // As sed does, an edit leaves the lines that do not match as they are.
            if ((skipsUnmatched || edited != null || start == end) && !match.matched() && !Results.reachedEnd(match)) {
                return Failures.SUCCESS;
            }
            int status = edited == null ? job.printRecord(match, turn.console) : job.report(match, turn.console);
            if (edited != null && (match.wasEdited() || !match.matched())) {
                edited.replace(start, end, Job.unitsOf(match.edited()));
            }
            return status;
        } catch (ParseException | ActionException | LimitException e) {
            if (e.getCause() instanceof UncheckedIOException) {
                throw e;
            }
            int status = Failures.report(e, turn.console);
            turn.writeIfFull();
            return status;
        }
    }

    /** Only bytes still have their carriage returns. */
    private int lineEnd(String text, int start) {
        int end = job.isText() ? text.indexOf('\n', start) : start;
        while (end >= 0 && end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end < 0 ? text.length() : end;
    }
}
