package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.internal.makedoc.html.LinkTargets;
import dev.thru.dialect.makedoc.Block;
import dev.thru.dialect.makedoc.Inline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simplifies tables for the outputs that have no spans, and only lines of text in a cell. */
final class FlatTables {
    /** Wider spans are cut, so that a few bytes cannot ask for thousands of cells. */
    private static final int MAX_SPAN = 20;

    private static final Inline BREAK = new Inline.Tag("br", Map.of(), List.of());

    private FlatTables() {}

    /** Returns the content of each cell, with an empty one in each further place that a span covers. */
    static List<List<List<Inline>>> cells(Block.Table table) {
        List<List<List<Inline>>> rows = new ArrayList<>();
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        for (List<Block.Cell> written : table.rows()) {
            List<List<Inline>> row = new ArrayList<>();
            for (Block.Cell cell : written) {
                while (coveredUntil.getOrDefault(row.size(), 0) > rows.size()) {
                    row.add(List.of());
                }
                for (int i = 0; i < span(cell, "colspan"); i++) {
                    coveredUntil.put(row.size(), rows.size() + span(cell, "rowspan"));
                    row.add(i == 0 ? lines(cell.blocks()) : List.of());
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private static int span(Block.Cell cell, String attribute) {
        return Math.min(MAX_SPAN, Integer.parseInt(cell.attributes().getOrDefault(attribute, "1")));
    }

    static Inline image(Block.Image image) {
        return new Inline.Tag(
                "img", Map.of("src", image.address(), "alt", LinkTargets.fileName(image.address())), List.of());
    }

    static List<Inline> strong(List<Inline> content) {
        return content.isEmpty() ? content : List.of(new Inline.Tag("b", Map.of(), content));
    }

    /** Returns the text of code, without its colours. */
    static String code(List<Inline> content) {
        StringBuilder out = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                out.append(text.text());
            } else if (inline instanceof Inline.Tag tag) {
                out.append(tag.name().equals("br") ? "\n" : code(tag.content()));
            }
        }
        return out.toString();
    }

    private static List<Inline> lines(List<Block> blocks) {
        List<Inline> lines = new ArrayList<>();
        add(blocks, lines);
        return lines.isEmpty() ? lines : lines.subList(0, lines.size() - 1);
    }

    private static void add(List<Block> blocks, List<Inline> lines) {
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                addLine(paragraph.content(), lines);
            } else if (block instanceof Block.Html html) {
                addLine(html.content(), lines);
            } else if (block instanceof Block.Code code) {
                code(code.content()).lines().forEach(line -> addLine(List.of(codeLine(line)), lines));
            } else if (block instanceof Block.Section section) {
                addLine(List.of(new Inline.Tag("a", Map.of("id", section.anchor()), strong(section.heading()))), lines);
                add(section.blocks(), lines);
            } else if (block instanceof Block.Items list) {
                for (int i = 0; i < list.items().size(); i++) {
                    lines.add(new Inline.Text(list.numbered() ? (i + 1) + ". " : "• "));
                    add(list.items().get(i), lines);
                }
            } else if (block instanceof Block.Definitions list) {
                for (Block.Definition definition : list.definitions()) {
                    addLine(strong(definition.term()), lines);
                    add(definition.blocks(), lines);
                }
            } else if (block instanceof Block.Box box) {
                addLine(strong(box.title()), lines);
                add(box.blocks(), lines);
            } else if (block instanceof Block.Columns columns) {
                columns.columns().forEach(column -> add(column, lines));
            } else if (block instanceof Block.Table table) {
                addLine(table.caption(), lines);
                table.rows().forEach(row -> row.forEach(cell -> add(cell.blocks(), lines)));
            } else if (block instanceof Block.Image image) {
                addLine(List.of(image(image)), lines);
            }
        }
    }

    /** No-break spaces keep its indent. */
    private static Inline codeLine(String line) {
        String text = line.stripLeading();
        return new Inline.Tag(
                "code", Map.of(), List.of(new Inline.Text("\u00A0".repeat(line.length() - text.length()) + text)));
    }

    private static void addLine(List<Inline> content, List<Inline> lines) {
        if (!content.isEmpty()) {
            lines.addAll(content);
            lines.add(BREAK);
        }
    }
}
