package dev.thru.internal.build;

import static dev.thru.Rules.*;

import dev.thru.Check;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the rules for blocks that are marked by indentation. As in Python, a tab never equals any number of spaces. */
public final class Indentation {
    /** The indentation of a block, and the block around it. */
    private record Level(String blanks, @Nullable Level outer) {}

    private static final String MIXED = "this line mixes tabs and spaces otherwise than the block around it";

    private static final Var<Level> LEVEL = Var.named("indentation", () -> new Level("", null));

    public static final Rule LINE_END = choice("\n", "\r\n", "\r");

    private static final Rule BLANKS = any(charset(" \t")).quiet();
    private static final Rule BLANK_LINES = seq(any(BLANKS, LINE_END).quiet(), BLANKS);
    private static final Rule TO_NEXT_LINE = seq(BLANKS, LINE_END, BLANK_LINES);

    private static final Rule ALIGNED = RuleAccess.ruleOf(new Node.Effect(
            CheckNodes.validated(Node.NONE, (state, value, check) -> checkKnownLevel(state, check)),
            "(aligned)",
            EffectKind.FILTER,
            false,
            (state, start, end, value) ->
                    blanksAt(state.input, end).equals(state.get(LEVEL).blanks()) ? end : -1));

    // The block undoes this as it ends, so it counts as no change.
    private static final Rule DEEPER = RuleAccess.ruleOf(EffectNodes.onMatch(
            CheckNodes.validated(Node.NONE, (state, value, check) -> checkDeeper(state, check)),
            "(indent)",
            EffectKind.CAPTURE,
            (state, start, end) ->
                    state.variables().put(LEVEL, new Level(blanksAt(state.input, end), state.get(LEVEL)))));

    public static final Rule NEXT_LINE = seq(TO_NEXT_LINE, not(END), ALIGNED);

    private Indentation() {}

    public static <T extends @Nullable Object> Parser<List<T>> lines(Parser<T> item) {
        return seq(not(END), ALIGNED)
                .then(item.someSeparatedBy(NEXT_LINE))
                .orElse(List.of())
                .between(BLANK_LINES, opt(TO_NEXT_LINE));
    }

    public static <T extends @Nullable Object> Parser<List<T>> indented(Parser<T> item) {
        return seq(TO_NEXT_LINE, ahead(SKIP.named("an indented block")), DEEPER)
                .then(item.someSeparatedBy(NEXT_LINE))
                .withLocal(LEVEL);
    }

    private static void checkDeeper(ParseState state, Check check) {
        String own = blanksAt(state.input, ((InputSpan) check.span()).from());
        String outer = state.get(LEVEL).blanks();
        if (outer.startsWith(own)) {
            check.fail("expected an indented block, found a line that is not indented further");
        } else if (!own.startsWith(outer)) {
            check.fail(MIXED);
        }
    }

    private static void checkKnownLevel(ParseState state, Check check) {
        String own = blanksAt(state.input, ((InputSpan) check.span()).from());
        Level innermost = state.get(LEVEL);
        for (Level level = innermost; level != null; level = level.outer()) {
            if (level.blanks().equals(own)) {
                return;
            }
        }
        check.fail(
                own.startsWith(innermost.blanks())
                        ? "this line is indented, but no block starts here"
                        : innermost.blanks().startsWith(own)
                                ? "this line's indentation matches no block around it"
                                : MIXED);
    }

    /** Returns the indentation of the line that an index is in. */
    private static String blanksAt(InputBuffer input, int index) {
        int start = index;
        while (start > 0 && !LineEnds.includes(input.unit(start - 1))) {
            start--;
        }
        int end = start;
        while (input.unit(end) == ' ' || input.unit(end) == '\t') {
            end++;
        }
        return input.text(start, end);
    }
}
