package dev.thru.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleLocation;
import dev.thru.internal.tree.TypeTest;
import dev.thru.value.Char;
import dev.thru.value.Series;
import dev.thru.value.Values;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lowers the rules that read input to what they mean for one kind of it. */
public final class TerminalLowering {
    private static final FirstSet ANY = FirstSet.of(CodePointSet.ALL);
    private static final FirstSet NO_WORD = FirstSet.of(FirstSet.WIDE);

    private TerminalLowering() {}

    static boolean isTerminal(Node node) {
        return node instanceof Node.Literal
                || node instanceof Node.OneOf
                || node instanceof Node.Test
                || node == Node.Atom.SKIP;
    }

    /** Returns null if the rule makes no sense for the mode's kind of input. */
    static @Nullable Step lower(Node node, Mode mode) {
        boolean block = mode.kind() == InputKind.BLOCK;
        if (node instanceof Node.Literal literal) {
            return block ? equalTo(literal.value(), !mode.ignoresCase()) : spelled(literal.value(), mode);
        } else if (node instanceof Node.Test test) {
            boolean excludesWords = test.predicate() instanceof TypeTest instance
                    && !instance.type().isAssignableFrom(Word.class);
            return block ? new Step.Test(test.predicate(), excludesWords ? NO_WORD : ANY) : null;
        }
        CodePointSet set = node instanceof Node.OneOf oneOf ? oneOf.set() : CodePointSet.ALL;
        if (!block) {
            return new Step.OneOf(mode.kind() == InputKind.BYTES ? CodePointSet.of(set.latin()) : set);
        } else if (node == Node.Atom.SKIP) {
            return new Step.Test(value -> true, ANY);
        }
        return new Step.Test(
                value -> value instanceof Char c
                        ? set.contains(c.codePoint())
                        : value instanceof Character unit && set.contains(unit),
                NO_WORD);
    }

    static Step lowerOrRefuse(Node node, Mode mode, RuleLocation place) {
        Step step = lower(node, mode);
        return step == null ? unsuitable(describe(node), mode, place) : step;
    }

    /** A value that into entered may be of any kind, so there a rule that does not suit it only fails. */
    static Step unsuitable(String what, Mode mode, RuleLocation place) {
        if (!mode.entered()) {
            throw place.error(what + " cannot match in " + mode.kind().name().toLowerCase(Locale.ROOT));
        }
        return Step.FAIL;
    }

    /** Whether a literal can match in text or bytes. */
    public static boolean canSpell(@Nullable Object literal) {
        return spelled(literal, Mode.start(InputKind.BYTES, false)) != null;
    }

    private static String describe(Node node) {
        if (node instanceof Node.Literal literal) {
            return MessageText.value(literal.value());
        } else if (node instanceof Node.OneOf oneOf) {
            return MessageText.set(oneOf.set());
        }
        return node instanceof Node.Test test ? test.name() : "anything";
    }

    private static Step equalTo(@Nullable Object expected, boolean matchCase) {
        if (expected instanceof Word word) {
            // Dialects are mostly words, and this test is small enough for the JIT to inline.
            String name = word.name();
            return new Step.Test(
                    value -> value instanceof Word other
                            && (name.equals(other.name()) || (!matchCase && CaseFolding.equal(name, other.name()))),
                    FirstSet.of(FirstSet.caseOfValue(word)));
        }
        return new Step.Test(value -> Values.equal(expected, value, matchCase), NO_WORD);
    }

    private static @Nullable Step spelled(@Nullable Object value, Mode mode) {
        Object content = value instanceof Series series ? series.content() : value;
        if (content instanceof CharSequence || content instanceof Character || content instanceof Char) {
            String text = String.valueOf(value);
            return mode.ignoresCase()
                    ? inAnyCase(text, mode.kind())
                    : units(InputUnits.toUnitString(mode.kind(), text));
        }
        boolean isByte = value instanceof Byte
                || ((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >>> 8 == 0);
        return mode.kind() == InputKind.BYTES && (isByte || content instanceof byte[])
                ? units(InputUnits.toUnitString(InputKind.BYTES, value))
                : null;
    }

    private static Step inAnyCase(String text, InputKind kind) {
        List<Step> parts = new ArrayList<>();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            CodePointSet variants = CaseFolding.variants(text.codePointAt(i));
            parts.add(kind == InputKind.TEXT ? new Step.OneOf(variants) : encodings(variants));
        }
        return new Step.Sequence(parts, -1);
    }

    private static Step encodings(CodePointSet set) {
        List<Step> alternatives = new ArrayList<>();
        int[] edges = requireNonNull(set.ranges());
        for (int i = 0; i < edges.length; i += 2) {
            for (int c = edges[i]; c < edges[i + 1]; c++) {
                alternatives.add(units(InputUnits.toUnitString(InputKind.BYTES, Character.toString(c))));
            }
        }
        return new Step.Choice(alternatives);
    }

    private static Step units(String units) {
        return units.isEmpty() ? Step.NONE : new Step.Literal(units);
    }

    static Expectation expectation(Node node, Mode mode) {
        if (node instanceof Node.Literal literal) {
            return new Expectation.Literal(literal.value(), mode.ignoresCase());
        }
        return node instanceof Node.OneOf oneOf
                ? new Expectation.OneOf(oneOf.set())
                : new Expectation.Label(describe(node));
    }
}
