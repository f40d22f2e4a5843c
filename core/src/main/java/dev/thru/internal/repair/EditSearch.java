package dev.thru.internal.repair;

import dev.thru.internal.input.EditDistance;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.repair.Neighbourhood.Insertion;
import dev.thru.internal.repair.Neighbourhood.Token;
import dev.thru.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edit for one error. It tries each edit of one token, at the error and then ever further back, and takes
 * the first that gets the furthest. Only if none gets well past the error does it try larger ones.
 */
final class EditSearch {
    /** An edit must let so many tokens after the error match. */
    private static final int CONVINCING_TOKENS = 3;

    /** How many tokens before the error may be replaced by anything. Further back, only brackets come and go. */
    private static final int LOOK_BACK = 10;

    /** Engines read a little ahead, so progress that differs by less than this counts as the same. */
    private static final int NOISE = 24;

    /** An edit that gets this far, and not to the end, has met the next mistake. One further back could only hide that. */
    private static final int FAR = 400;

    private static final int SHORTEST_MISSPELT = 3;
    private static final int LONGEST_MISSPELT = 24;
    private static final int MOST_CLOSERS = 3;
    private static final int MOST_SKIPPED_ONE_BY_ONE = 24;
    private static final int SKIP_STARTS = 12;

    private final InputBuffer input;
    private final Neighbourhood around;
    private final Trials trials;
    private final boolean thorough;

    private @Nullable Edit best;
    private int bestProgress;

    /** Unless it is {@code thorough}, it takes the best edit at the error itself, if one will do. */
    EditSearch(InputBuffer input, Neighbourhood around, Trials trials, boolean thorough) {
        this.input = input;
        this.around = around;
        this.trials = trials;
        this.thorough = thorough;
    }

    /** Returns null if there is none. */
    @Nullable
    Edit find() {
        Token current = around.current;
        List<Token> before = around.before;
        if (!before.isEmpty() && Values.equal(around.content(current), around.content(before.get(0)), true)) {
            consider(current.start(), current.end(), List.of(), false);
        }
        respell(current);
        before.stream().limit(1).forEach(this::respell);
        insertAt(current, around.needed);
        if (!before.isEmpty() && around.startsLine(current)) {
            // Where line ends count, what is missing belongs at the end of the line before.
            insertAt(new Token(before.get(0).end(), before.get(0).end()), around.needed);
        }
        if (!around.inString) {
            editAt(current);
        }
        for (int i = 0; i < before.size() && bestProgress != Trials.COMPLETE && (thorough || best == null); i++) {
            if (i < LOOK_BACK) {
                editAt(before.get(i));
            } else if (best == null || bestProgress < current.end() + FAR || bestProgress >= input.end() - FAR) {
                editBracketsAt(before.get(i));
            }
        }
        for (int count = 2; best == null && count <= MOST_CLOSERS; count++) {
            insertSeveral(List.of(), count);
        }
        if (best == null) {
            skip();
        }
        return best;
    }

    private void editAt(Token token) {
        insertAt(token, around.insertions);
        if (token.end() > token.start()) {
            consider(token.start(), token.end(), List.of(), false);
            respell(token);
            around.insertions.forEach(each -> consider(token.start(), token.end(), List.of(each), false));
        }
    }

    /** Tries the keywords of which a word may be a misspelling. */
    private void respell(Token token) {
        if (around.content(token) instanceof String word
                && word.length() >= SHORTEST_MISSPELT
                && word.length() <= LONGEST_MISSPELT
                && !around.inString
                && !around.isKeyword(token)) {
            around.insertions.stream()
                    .filter(each -> EditDistance.between(word, String.valueOf(each.value())) == 1)
                    .forEach(each -> consider(token.start(), token.end(), List.of(each), false));
        }
    }

    private void insertAt(Token token, List<Insertion> insertions) {
        insertions.forEach(each -> consider(token.start(), token.start(), List.of(each), false));
    }

    private void editBracketsAt(Token token) {
        if (around.startsLine(token)) {
            insertAt(token, around.insertions.stream().filter(Insertion::closes).toList());
        }
        if (!(around.content(token) instanceof String text)
                || !Character.isLetterOrDigit(text.charAt(0))
                || around.startsLine(token)) {
            consider(token.start(), token.end(), List.of(), false);
        }
    }

    /** Tries one thing of any kind, followed by closers. */
    private void insertSeveral(List<Insertion> chosen, int count) {
        if (chosen.size() == count) {
            consider(around.current.start(), around.current.start(), chosen, false);
            return;
        }
        for (Insertion next : around.insertions) {
            if (chosen.isEmpty() || next.closes() || ";".equals(next.value())) {
                insertSeveral(Stream.concat(chosen.stream(), Stream.of(next)).toList(), count);
            }
        }
    }

    /** Leaves out ever more: token by token, and then in growing strides up to line ends. */
    private void skip() {
        List<Token> starts = new ArrayList<>(List.of(around.current));
        starts.addAll(around.before.subList(0, Math.min(SKIP_STARTS, around.before.size())));
        around.before.stream()
                .skip(SKIP_STARTS)
                .filter(around::startsLine)
                .limit(SKIP_STARTS)
                .forEach(starts::add);
        int end = around.current.end();
        for (int skipped = 1; best == null && end > around.current.start() && trials.stepsLeft() > 0; skipped++) {
            for (Token start : starts) {
                consider(start.start(), end, List.of(), true);
            }
            for (Insertion each : around.needed) {
                consider(around.current.start(), end, List.of(each), true);
            }
            if (!input.has(end)) {
                return;
            }
            int lines = input.kind == InputKind.BLOCK ? 0 : skipped - MOST_SKIPPED_ONE_BY_ONE;
            end = around.after(end).end();
            for (int i = 0; lines > 0 && i <= lines / MOST_SKIPPED_ONE_BY_ONE; i++) {
                end = input.lineEnd(input.clamp(end + 1));
            }
        }
    }

    private void consider(int from, int to, List<Insertion> added, boolean skips) {
        if (bestProgress == Trials.COMPLETE) {
            return;
        }
        Edit edit = around.edit(from, to, added, skips);
        int progress = trials.progress(edit);
        if (progress == Trials.COMPLETE
                || (best == null ? isConvincing(edit, progress) : progress > bestProgress + NOISE)) {
            best = edit;
            bestProgress = progress;
        }
    }

    private boolean isConvincing(Edit edit, int progress) {
        // The token at the error counts also if it is deleted, or deleting the one before would be favoured.
        int index = edit.skips() || !edit.inserted().isEmpty()
                ? Math.max(edit.to(), around.current.start())
                : around.current.start();
        for (int i = 0; i < CONVINCING_TOKENS && index <= progress; i++) {
            if (!input.has(around.after(index).start())) {
                // What is left of the input has matched, and it only ends too soon.
                return i > 0 && progress >= input.end();
            }
            index = around.after(index).end();
        }
        return progress > around.after(index).start() || (progress >= input.end() && index <= progress);
    }
}
