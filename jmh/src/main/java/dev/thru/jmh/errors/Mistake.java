package dev.thru.jmh.errors;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;

/** A token that is lost, doubled or replaced. {@code next} is where the token after it starts in the original. */
record Mistake(Kind kind, MatchResult token, String replacement, int next) {
    enum Kind {
        LOST,
        DOUBLED,
        REPLACED
    }

    /** Picks one of the tokens from {@code from} up to {@code to}. Any token of the file may replace it. */
    static Mistake among(List<MatchResult> tokens, int from, int to, int textLength, Random random) {
        int index = from + random.nextInt(to - from);
        MatchResult token = tokens.get(index);
        Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
        String replacement = switch (kind) {
            case LOST -> " ";
            case DOUBLED -> token.group() + " " + token.group();
            case REPLACED -> " " + tokens.get(random.nextInt(tokens.size())).group() + " ";
        };
        return new Mistake(
                kind,
                token,
                replacement,
                index + 1 < tokens.size() ? tokens.get(index + 1).start() : textLength);
    }

    String plantedIn(String text) {
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
    }

    /** Whether an offset of the spoilt text lies in the hole that a lost token left. */
    boolean isHoleAt(long offset) {
        return kind == Kind.LOST
                && offset >= token.start()
                && offset <= next - token.group().length() + replacement.length();
    }
}
