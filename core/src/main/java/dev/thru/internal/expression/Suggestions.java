package dev.thru.internal.expression;

import dev.thru.internal.input.EditDistance;
import dev.thru.internal.value.WordNames;
import java.util.Collection;

/** Finds the name that a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** Says that a word is not defined, and names the nearest that is, if any is near. Earlier names win ties. */
    public static String undefined(String word, Collection<String> names) {
        String key = WordNames.key(word);
        String nearest = null;
        int least = key.length() > LONGEST_COMPARED ? 0 : key.length() / 2 + 2;
        for (String name : names) {
            int distance = Math.abs(name.length() - key.length()) < least
                    ? EditDistance.between(key, WordNames.key(name))
                    : least;
            if (distance < least && distance < Math.max(key.length(), name.length())) {
                least = distance;
                nearest = name;
            }
        }
        return word + " is not defined" + (nearest == null ? "" : "; did you mean " + nearest + "?");
    }
}
