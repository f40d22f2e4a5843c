package dev.thru.internal.expression;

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
            int distance = Math.abs(name.length() - key.length()) < least ? distance(key, WordNames.key(name)) : least;
            if (distance < least && distance < Math.max(key.length(), name.length())) {
                least = distance;
                nearest = name;
            }
        }
        return word + " is not defined" + (nearest == null ? "" : "; did you mean " + nearest + "?");
    }

    /** Counts the characters to add, drop, replace or swap with their neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
