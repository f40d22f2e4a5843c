package dev.thru.internal.explain;

import dev.thru.Completions;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Failure;
import dev.thru.value.Values;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns what failed at the end of some input into completions. */
public final class CompletionList {
    private CompletionList() {}

    /** {@code whole} is the input with what follows that end. */
    public static Completions of(Failure failure, InputBuffer whole, int offset, GrammarTokens grammar) {
        Set<Completions.Literal> literals = new LinkedHashSet<>();
        Set<String> names = new LinkedHashSet<>();
        boolean inWord = whole.kind != InputKind.BLOCK
                && offset > 0
                && InputTokens.isWordPart(whole.codePoint(whole.previous(offset)));
        boolean wordGoesOn = whole.kind != InputKind.BLOCK && InputTokens.isWordPart(whole.codePoint(offset));
        int end = inWord && wordGoesOn ? new InputTokens(whole, grammar).end(offset) : offset;
        boolean atEnd = failure.index() == offset && failure.input().parent() == null;
        for (Expected each : atEnd ? Expected.leavesOf(failure.expected()) : List.<Expected>of()) {
            if (each.around().quiet()
                    || (each.grade() == Expected.Grade.MINOR && !(each.what() instanceof Expectation.Begun))) {
                continue;
            } else if (each.what() instanceof Expectation.Begun begun) {
                literals.add(new Completions.Literal(Values.form(begun.literal().value()), begun.start(), end));
            } else if (each.isShown()
                    && (each.what() instanceof Expectation.Label || each.what() instanceof Expectation.OneOf)
                    && Labels.literalsOf(each.what(), whole.kind).isEmpty()
                    && !(inWord && grammar.skips())) {
                names.addAll(Labels.of(each.what(), whole));
            }
            for (Object literal : Labels.literalsOf(each.what(), whole.kind)) {
                String text = Values.form(literal);
                // A keyword right after a word would run into it.
                boolean runsOn = inWord && grammar.skips() && InputTokens.isWordPart(text.codePointAt(0));
                if (!runsOn
                        && (grammar.isLiteral(literal)
                                || (each.isShown() && each.around().inToken()))) {
                    literals.add(new Completions.Literal(text, offset, offset));
                }
            }
        }
        return new Completions(List.copyOf(literals), List.copyOf(names));
    }
}
