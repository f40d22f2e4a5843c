package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.makedoc.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Writes a table as plain text: in columns if they fit, and otherwise one row after another. */
final class TextTable {
    private static final String GAP = "  ";

    private TextTable() {}

    static String write(Block.Table table, int width) {
        List<List<String>> rows = FlatTables.cells(table).stream()
                .map(row -> row.stream().map(LineWrapping::text).toList())
                .toList();
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        int[] widths = new int[columns];
        int[] wanted = new int[columns];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], widest(LineWrapping.lines(row.get(i), 1)));
                wanted[i] = Math.max(wanted[i], widest(LineWrapping.lines(row.get(i), width)));
            }
        }
        int spare = width - Arrays.stream(widths).sum() - GAP.length() * (columns - 1);
        if (spare < 0) {
            return records(rows, table.hasHeader(), width);
        }
        share(spare, widths, wanted);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            addRow(rows.get(i), widths, lines);
            if (i == 0 && table.hasHeader()) {
                addRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, lines);
            }
        }
        return String.join("\n", lines);
    }

    private static int widest(List<String> lines) {
        return lines.stream().mapToInt(LineWrapping::width).max().orElse(0);
    }

    /** Hands out spare room a column at a time, so that narrow columns get all that they want. */
    private static void share(int spare, int[] widths, int[] wanted) {
        int left = spare;
        for (int round = 0; round < spare; round++) {
            for (int i = 0; i < widths.length && left > 0; i++) {
                if (widths[i] < wanted[i]) {
                    widths[i]++;
                    left--;
                }
            }
        }
    }

    private static void addRow(List<String> row, int[] widths, List<String> lines) {
        List<List<String>> cells = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            cells.add(LineWrapping.lines(row.get(i), widths[i]));
        }
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            StringBuilder out = new StringBuilder();
            for (int i = 0; i < cells.size(); i++) {
                String text = line < cells.get(i).size() ? cells.get(i).get(line) : "";
                out.append(text)
                        .append(" ".repeat(Math.max(0, widths[i] - LineWrapping.width(text))))
                        .append(GAP);
            }
            lines.add(out.toString().stripTrailing());
        }
    }

    /** Each cell follows its column's header, if that is short enough to say again in every row. */
    private static String records(List<List<String>> rows, boolean hasHeader, int width) {
        boolean labelled = hasHeader
                && rows.stream()
                        .skip(1)
                        .anyMatch(row -> row.size() >= rows.get(0).size())
                && rows.get(0).stream().allMatch(label -> label.length() <= width);
        List<String> labels = labelled ? rows.get(0) : List.of();
        List<String> records = new ArrayList<>();
        for (List<String> row : rows.subList(labelled ? 1 : 0, rows.size())) {
            StringJoiner record = new StringJoiner("\n");
            for (int i = 0; i < row.size(); i++) {
                String label = i < labels.size() && !labels.get(i).isBlank()
                        ? labels.get(i).strip() + ": "
                        : "";
                List<String> lines =
                        LineWrapping.lines(label + row.get(i), Math.max(LineWrapping.NARROWEST, width - GAP.length()));
                record.add(LineLayout.prefixed("", GAP, String.join("\n", lines)));
            }
            records.add(record.toString());
        }
        return LineLayout.paragraphs(records);
    }
}
