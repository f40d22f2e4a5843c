package dev.thru.internal.repair;

import dev.thru.internal.explain.ErrorMessages;
import dev.thru.internal.explain.Explanation;
import dev.thru.internal.explain.GrammarTokens;
import dev.thru.internal.explain.InputTokens;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.MessageText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tokens around an error, and the edits that can be made of them. */
final class Neighbourhood {
    /** How much input before the error is divided into tokens. */
    static final int REACH = 600;

    private static final int MOST_LITERALS = 200;

    /** Where a token stands. */
    record Token(int start, int end) {}

    /** Something to insert, and its name in a message. */
    record Insertion(Object value, String label) {
        boolean closes() {
            return value instanceof String text && List.of(")", "]", "}", "end").contains(text);
        }
    }

    final InputTokens tokens;

    /** The token at the error, which is empty at the end of the input. */
    final Token current;

    /** The nearest first. */
    final List<Token> before = new ArrayList<>();

    /** What the failed rules needed, and then all else, the likeliest first. */
    final List<Insertion> needed = new ArrayList<>();

    final List<Insertion> insertions = new ArrayList<>();

    /** Whether the error is inside a string, where the grammar's tokens mean nothing. */
    boolean inString;

    private final InputBuffer input;
    private final GrammarTokens grammar;
    private final Map<Integer, Integer> gapEnds = new HashMap<>();

    /** Nothing before {@code earliest} may be changed. */
    Neighbourhood(InputBuffer input, int error, int earliest, Explanation explanation, GrammarTokens grammar) {
        this.input = input;
        this.grammar = grammar;
        tokens = new InputTokens(input, grammar);
        current = new Token(error, tokens.end(error));
        boolean skips = grammar.skips() && input.kind != InputKind.BLOCK;
        int first = error;
        for (Map.Entry<Integer, Integer> gap :
                skips ? explanation.gaps().entrySet() : Set.<Map.Entry<Integer, Integer>>of()) {
            gapEnds.merge(gap.getValue(), gap.getKey(), Math::max);
            first = gap.getKey() >= error - REACH ? Math.min(first, gap.getKey()) : first;
        }
        first = Math.max(
                earliest,
                first < error && tokens.lineStart(first, REACH) > 0
                        ? first
                        : tokens.lineStart(Math.max(0, error - REACH / 4), REACH));
        for (Token token = after(first); token.start() < error; token = after(token.end())) {
            before.add(0, new Token(token.start(), Math.min(token.end(), error)));
        }
        addInsertions(explanation.last());
    }

    private void addInsertions(ErrorMessages error) {
        inString = error.isInString();
        if (inString && current.start() > 0 && input.unit(current.start() - 1) == '\\') {
            // A backslash that starts no escape was mostly meant as itself.
            needed.add(insertion("\\"));
        }
        error.neededLiterals().stream().limit(MOST_LITERALS).forEach(literal -> needed.add(insertion(literal)));
        Map<String, Insertion> all = new LinkedHashMap<>();
        needed.forEach(each -> all.put(each.label(), each));
        error.likelyLiterals().stream()
                .filter(grammar::isLiteral)
                .limit(MOST_LITERALS)
                .map(Neighbourhood::insertion)
                .forEach(each -> all.putIfAbsent(each.label(), each));
        for (GrammarTokens.Example example : grammar.examples()) {
            String label = MessageText.value(example.text());
            all.putIfAbsent(
                    label,
                    new Insertion(example.text(), example.name() == null ? label : example.name() + " " + label));
        }
        grammar.literals().stream()
                .limit(MOST_LITERALS)
                .map(Neighbourhood::insertion)
                .forEach(each -> all.putIfAbsent(each.label(), each));
        insertions.addAll(all.values());
    }

    private static Insertion insertion(Object literal) {
        return new Insertion(literal, MessageText.value(literal));
    }

    /** Returns the next token from an index on. */
    Token after(int index) {
        int start = tokens.afterBlanks(gapEnds.getOrDefault(index, index));
        start = gapEnds.getOrDefault(start, start);
        return new Token(start, tokens.end(start));
    }

    Object content(Token token) {
        return input.kind == InputKind.BLOCK
                ? input.slice(token.start(), token.end())
                : input.text(token.start(), token.end());
    }

    boolean isKeyword(Token token) {
        return grammar.isLiteral(content(token));
    }

    boolean startsLine(Token token) {
        return tokens.afterBlanks(tokens.lineStart(token.start(), REACH)) >= token.start();
    }

    /** Returns the edit that puts some tokens in place of a stretch, with blanks where they would run into others. */
    Edit edit(int from, int to, List<Insertion> added, boolean skips) {
        List<String> labels = added.stream().map(Insertion::label).toList();
        if (input.kind == InputKind.BLOCK) {
            return new Edit(from, to, added.stream().map(Insertion::value).toList(), labels, skips);
        }
        StringBuilder units = new StringBuilder();
        int last = from > 0 ? input.unit(from - 1) : -1;
        for (Insertion each : added) {
            String text = InputUnits.toUnitString(input.kind, each.value());
            units.append(runTogether(last, text.charAt(0)) ? " " : "").append(text);
            last = text.charAt(text.length() - 1);
        }
        units.append(runTogether(last, input.unit(to)) ? " " : "");
        return new Edit(
                from, to, InputUnits.toContent(input.kind, units.toString().toCharArray()), labels, skips);
    }

    private boolean runTogether(int left, int right) {
        boolean words = InputTokens.isWordPart(left) && InputTokens.isWordPart(right);
        return grammar.skips()
                && (words || (isOperatorPart(left) && isOperatorPart(right)) || (left == '[' && right == '['));
    }

    private static boolean isOperatorPart(int c) {
        return c >= 0 && "+-*/<>=.:&|!~".indexOf(c) >= 0;
    }
}
