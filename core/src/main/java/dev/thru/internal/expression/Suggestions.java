package dev.thru.internal.expression;

import dev.thru.internal.input.EditDistance;
import dev.thru.internal.value.WordNames;
import java.util.Collection;
import java.util.List;

/** Finds the name that a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_COMPARED = 64;

    /** Words of REBOL and Red that rules and parens often use, and that mean nothing here. */
    private static final String LACKING = """
 ? accept alter any-function? array as as-binary as-string ask bind bound? browse build-tag call change-dir checksum \
 clean-path closure compress construct decompress delete deline detab dir? disarm do entab exists? exp first+ function? halt \
 in input layout limit list! log-10 log-e make-dir new-line no-case open pad prin protect quit random read recycle rename return \
 save secure shift sine cosine size? split-path swap system then to-local-file transcode unset unset? view wait what-dir write \
 function! native! port! unset! image!""";

    private Suggestions() {}

    /** Says that a word is not defined, and names the nearest that is, if any is near. Earlier names win ties. */
    public static String undefined(String word, Collection<String> names) {
        String key = WordNames.key(word);
        String nearest = null;
        boolean lacking = !key.isEmpty() && List.of(LACKING.split(" ", -1)).contains(key);
        int least = key.length() > LONGEST_COMPARED ? 0 : Math.max(1, key.length() / 2) + 1;
        for (String name : names) {
            int distance = Math.abs(name.length() - key.length()) < least
                    ? EditDistance.between(key, WordNames.key(name))
                    : least;
            if (distance < least && distance < Math.max(key.length(), name.length())) {
                least = distance;
                nearest = name;
            }
        }
        return lacking
                ? word + " is not defined: REBOL or Red has it, but Thru lacks it"
                : word + " is not defined" + (nearest == null ? "" : "; did you mean " + nearest + "?");
    }
}
