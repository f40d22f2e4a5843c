package dev.thru.internal.value;

import dev.thru.internal.input.CaseFolding;
import dev.thru.value.GetWord;
import dev.thru.value.Issue;
import dev.thru.value.LitWord;
import dev.thru.value.Refinement;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import org.jspecify.annotations.Nullable;

/** The names of words, which are the same in any case. */
public final class WordNames {
    private WordNames() {}

    /** Returns the name of any kind of word, and null for another value. */
    public static @Nullable String nameOf(@Nullable Object value) {
        if (value instanceof Word word) return word.name();
        if (value instanceof SetWord word) return word.name();
        if (value instanceof GetWord word) return word.name();
        if (value instanceof LitWord word) return word.name();
        if (value instanceof Refinement word) return word.name();
        return value instanceof Issue word ? word.name() : null;
    }

    /** Returns what all spellings of a name have in common. For ASCII, that is its lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            key.appendCodePoint(CaseFolding.fold(name.codePointAt(i)));
        }
        return key.toString();
    }

    /** Returns the key of a plain word, and an empty string for any other value. */
    public static String keyOf(@Nullable Object value) {
        return value instanceof Word word ? key(word.name()) : "";
    }
}
