package dev.thru.cli.play.run;

import dev.thru.Location;
import dev.thru.Mark;
import dev.thru.Tracer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records a match as steps, each of kind, depth, label, range in the grammar and range in the input. A rule is two
 * steps, and has no range of its own in the grammar; an item is one.
 */
final class TracePanel implements Tracer {
    private static final int MOST_STEPS = 50_000;
    private static final int LONGEST_LABEL = 60;

    private final EditorInput input;
    private final GrammarText grammar;
    private final List<List<?>> steps = new ArrayList<>();
    private final BitSet itemEnds = new BitSet();
    private int depth;

    /** How many items are open. What happens inside one is left out. */
    private int items;

    private @Nullable TextRange itemRange;
    private String itemLabel = "";

    /** Ends the match once there are enough steps. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private TracePanel(EditorInput input, GrammarText grammar) {
        this.input = input;
        this.grammar = grammar;
    }

    static Map<String, Object> of(Matches matches, GrammarText grammar) {
        TracePanel trace = new TracePanel(matches.input, grammar);
        String note;
        boolean complete = false;
        try {
            Optional<String> stop = matches.trace(trace);
            complete = stop.isEmpty();
            note = stop.map(reason -> "The trace ends at this: " + reason)
                    .orElse(matches.wasEdited() ? Matches.PLACES_ARE_EDITED : "");
        } catch (Enough e) {
            note = "";
        }
        if (trace.steps.size() == MOST_STEPS) {
            note = String.format(
                    Locale.ROOT, "Only the first %,d steps are shown; shorten the input to see the rest.", MOST_STEPS);
        }
        return Map.of("steps", trace.steps, "note", note, "complete", complete);
    }

    @Override
    public void enter(String rule, Mark start) {
        if (items == 0) {
            add("enter", rule, null, rangeOf(start, null));
            depth++;
        }
    }

    @Override
    public void exit(String rule, Mark start, @Nullable Mark end) {
        if (items == 0) {
            depth--;
            add(end == null ? "fail" : "match", rule, null, withoutGap(rangeOf(start, end)));
        }
    }

    @Override
    public void enterItem(Location first, Location last, Mark start) {
        if (items++ == 0) {
            itemRange = grammar.between(first, last);
            itemLabel = itemRange == null ? first.toString() : grammar.textOf(itemRange, LONGEST_LABEL);
        }
    }

    @Override
    public void exitItem(Mark start, @Nullable Mark end) {
        if (--items == 0) {
            TextRange read = rangeOf(start, end);
            itemEnds.set(read.to(), itemEnds.get(read.to()) || read.to() > read.from());
            add(end == null ? "miss" : "hit", itemLabel, itemRange, read);
        }
    }

    private TextRange rangeOf(Mark start, @Nullable Mark end) {
        return input.of(start.to(end == null ? start : end));
    }

    /** A rule ends after the blanks that were skipped behind its last item. */
    private TextRange withoutGap(TextRange read) {
        int end = itemEnds.previousSetBit(read.to());
        return end > read.from()
                        && input instanceof TextInput text
                        && text.text().substring(end, read.to()).isBlank()
                ? new TextRange(read.from(), end)
                : read;
    }

    private void add(String kind, String label, @Nullable TextRange written, TextRange read) {
        if (steps.size() == MOST_STEPS) {
            throw new Enough();
        }
        steps.add(Arrays.asList(kind, depth, label, TextRange.toJson(written), TextRange.toJson(read)));
    }
}
