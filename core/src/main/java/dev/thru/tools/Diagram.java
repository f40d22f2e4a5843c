package dev.thru.tools;

import dev.thru.Rule;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.print.DiagramSyntax;
import dev.thru.internal.print.GrammarOutline;
import dev.thru.internal.print.RulePrinter;
import dev.thru.internal.print.RuleSyntax;
import dev.thru.internal.print.RuleSyntax.Block;
import dev.thru.internal.print.RuleSyntax.Loop;
import dev.thru.internal.print.RuleSyntax.Nonterminal;
import dev.thru.internal.print.RuleSyntax.Phrase;
import dev.thru.internal.print.RuleSyntax.Terminal;
import dev.thru.internal.tools.HtmlEscapes;
import dev.thru.internal.tools.RailroadTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Draws a grammar as railroad diagrams, in one page that needs no other file.
 *
 * <pre>{@code
 * Files.writeString(Path.of("json.html"), Diagram.page("JSON", Json.DOCUMENT));
 * }</pre>
 */
public final class Diagram {
    private static final String STYLE = """
            :root { color-scheme: light dark; --ink: #1f2630; --paper: #fff; --faint: #5d6875; --token: #fdf1d3; --rule: #dcebfb }
            @media (prefers-color-scheme: dark) {
              :root { --ink: #e2e7ee; --paper: #161a20; --faint: #9aa6b4; --token: #4a3d19; --rule: #1f3c5c }
            }
            body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper) }
            h2 { margin: 1.6rem 0 .2rem; font: bold 1.1rem ui-monospace, monospace }
            :target h2 { text-decoration: underline }
            figure { margin: 0; overflow-x: auto }
            pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; font-size: .8rem; color: var(--faint) }
            path, rect { fill: none; stroke: var(--ink); stroke-width: 1.5 }
            rect { fill: var(--token) }
            a rect { fill: var(--rule) }
            a:hover rect { stroke-width: 3 }
            text { font: 14px ui-monospace, "DejaVu Sans Mono", monospace; fill: var(--ink); text-anchor: middle; white-space: pre }
            .frame { fill: none; stroke: var(--faint); stroke-width: 1; stroke-dasharray: 4 3 }
            .caption { font-size: 12px; fill: var(--faint); text-anchor: start }
            """;

    private Diagram() {}

    /** Returns an HTML page with a diagram of each of the rules, and of every named rule that they use. */
    public static String page(String title, Rule... rules) {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
        page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        page.append("<title>" + HtmlEscapes.escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n<h1>"
                + HtmlEscapes.escape(title) + "</h1>\n");
        GrammarOutline.of(Stream.of(rules).map(RuleAccess::nodeOf).toList())
                .forEach((name, syntax) -> page.append("<section id=\"" + HtmlEscapes.anchor(name) + "\">\n<h2>"
                                + HtmlEscapes.escape(name) + "</h2>\n")
                        .append("<figure>" + track(DiagramSyntax.of(syntax)).toImage(name) + "</figure>\n")
                        .append("<pre>" + HtmlEscapes.escape(shortened(RulePrinter.definition(syntax)))
                                + "</pre>\n</section>\n"));
        return page.append("</html>\n").toString();
    }

    /** A set such as all letters runs to pages. */
    private static String shortened(String text) {
        return text.startsWith("charset ") && text.length() > 200 ? "charset [...]" : text;
    }

    private static RailroadTrack track(RuleSyntax syntax) {
        if (syntax instanceof Terminal s) return RailroadTrack.box(s.label(), null);
        if (syntax instanceof Nonterminal s) return RailroadTrack.box(s.name(), HtmlEscapes.anchor(s.name()));
        if (syntax instanceof Phrase s) return track(s.body()).framed(s.before());
        if (syntax instanceof Loop s) return loop(s);
        if (syntax instanceof Block s) return choice(s.alternatives());
        return row(DiagramSyntax.itemsOf(syntax));
    }

    private static RailroadTrack choice(List<RuleSyntax> alternatives) {
        int last = alternatives.size() - 1;
        if (last > 0 && alternatives.get(last).equals(RuleSyntax.NOTHING)) {
            return choice(alternatives.subList(0, last)).optional();
        }
        return last == 0
                ? track(alternatives.get(0))
                : RailroadTrack.choice(alternatives.stream().map(Diagram::track).toList());
    }

    private static RailroadTrack loop(Loop loop) {
        boolean counted = !List.of("any", "some", "while", "opt").contains(loop.word());
        RailroadTrack body = track(loop.body());
        RailroadTrack passes = loop.max() == 1
                ? body
                : body.repeated(RailroadTrack.EMPTY, counted ? loop.word().replace(" ", " to ") + " times" : "");
        return loop.min() == 0 ? passes.optional() : passes;
    }

    /** Draws {@code item any ["," item]} as one item with the comma on the way back. */
    private static RailroadTrack row(List<RuleSyntax> items) {
        List<RailroadTrack> tracks = new ArrayList<>();
        int plain = 0;
        for (int i = 0; i < items.size(); i++) {
            List<RuleSyntax> pass =
                    items.get(i) instanceof Loop loop && loop.word().equals("any")
                            ? DiagramSyntax.itemsOf(loop.body())
                            : List.of();
            int repeated = pass.size() - 1;
            if (repeated > 0
                    && repeated <= plain
                    && pass.subList(1, pass.size()).equals(items.subList(i - repeated, i))) {
                List<RailroadTrack> item = tracks.subList(tracks.size() - repeated, tracks.size());
                RailroadTrack list = RailroadTrack.row(item).repeated(track(pass.get(0)), "");
                item.clear();
                tracks.add(list);
                plain = 0;
            } else {
                tracks.add(track(items.get(i)));
                plain++;
            }
        }
        return RailroadTrack.row(tracks);
    }
}
