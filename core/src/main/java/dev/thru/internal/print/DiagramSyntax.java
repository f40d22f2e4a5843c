package dev.thru.internal.print;

import dev.thru.internal.print.RuleSyntax.Block;
import dev.thru.internal.print.RuleSyntax.Loop;
import dev.thru.internal.print.RuleSyntax.Note;
import dev.thru.internal.print.RuleSyntax.Phrase;
import dev.thru.internal.print.RuleSyntax.Row;
import dev.thru.internal.print.RuleSyntax.Spelled;
import java.util.ArrayList;
import java.util.List;

/** Strips syntax down to what a diagram shows: the input that it accepts. */
public final class DiagramSyntax {
    private DiagramSyntax() {}

    public static RuleSyntax of(RuleSyntax syntax) {
        if (syntax instanceof Note) return RuleSyntax.NOTHING;
        if (syntax instanceof Spelled s) return of(s.meaning());
        if (syntax instanceof Phrase s)
            return s.matters() ? new Phrase(s.before(), of(s.body()), "", true) : of(s.body());
        if (syntax instanceof Loop s) return new Loop(s.word(), s.min(), s.max(), of(s.body()));
        if (syntax instanceof Block s) {
            List<RuleSyntax> alternatives =
                    s.alternatives().stream().map(DiagramSyntax::of).toList();
            return alternatives.size() == 1 ? alternatives.get(0) : new Block(alternatives);
        }
        if (!(syntax instanceof Row row)) return syntax;
        List<RuleSyntax> items = new ArrayList<>();
        row.items().forEach(item -> items.addAll(itemsOf(of(item))));
        return items.size() == 1 ? items.get(0) : new Row(items);
    }

    public static List<RuleSyntax> itemsOf(RuleSyntax syntax) {
        return syntax instanceof Row row ? row.items() : List.of(syntax);
    }
}
