package dev.thru.internal.print;

import dev.thru.internal.print.RuleSyntax.Block;
import dev.thru.internal.print.RuleSyntax.Loop;
import dev.thru.internal.print.RuleSyntax.Nonterminal;
import dev.thru.internal.print.RuleSyntax.Note;
import dev.thru.internal.print.RuleSyntax.Phrase;
import dev.thru.internal.print.RuleSyntax.Row;
import dev.thru.internal.print.RuleSyntax.Spelled;
import dev.thru.internal.print.RuleSyntax.Terminal;
import dev.thru.internal.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes rules as PARSE text. */
public final class RulePrinter {
    private RulePrinter() {}

    /** Returns a block for a rule that needs no others, and otherwise a grammar file. */
    public static String print(Node rule) {
        Map<String, RuleSyntax> rules = GrammarOutline.of(List.of(rule));
        RuleSyntax start = rules.values().iterator().next();
        if (rules.size() == 1 && rules.containsKey(GrammarOutline.UNNAMED_START) && !refers(start)) {
            return block(start);
        }
        StringJoiner file = new StringJoiner("\n");
        rules.forEach(
                (name, syntax) -> file.add(name + ": " + (file.length() == 0 ? block(syntax) : definition(syntax))));
        return file.toString();
    }

    public static String definition(RuleSyntax syntax) {
        return syntax instanceof Terminal terminal && terminal.text().startsWith("charset ")
                ? terminal.text()
                : block(syntax);
    }

    private static boolean refers(RuleSyntax syntax) {
        return syntax instanceof Nonterminal
                || RuleSyntax.children(syntax).stream().anyMatch(RulePrinter::refers);
    }

    private static String block(RuleSyntax syntax) {
        if (syntax instanceof Block block) {
            return block.alternatives().stream().map(RulePrinter::items).collect(Collectors.joining(" | ", "[", "]"));
        }
        return "[" + items(syntax) + "]";
    }

    private static String items(RuleSyntax syntax) {
        if (syntax instanceof Row row) {
            return row.items().isEmpty()
                    ? "none"
                    : row.items().stream().map(RulePrinter::operand).collect(Collectors.joining(" "));
        }
        return operand(syntax);
    }

    /** Returns text that a keyword takes as one rule. */
    static String operand(RuleSyntax syntax) {
        if (syntax instanceof Terminal s) return s.text();
        if (syntax instanceof Note s) return s.text();
        if (syntax instanceof Spelled s) return s.text();
        if (syntax instanceof Nonterminal s) return s.name();
        if (syntax instanceof Phrase s) return (s.before() + " " + operand(s.body()) + " " + s.after()).strip();
        if (syntax instanceof Loop s) {
            // Two counts in a row would read as a range.
            String body = operand(s.body());
            return s.word() + " " + (Character.isDigit(body.charAt(0)) ? "[" + body + "]" : body);
        }
        return syntax.equals(RuleSyntax.NOTHING) ? "none" : block(syntax);
    }

    /** Whether the row has a break or reject, which would end a wider block if the row lost its brackets. */
    static boolean endsEarly(Row row) {
        return row.items().stream()
                .anyMatch(item -> (item instanceof Note note && note.text().equals("break"))
                        || (item instanceof Terminal terminal && terminal.text().equals("reject")));
    }
}
