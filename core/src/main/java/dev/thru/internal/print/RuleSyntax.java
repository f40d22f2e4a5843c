package dev.thru.internal.print;

import java.util.List;

/** A rule as a reader sees it, for printing and drawing: what it matches, without how its values are made. */
public sealed interface RuleSyntax {
    RuleSyntax NOTHING = new Row(List.of());

    /** Reads input. {@code text} is how PARSE writes it, and {@code label} how a diagram does. */
    record Terminal(String text, String label) implements RuleSyntax {}

    /** Reads nothing: an action, a mark, a break. */
    record Note(String text) implements RuleSyntax {}

    record Nonterminal(String name) implements RuleSyntax {}

    record Row(List<RuleSyntax> items) implements RuleSyntax {}

    /** Alternatives in brackets. */
    record Block(List<RuleSyntax> alternatives) implements RuleSyntax {}

    /** {@code word} is {@code any}, {@code 2 5} or the like. */
    record Loop(String word, int min, int max, RuleSyntax body) implements RuleSyntax {}

    /** A keyword with its operands. It {@code matters} if it changes what {@code body} accepts. */
    record Phrase(String before, RuleSyntax body, String after, boolean matters) implements RuleSyntax {}

    /** What a text grammar wrote, which means {@code meaning}. */
    record Spelled(String text, RuleSyntax meaning) implements RuleSyntax {}

    static List<RuleSyntax> children(RuleSyntax syntax) {
        if (syntax instanceof Row s) return s.items();
        if (syntax instanceof Block s) return s.alternatives();
        if (syntax instanceof Loop s) return List.of(s.body());
        if (syntax instanceof Phrase s) return List.of(s.body());
        return syntax instanceof Spelled s ? List.of(s.meaning()) : List.of();
    }
}
