package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.makedoc.Block;
import dev.thru.dialect.makedoc.Inline;
import dev.thru.dialect.makedoc.Outline;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes an outline as plain text. Each method returns whole blocks, without a last line feed. */
public final class TextWriter {
    private static final int WIDTH = 78;
    private static final String INDENT = "    ";

    private final Outline outline;

    private TextWriter(Outline outline) {
        this.outline = outline;
    }

    public static String write(Outline outline) {
        String title = underlined(LineWrapping.text(outline.title()), "=", WIDTH);
        String byline =
                outline.byline().stream().map(line -> wrapped(line, WIDTH)).collect(Collectors.joining("\n"));
        return LineLayout.document(List.of(title, byline, new TextWriter(outline).blocks(outline.blocks(), WIDTH)));
    }

    private String blocks(List<Block> blocks, int width) {
        return LineLayout.paragraphs(
                blocks.stream().map(block -> block(block, width)).toList());
    }

    private String block(Block block, int width) {
        if (block instanceof Block.Paragraph paragraph) {
            return wrapped(paragraph.content(), width);
        } else if (block instanceof Block.Code code) {
            return indented(FlatTables.code(code.content()));
        } else if (block instanceof Block.Section section) {
            String heading = LineLayout.numbered(section, LineWrapping.text(section.heading()));
            String rule = List.of("=", "-", "~", ".").get(section.level() - 1);
            return LineLayout.paragraphs(List.of(underlined(heading, rule, width), blocks(section.blocks(), width)));
        } else if (block instanceof Block.Items list) {
            return LineLayout.items(
                    list, "* ", (item, indent) -> LineLayout.item(item, inner -> block(inner, width - indent)));
        } else if (block instanceof Block.Definitions list) {
            return LineLayout.paragraphs(list.definitions().stream()
                    .map(entry -> (wrapped(entry.term(), width) + "\n"
                                    + indented(blocks(entry.blocks(), width - INDENT.length())))
                            .stripTrailing())
                    .toList());
        } else if (block instanceof Block.Box box) {
            return box(box, width);
        } else if (block instanceof Block.Table table) {
            return LineLayout.paragraphs(List.of(wrapped(table.caption(), width), TextTable.write(table, width)));
        } else if (block instanceof Block.Columns columns) {
            return LineLayout.paragraphs(columns.columns().stream()
                    .map(column -> blocks(column, width))
                    .toList());
        } else if (block instanceof Block.Image image) {
            return wrapped(List.of(FlatTables.image(image)), width);
        }
        return block == Block.Marker.CONTENTS ? contents(width) : "-".repeat(Math.max(3, width));
    }

    private String box(Block.Box box, int width) {
        String prefix = switch (box.name()) {
            case "note" -> "| ";
            case "indent", "quote" -> INDENT;
            default -> "";
        };
        int inner = width - prefix.length();
        return LineLayout.prefixed(
                prefix,
                prefix,
                LineLayout.paragraphs(List.of(wrapped(box.title(), inner), blocks(box.blocks(), inner))));
    }

    private String contents(int width) {
        StringJoiner lines = new StringJoiner("\n", "Contents\n\n", "").setEmptyValue("");
        for (Block.Section section : outline.contents()) {
            String indent = "  ".repeat(section.level());
            String entry = LineLayout.numbered(section, Inline.plainText(section.heading()));
            lines.add(LineLayout.prefixed(
                    indent,
                    indent + INDENT,
                    String.join("\n", LineWrapping.lines(entry, width - 2 * INDENT.length()))));
        }
        return lines.toString();
    }

    private static String indented(String text) {
        return LineLayout.prefixed(INDENT, INDENT, text);
    }

    private static String wrapped(List<Inline> content, int width) {
        return String.join(
                "\n", LineWrapping.lines(LineWrapping.text(content), Math.max(width, LineWrapping.NARROWEST)));
    }

    private static String underlined(String text, String rule, int width) {
        List<String> lines = LineWrapping.lines(text, Math.max(width, LineWrapping.NARROWEST));
        int longest = lines.stream().mapToInt(LineWrapping::width).max().orElse(0);
        return longest == 0 ? "" : String.join("\n", lines) + "\n" + rule.repeat(longest);
    }
}
