package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.internal.makedoc.html.HtmlText;
import dev.thru.dialect.makedoc.Block;
import dev.thru.dialect.makedoc.Inline;
import dev.thru.dialect.makedoc.Outline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes an outline as CommonMark with GFM tables. Each method returns whole blocks, without a last line feed. */
public final class MarkdownWriter {
    private final Outline outline;

    private MarkdownWriter(Outline outline) {
        this.outline = outline;
    }

    public static String write(Outline outline) {
        String title = outline.title().isEmpty() ? "" : "# " + heading(outline.title());
        String byline = outline.byline().stream()
                .map(MarkdownText::paragraph)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\\\n"));
        return LineLayout.document(List.of(title, byline, new MarkdownWriter(outline).blocks(outline.blocks())));
    }

    private String blocks(List<Block> blocks) {
        return LineLayout.paragraphs(blocks.stream().map(this::block).toList());
    }

    private String block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return MarkdownText.paragraph(paragraph.content());
        } else if (block instanceof Block.Code code) {
            return fenced(FlatTables.code(code.content()));
        } else if (block instanceof Block.Section section) {
            return LineLayout.paragraphs(List.of(heading(section), blocks(section.blocks())));
        } else if (block instanceof Block.Items list) {
            return LineLayout.items(list, "- ", (item, indent) -> LineLayout.item(item, this::block));
        } else if (block instanceof Block.Definitions list) {
            return LineLayout.paragraphs(
                    list.definitions().stream().map(this::definition).toList());
        } else if (block instanceof Block.Box box) {
            String inside = LineLayout.paragraphs(
                    List.of(MarkdownText.paragraph(FlatTables.strong(box.title())), blocks(box.blocks())));
            return List.of("note", "quote", "indent").contains(box.name())
                    ? LineLayout.prefixed("> ", "> ", inside)
                    : inside;
        } else if (block instanceof Block.Table table) {
            return LineLayout.paragraphs(
                    List.of(MarkdownText.paragraph(FlatTables.strong(table.caption())), table(table)));
        } else if (block instanceof Block.Columns columns) {
            return LineLayout.paragraphs(
                    columns.columns().stream().map(this::blocks).toList());
        } else if (block instanceof Block.Image image) {
            return MarkdownText.paragraph(List.of(FlatTables.image(image)));
        } else if (block instanceof Block.Html html) {
            StringBuilder out = new StringBuilder();
            HtmlText.write(html.content(), out);
            return out.toString();
        }
        return block == Block.Marker.RULE ? "___" : contents();
    }

    private static String heading(Block.Section section) {
        String anchors = MarkdownText.anchor(section.numberedAnchor())
                + (section.anchor().equals(section.numberedAnchor()) ? "" : MarkdownText.anchor(section.anchor()));
        return "#".repeat(section.level() + 1) + " " + anchors
                + LineLayout.numbered(section, heading(section.heading()));
    }

    private static String heading(List<Inline> content) {
        String text = MarkdownText.oneLine(content);
        // Hashes at the end would be read as the heading's closing mark.
        return text.endsWith("#") ? text.substring(0, text.length() - 1) + "\\#" : text;
    }

    private String contents() {
        StringJoiner lines = new StringJoiner("\n");
        boolean underParent = false;
        for (Block.Section section : outline.contents()) {
            underParent |= section.level() == 1;
            Inline text = new Inline.Text(LineLayout.numbered(section, Inline.plainText(section.heading())));
            Inline link = new Inline.Tag("a", Map.of("href", "#" + section.anchor()), List.of(text));
            // Stars, so that a list right after the contents does not join them.
            lines.add((underParent && section.level() > 1 ? "  * " : "* ") + MarkdownText.oneLine(List.of(link)));
        }
        return lines.toString();
    }

    private String definition(Block.Definition definition) {
        String term = MarkdownText.paragraph(FlatTables.strong(definition.term()));
        String meaning = blocks(definition.blocks());
        boolean runsOn = !term.isEmpty()
                && !meaning.isEmpty()
                && definition.blocks().get(0) instanceof Block.Paragraph first
                && !MarkdownText.paragraph(first.content()).isEmpty();
        return runsOn ? term + "\\\n" + meaning : LineLayout.paragraphs(List.of(term, meaning));
    }

    private static String fenced(String code) {
        int longest = 0;
        for (int i = 0, run = 0; i < code.length(); i++) {
            run = code.charAt(i) == '`' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        String fence = "`".repeat(Math.max(3, longest + 1));
        return fence + "\n" + code + "\n" + fence;
    }

    private static String table(Block.Table table) {
        List<List<String>> rows = new ArrayList<>();
        FlatTables.cells(table)
                .forEach(row -> rows.add(row.stream().map(MarkdownText::oneLine).toList()));
        if (rows.isEmpty()) {
            return "";
        }
        // GFM needs a header, and drops the cells that lie beyond it.
        int columns = rows.stream().mapToInt(List::size).max().orElseThrow();
        List<String> header = new ArrayList<>(table.hasHeader() ? rows.remove(0) : List.of());
        header.addAll(Collections.nCopies(columns - header.size(), ""));
        rows.addAll(0, List.of(header, Collections.nCopies(columns, "---")));
        return rows.stream().map(row -> "| " + String.join(" | ", row) + " |").collect(Collectors.joining("\n"));
    }
}
