package dev.thru.cli.play.run;

import dev.thru.ParseTree;
import dev.thru.cli.common.Results;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The parse tree as rows in reading order, each of depth, rule and range in the input. */
final class TreePanel {
    private static final int MOST_ROWS = 50_000;

    private TreePanel() {}

    static Map<String, Object> of(Matches matches) {
        List<List<?>> rows = new ArrayList<>();
        Iterator<ParseTree> roots = matches.attempts().stream()
                .filter(Matches.Attempt::hasResult)
                .flatMap(attempt -> attempt.shown().trees().stream())
                .iterator();
        Deque<Iterator<ParseTree>> open = new ArrayDeque<>(List.of(roots));
        while (!open.isEmpty() && rows.size() <= MOST_ROWS) {
            if (open.element().hasNext()) {
                ParseTree node = open.element().next();
                rows.add(Arrays.asList(open.size() - 1, node.rule(), TextRange.toJson(matches.input.of(node.span()))));
                open.push(node.children().iterator());
            } else {
                open.pop();
            }
        }
        return Map.of("rows", rows.subList(0, Math.min(rows.size(), MOST_ROWS)), "note", noteOn(rows.size(), matches));
    }

    private static String noteOn(int rows, Matches matches) {
        List<Matches.Attempt> finished =
                matches.attempts().stream().filter(Matches.Attempt::hasResult).toList();
        if (rows > MOST_ROWS) {
            return String.format(Locale.ROOT, "Only the first %,d nodes are shown.", MOST_ROWS);
        } else if (finished.isEmpty()) {
            return "There is no tree without a match. The trace shows how far the rules got.";
        } else if (rows == 0) {
            return "A tree has a node for each named rule, and none took part.";
        } else if (matches.wasEdited()) {
            return Matches.PLACES_ARE_EDITED;
        }
        return finished.stream().allMatch(attempt -> Results.reachedEnd(attempt.plain()))
                ? ""
                : "This is the tree with the fixes applied. Its texts are as you wrote them.";
    }
}
