package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.makedoc.Block;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts lines together, for the two outputs in which layout is made of spaces and line feeds. */
final class LineLayout {
    private LineLayout() {}

    static String document(List<String> parts) {
        String text = paragraphs(parts);
        return text.isEmpty() ? text : text + "\n";
    }

    static String paragraphs(List<String> parts) {
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    /** Puts one prefix before the first line and another before the rest. */
    static String prefixed(String first, String rest, String text) {
        StringJoiner lines = new StringJoiner("\n");
        text.lines().forEach(line -> {
            String prefix = lines.length() == 0 ? first : rest;
            lines.add(line.isEmpty() ? prefix.stripTrailing() : prefix + line);
        });
        return lines.toString();
    }

    static String numbered(Block.Section section, String heading) {
        return section.number().isEmpty() ? heading : section.number() + " " + heading;
    }

    /** Writes a list. {@code item} gets an item's blocks, and the width of the marker that they hang from. */
    static String items(Block.Items list, String bullet, BiFunction<List<Block>, Integer, String> item) {
        StringJoiner lines = new StringJoiner("\n");
        for (int i = 0; i < list.items().size(); i++) {
            String marker = list.numbered() ? (i + 1) + ". " : bullet;
            String text = item.apply(list.items().get(i), marker.length());
            lines.add(text.isEmpty() ? marker.strip() : prefixed(marker, " ".repeat(marker.length()), text));
        }
        return lines.toString();
    }

    /** Writes an item's blocks, with no empty line before a list inside it. */
    static String item(List<Block> blocks, Function<Block, String> writer) {
        StringBuilder out = new StringBuilder();
        for (Block block : blocks) {
            out.append(out.isEmpty() ? "" : block instanceof Block.Items ? "\n" : "\n\n")
                    .append(writer.apply(block));
        }
        return out.toString();
    }
}
