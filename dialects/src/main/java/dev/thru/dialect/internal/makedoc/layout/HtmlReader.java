package dev.thru.dialect.internal.makedoc.layout;

import dev.thru.dialect.internal.makedoc.html.HtmlText;
import dev.thru.dialect.internal.makedoc.html.InlineToken;
import dev.thru.dialect.internal.makedoc.html.SafeHtml;
import dev.thru.dialect.makedoc.Block;
import dev.thru.dialect.makedoc.Inline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Turns tables, lists and other HTML structure into blocks. Jsoup nests the tags as a browser would. */
final class HtmlReader {
    /** On a rule that stands in for a finished block. It is not on the safe list, so no author can write it. */
    private static final String EMBEDDED = "data-block";

    private final List<Block> embedded = new ArrayList<>();
    private final Anchors anchors;

    private HtmlReader(Anchors anchors) {
        this.anchors = anchors;
    }

    static List<Block> read(List<InlineToken> resolved, Anchors anchors) {
        HtmlReader reader = new HtmlReader(anchors);
        return reader.blocks(
                Jsoup.parseBodyFragment(reader.html(resolved)).body().childNodes(), false);
    }

    private String html(List<InlineToken> tokens) {
        StringBuilder html = new StringBuilder();
        for (InlineToken token : tokens) {
            if (token instanceof InlineToken.Opening tag) {
                HtmlText.open(tag.name(), tag.attributes(), html);
            } else if (token instanceof InlineToken.Closing tag) {
                html.append("</").append(tag.key()).append('>');
            } else if (token instanceof InlineToken.Embedded block) {
                HtmlText.open("hr", Map.of(EMBEDDED, Integer.toString(embedded.size())), html);
                embedded.add(block.block());
            } else if (token instanceof InlineToken.Gap) {
                html.append("</p>");
            } else {
                HtmlText.escape(token.typed(), html);
            }
        }
        return html.toString();
    }

    private List<Block> blocks(List<Node> nodes, boolean preformatted) {
        List<Block> blocks = new ArrayList<>();
        List<Node> run = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Element element && holdsBlock(element)) {
                addRun(run, preformatted, blocks);
                add(element, preformatted, blocks);
            } else {
                run.add(node);
            }
        }
        addRun(run, preformatted, blocks);
        return blocks;
    }

    private void addRun(List<Node> run, boolean preformatted, List<Block> blocks) {
        if (!run.stream().allMatch(node -> node instanceof TextNode text && text.isBlank())) {
            blocks.add(preformatted ? new Block.Code(phrases(run)) : new Block.Paragraph(phrases(run)));
        }
        run.clear();
    }

    private void add(Element element, boolean preformatted, List<Block> blocks) {
        switch (element.normalName()) {
            case "hr" ->
                blocks.add(
                        element.hasAttr(EMBEDDED)
                                ? embedded.get(Integer.parseInt(element.attr(EMBEDDED)))
                                : Block.Marker.RULE);
            case "table" -> blocks.add(table(element));
            case "ul", "ol" -> blocks.add(items(element));
            case "dl" -> blocks.add(definitions(element));
            case "pre" -> blocks.addAll(blocks(element.childNodes(), true));
            case "blockquote" -> blocks.add(new Block.Box("quote", List.of(), inside(element)));
            case "h1", "h2", "h3", "h4", "h5", "h6" -> inside(element).forEach(block -> blocks.add(strong(block)));
            default -> {
                List<Block> inside = blocks(element.childNodes(), preformatted);
                if (element.nameIs("center") || element.attr("style").contains("text-align:center")) {
                    blocks.add(new Block.Box("center", List.of(), inside));
                } else {
                    blocks.addAll(inside);
                }
            }
        }
    }

    private List<Block> inside(Element element) {
        return blocks(element.childNodes(), false);
    }

    private static Block strong(Block block) {
        return block instanceof Block.Paragraph paragraph
                ? new Block.Paragraph(List.of(new Inline.Tag("strong", Map.of(), paragraph.content())))
                : block;
    }

    private Block table(Element table) {
        List<Inline> caption = new ArrayList<>();
        List<List<Block.Cell>> rows = new ArrayList<>();
        for (Element part : table.children()) {
            if (part.nameIs("caption") && part.children().stream().noneMatch(HtmlReader::holdsBlock)) {
                caption.addAll(phrases(part.childNodes()));
            } else if (part.nameIs("thead") || part.nameIs("tbody") || part.nameIs("tfoot")) {
                part.children()
                        .forEach(row -> rows.add(
                                row.nameIs("tr")
                                        ? row.children().stream()
                                                .map(this::cell)
                                                .toList()
                                        : stray(row)));
            } else {
                rows.add(stray(part));
            }
        }
        rows.removeIf(List::isEmpty);
        return new Block.Table(caption, rows);
    }

    /** What stands in a table but in no cell gets a row of its own. */
    private List<Block.Cell> stray(Element element) {
        List<Block> blocks = blocks(List.of(element), false);
        return blocks.isEmpty() ? List.of() : List.of(new Block.Cell(false, Map.of(), blocks));
    }

    private Block.Cell cell(Element cell) {
        boolean real = cell.nameIs("td") || cell.nameIs("th");
        return new Block.Cell(
                cell.nameIs("th"),
                real ? anchors.claim(attributes(cell)) : Map.of(),
                real ? inside(cell) : blocks(List.of(cell), false));
    }

    private Block items(Element list) {
        List<List<Block>> items = new ArrayList<>();
        for (List<Node> item : groups(list, "li")) {
            List<Block> blocks = blocks(item, false);
            if (!blocks.isEmpty()) {
                items.add(blocks);
            }
        }
        return new Block.Items(list.nameIs("ol"), items);
    }

    private Block definitions(Element list) {
        List<Block.Definition> definitions = new ArrayList<>();
        for (List<Node> group : groups(list, "dt")) {
            List<Block> blocks = blocks(group, false);
            if (!blocks.isEmpty() && group.get(0).nameIs("dt") && blocks.get(0) instanceof Block.Paragraph term) {
                definitions.add(new Block.Definition(term.content(), blocks.subList(1, blocks.size())));
            } else if (!blocks.isEmpty()) {
                definitions.add(new Block.Definition(List.of(), blocks));
            }
        }
        return new Block.Definitions(definitions);
    }

    /** Divides the children before each of one name, so that whatever stands between them is kept too. */
    private static List<List<Node>> groups(Element parent, String name) {
        List<List<Node>> groups = new ArrayList<>();
        for (Node node : parent.childNodes()) {
            if (groups.isEmpty() || node.nameIs(name)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(node);
        }
        return groups;
    }

    private List<Inline> phrases(List<Node> nodes) {
        List<Inline> content = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof TextNode text) {
                content.add(new Inline.Text(text.getWholeText()));
            } else if (node instanceof Element element) {
                content.add(anchors.tag(element.normalName(), attributes(element), phrases(element.childNodes())));
            }
        }
        return content;
    }

    private static Map<String, String> attributes(Element element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return attributes;
    }

    private static boolean holdsBlock(Element element) {
        return element.stream().anyMatch(inner -> SafeHtml.isBlock(inner.normalName()));
    }
}
