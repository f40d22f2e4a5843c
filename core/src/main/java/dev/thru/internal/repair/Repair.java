package dev.thru.internal.repair;

import dev.thru.ActionException;
import dev.thru.Diagnostic;
import dev.thru.internal.explain.Explanation;
import dev.thru.internal.explain.Message;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.Relocation;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.match.MatchOutcome.Request;
import dev.thru.internal.match.Program;
import dev.thru.internal.match.RecoveryPoints;
import dev.thru.internal.match.Replayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Repairs the input of a failed match one error after another, and then matches what it has made of it. */
public final class Repair {
    /** After so many errors the input is plainly in a bad way, and a quicker search will do. */
    private static final int THOROUGHLY_REPAIRED = 20;

    private static final int MOST_TOKENS_ADDED_AT_END = 1_000;
    private static final int MOST_ADDED_BESIDE_CLOSERS = 40;

    private final MatchOutcome failed;
    private final Program dryRun;
    private final List<Diagnostic> errors = new ArrayList<>();

    private InputBuffer input;
    private Relocation relocation;
    private long stepsLeft;

    /** Where the last edit ended. */
    private int repairedUpTo;

    private Repair(MatchOutcome failed) {
        this.failed = failed;
        dryRun = failed.program().dryRun();
        input = failed.request().input();
        relocation = new Relocation(input);
        repairedUpTo = failed.request().start();
        stepsLeft = failed.request().settings().limits().stepsFor(input.end());
    }

    /** Returns the outcome itself if there is nothing that can be repaired. */
    public static MatchOutcome of(MatchOutcome outcome) {
        boolean repairable = !outcome.finished()
                && outcome.request().whole()
                && !outcome.program().rule().features().edits();
        return repairable ? new Repair(outcome).run() : outcome;
    }

    private MatchOutcome run() {
        for (Explanation next = explain(input); next != null; next = explain(input)) {
            Diagnostic error = next.last().diagnostic();
            int index = Math.max(repairedUpTo, next.last().outermostIndex());
            Neighbourhood around = new Neighbourhood(input, index, repairedUpTo, next, dryRun.tokens());
            Trials trials = new Trials(dryRun, request(input), stepsLeft);
            Edit edit = new EditSearch(input, around, trials, errors.size() < THOROUGHLY_REPAIRED).find();
            stepsLeft = trials.stepsLeft();
            edit = edit == null ? finishAt(index, around) : edit;
            if (edit == null) {
                errors.add(error);
                return failed.repairing(failed, errors);
            }
            errors.add(Message.fixed(
                    error,
                    new Diagnostic.Fix(
                            input.originalIndex(edit.from()),
                            input.originalIndex(edit.to()),
                            edit.content(),
                            edit.describe(input, around.tokens, index),
                            edit.skips())));
            relocation = relocation.with(edit.from(), edit.to(), InputUnits.length(edit.content()));
            input = edited(input, edit);
            input.relocation = relocation;
            repairedUpTo = edit.to() + edit.growth();
        }
        if (errors.isEmpty()) {
            return failed;
        }
        MatchOutcome repaired =
                MatchOutcome.of(failed.program(), failed.request().over(input));
        errors.addAll(repaired.diagnostics());
        return repaired.repairing(failed, errors);
    }

    private Request request(InputBuffer over) {
        return failed.request().dry().over(over);
    }

    /** Returns null if it matches. */
    private @Nullable Explanation explain(InputBuffer text) {
        MatchOutcome outcome = MatchOutcome.of(dryRun, request(text), new RecoveryPoints());
        stepsLeft -= 2 * outcome.state().stepsTaken();
        return outcome.finished() ? null : new Replayer(outcome).explain(Neighbourhood.REACH);
    }

    /** The last resort: leaves out the rest of the input, and adds whatever is needed until all that is open is closed. */
    private @Nullable Edit finishAt(int index, Neighbourhood around) {
        List<Neighbourhood.Insertion> added = new ArrayList<>();
        while (added.size() < MOST_TOKENS_ADDED_AT_END
                && added.stream().filter(each -> !each.closes()).count() < MOST_ADDED_BESIDE_CLOSERS
                && stepsLeft > 0) {
            Edit edit = around.edit(index, input.end(), added, index < input.end());
            InputBuffer shorter = edited(input, edit);
            Explanation error;
            try {
                error = explain(shorter);
            } catch (ActionException e) {
                return null;
            }
            if (error == null) {
                return edit;
            }
            Neighbourhood.Insertion next = nextAtEnd(shorter, error, added);
            if (next == null) {
                return null;
            }
            added.add(next);
        }
        return null;
    }

    /** Returns what closes something, or else the first thing that the grammar takes there at all. */
    private Neighbourhood.@Nullable Insertion nextAtEnd(
            InputBuffer text, Explanation error, List<Neighbourhood.Insertion> added) {
        Neighbourhood end = new Neighbourhood(text, text.end(), text.end(), error, dryRun.tokens());
        List<Neighbourhood.Insertion> choices = new ArrayList<>(end.needed);
        // One that has been tried may only have opened something more, as "[" does.
        choices.sort(Comparator.comparingInt(
                each -> each.closes() || ";".equals(each.value()) ? -1 : Collections.frequency(added, each)));
        choices.addAll(end.insertions.stream()
                .filter(each -> !dryRun.tokens().isLiteral(each.value()))
                .toList());
        choices.addAll(end.insertions);
        for (Neighbourhood.Insertion each :
                error.last().outermostIndex() < text.end() ? List.<Neighbourhood.Insertion>of() : choices) {
            Edit edit = end.edit(text.end(), text.end(), List.of(each), false);
            InputBuffer longer = edited(text, edit);
            try {
                Explanation after = stepsLeft > 0 ? explain(longer) : error;
                if (after == null || after.last().outermostIndex() >= longer.end()) {
                    return each;
                }
            } catch (ActionException e) {
                // The user's functions need not cope with what a wrong edit makes up.
            }
        }
        return null;
    }

    private static InputBuffer edited(InputBuffer text, Edit edit) {
        Object content = InputUnits.joined(
                text.kind, List.of(text.slice(0, edit.from()), edit.content(), text.slice(edit.to(), text.end())));
        return InputBuffer.over(content, InputUnits.length(content), text.origin);
    }
}
