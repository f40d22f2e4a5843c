package dev.thru.internal.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What ends a line: LF, CR LF or CR. */
public final class LineEnds {
    private LineEnds() {}

    /** Whether a unit is part of a line end. */
    public static boolean includes(int unit) {
        return unit == '\n' || unit == '\r';
    }

    /** Whether the next line starts right after {@code index}. */
    public static boolean isLastUnit(InputBuffer input, int index) {
        int unit = input.unit(index);
        return unit == '\n' || (unit == '\r' && input.unit(index + 1) != '\n');
    }

    public static String asLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Gives edited text the line ends of its original. Where that mixes them, they stay in order if no line came or went; otherwise the commonest is used. */
    public static String restore(String original, String edited) {
        List<String> ends = new ArrayList<>();
        for (int i = 0; i < original.length(); i++) {
            char c = original.charAt(i);
            if (c == '\r' && original.startsWith("\n", i + 1)) {
                ends.add("\r\n");
                i++;
            } else if (c == '\r' || c == '\n') {
                ends.add(c == '\r' ? "\r" : "\n");
            }
        }
        String text = edited.replace("\r\n", "\n");
        if (text.chars().filter(c -> c == '\n').count() != ends.size()) {
            Comparator<String> byFrequency = Comparator.comparingInt(end -> Collections.frequency(ends, end));
            return text.replace("\n", Collections.max(List.of("\n", "\r\n", "\r"), byFrequency));
        }
        StringBuilder out = new StringBuilder(text.length() + ends.size());
        int from = 0;
        for (String end : ends) {
            int to = text.indexOf('\n', from);
            out.append(text, from, to).append(end);
            from = to + 1;
        }
        return out.append(text, from, text.length()).toString();
    }
}
