package dev.thru.cli.play.run;

import dev.thru.ActionException;
import dev.thru.LimitException;
import dev.thru.Match;
import dev.thru.Rule;
import dev.thru.ThruException;
import dev.thru.Tracer;
import dev.thru.cli.common.EngineOptions;
import dev.thru.cli.common.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The matches of a rule with each part of the input, and the means to run them again with repair or a tracer. */
final class Matches {
    static final String PLACES_ARE_EDITED =
            "The rules edit the input, so places after an edit are not those of the editor.";

    /** Watching is some hundred times slower than matching. */
    private static final long MOST_TRACED_STEPS = 3_000_000;

    private static final int MOST_REPAIRED_PARTS = 200;

    final EditorInput input;
    private final Rule rule;
    private final EngineOptions limits;
    private final List<Attempt> attempts = new ArrayList<>();
    private @Nullable ThruException abort;
    private EditorInput.@Nullable Part last;

    /** @param shown {@code plain}, or the match of the repaired part */
    record Attempt(EditorInput.Part part, Match plain, Match shown) {
        /** Whether the rule got to its end, with or without errors. */
        boolean hasResult() {
            return Results.reachedEnd(shown);
        }

        /** Returns the part with the rule's edits. */
        Object edited() {
            Object all = plain.edited();
            return all instanceof String text ? text.substring(Math.min(part.start(), text.length())) : all;
        }
    }

    Matches(Rule start, EditorInput input, EngineOptions limits) {
        this.rule = start.as(true);
        this.input = input;
        this.limits = limits;
        try {
            for (EditorInput.Part part : input.parts()) {
                last = part;
                Match match = rule.match(limits.applyTo(part.input()));
                // As thru parse --lines does.
                if (!(isByLine() && part.content().equals("") && !Results.reachedEnd(match))) {
                    attempts.add(new Attempt(part, match, match));
                }
            }
        } catch (ActionException | LimitException e) {
            abort = e;
        }
    }

    boolean isByLine() {
        return input instanceof TextInput text && text.byLine();
    }

    List<Attempt> attempts() {
        return attempts;
    }

    /** Returns the limit or the failing paren that ended the matching. */
    Optional<ThruException> abort() {
        return Optional.ofNullable(abort);
    }

    /** Returns the part on which a paren failed. */
    Optional<EditorInput.Part> invalidPart() {
        return Optional.ofNullable(abort instanceof ActionException ? last : null);
    }

    boolean wasEdited() {
        return attempts.stream().anyMatch(attempt -> attempt.plain().wasEdited());
    }

    /** Repairs the parts that did not match, and returns whether there were any. */
    boolean repair() {
        int repaired = 0;
        for (int i = 0; i < attempts.size() && repaired < MOST_REPAIRED_PARTS; i++) {
            Attempt failed = attempts.get(i);
            if (!failed.hasResult()) {
                attempts.set(i, new Attempt(failed.part(), failed.plain(), repaired(failed)));
                repaired++;
            }
        }
        return repaired > 0;
    }

    private Match repaired(Attempt failed) {
        try {
            return rule.match(limits.applyTo(failed.part().input()).repairing());
        } catch (ActionException | LimitException e) {
            // A paren need not cope with what a repair makes up, and the first error still stands.
            return failed.plain();
        }
    }

    /** Matches again, and returns why that did not get to the end. */
    Optional<String> trace(Tracer tracer) {
        try {
            for (EditorInput.Part part : input.parts()) {
                rule.match(
                        limits.applyTo(part.input().maxSteps(MOST_TRACED_STEPS)).tracedBy(tracer));
            }
            return Optional.empty();
        } catch (ActionException | LimitException e) {
            return Optional.of(Problem.reasonOf(e));
        }
    }
}
