package dev.thru.internal.explain;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.MessageText;

/** Divides input into tokens by the look of it: words, numbers, quoted strings, and the grammar's symbols. */
public final class InputTokens {
    private static final int LONGEST_STRING = 200;
    private static final int LONGEST_WORD = 1_000;

    private final InputBuffer input;
    private final GrammarTokens grammar;

    public InputTokens(InputBuffer input, GrammarTokens grammar) {
        this.input = input;
        this.grammar = grammar;
    }

    public static boolean isWordPart(int c) {
        return c >= 0
                && (Character.isLetterOrDigit(c) || c == '_' || Character.getType(c) == Character.NON_SPACING_MARK);
    }

    /** Never waits for a stream to deliver more. In bytes, only ASCII is taken for text. */
    private int at(int index) {
        int c = index < input.known() && input.kind != InputKind.BLOCK ? input.codePoint(index) : -1;
        return input.kind == InputKind.BYTES && c > '~' ? 0 : c;
    }

    /** Returns the end of the token that starts at {@code start}. */
    public int end(int start) {
        int first = at(start);
        if (first < 0) {
            return input.has(start) ? start + 1 : start;
        } else if (isWordPart(first)) {
            int end = start;
            while (end - start < LONGEST_WORD
                    && (isWordPart(at(end))
                            || (Character.isDigit(first) && at(end) == '.' && Character.isDigit(at(end + 1))))) {
                end = input.next(end);
            }
            return end;
        }
        int end = Math.max(stringEnd(start), first == '\r' && at(start + 1) == '\n' ? start + 2 : input.next(start));
        for (String symbol : grammar.symbols()) {
            boolean stands = start + symbol.length() <= input.known() && input.startsWith(symbol, start);
            end = stands ? Math.max(end, start + symbol.length()) : end;
        }
        // The parts of a joined emoji stay together.
        while (at(end) == '\u200D' || at(end) == '\uFE0F' || (at(end - 1) == '\u200D' && at(end) > '~')) {
            end = input.next(end);
        }
        return end;
    }

    private int stringEnd(int start) {
        int quote = at(start);
        for (int i = start + 1;
                (quote == '"' || quote == '\'')
                        && i - start < LONGEST_STRING
                        && at(i) >= 0
                        && !LineEnds.includes(at(i));
                i++) {
            if (at(i) == quote) {
                return i + 1;
            }
            i += at(i) == '\\' ? 1 : 0;
        }
        return start;
    }

    /** Returns where the next token starts. White space is a token too, unless the grammar skips. */
    public int afterBlanks(int index) {
        int next = index;
        while (at(next) == ' ' || at(next) == '\t' || (grammar.skips() && LineEnds.includes(at(next)))) {
            next++;
        }
        return next;
    }

    /** Returns where the line of an index starts, looking back no more than {@code most} units. */
    public int lineStart(int index, int most) {
        int start = index;
        while (start > Math.max(0, index - most) && !LineEnds.includes(at(start - 1))) {
            start--;
        }
        return start;
    }

    /** Describes the input from {@code start} to {@code end}, as what was found there. */
    public String describe(int start, int end) {
        if (!input.has(start)) {
            return MessageText.end(input);
        } else if (input.kind == InputKind.BLOCK) {
            return MessageText.value(input.element(start));
        }
        Object content = input.slice(start, end);
        return input.kind == InputKind.BYTES ? MessageText.value(content) : Labels.ofLiteral(content);
    }
}
