package dev.thru.internal.grammar;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.Var;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.expression.Expression;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ReservedWords;
import dev.thru.internal.value.LazyValue;
import dev.thru.value.Paren;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import java.util.List;

/** {@code copy}, {@code set}, {@code collect} and {@code keep}, as the Java words of those names. */
final class CaptureParser {
    private CaptureParser() {}

    static Node copy(Var<Object> variable, Node body) {
        return RuleAccess.nodeOf(Rules.copy(variable, RuleAccess.ruleOf(body)));
    }

    static Node set(RuleBlockParser parser) {
        return RuleAccess.nodeOf(Rules.set(parser.target("set"), operand(parser, "set")));
    }

    static Node collect(RuleBlockParser parser) {
        boolean intoWord = parser.peek(1) instanceof Word || parser.peek(1) instanceof SetWord;
        String form = parser.key();
        if (!intoWord || !List.of("set", "into", "after").contains(form)) {
            return RuleAccess.nodeOf(Rules.collect(RuleAccess.ruleOf(parser.operand("collect"))));
        }
        parser.next();
        Var<Object> variable = parser.target("collect " + form);
        Rule body = RuleAccess.ruleOf(parser.operand("collect " + form));
        return RuleAccess.nodeOf(
                switch (form) {
                    case "set" -> Rules.collectSet(variable, body);
                    case "into" -> Rules.collectInto(variable, body);
                    default -> Rules.collectAfter(variable, body);
                });
    }

    static Node keep(RuleBlockParser parser, int start) {
        boolean pick = parser.skip("pick");
        if (parser.peek(0) instanceof Paren) {
            return parser.spelled(keepValue(OperandParser.code(parser, "keep"), pick, parser.symbols), start);
        }
        boolean series = !pick && parser.key().equals("copy");
        Rule body = operand(parser, "keep");
        if (!series) {
            return RuleAccess.nodeOf(pick ? Rules.keepPick(body) : Rules.keep(body));
        }
        EffectFunction keep = (state, from, to, value) -> {
            state.collectStack().keep(state.input.slice(from, to), from);
            return to;
        };
        return new Node.Flagged(
                new Node.Effect(RuleAccess.nodeOf(body), "keep", EffectKind.KEEP, false, keep), Node.Flag.TIGHT);
    }

    private static Node keepValue(Expression code, boolean pick, GrammarSymbols symbols) {
        return new Node.Effect(Node.NONE, "keep", EffectKind.KEEP, false, (state, start, end, unused) -> {
            Object value = LazyValue.force(code.run(symbols.scope(state, end)));
            if (pick) {
                state.collectStack().keepEach(value, end);
            } else {
                state.collectStack().keep(value, end);
            }
            return end;
        });
    }

    /** A Java parser stays one, so that its value is taken in place of what it matched. */
    private static Rule operand(RuleBlockParser parser, String keyword) {
        String key = parser.key();
        boolean constant = !key.isEmpty() && !parser.symbols.isAssigned(key) && !ReservedWords.CORE.contains(key);
        boolean yieldsValue = ReadyMadeParser.yieldsValue(parser)
                || (constant ? parser.symbols.bindings.value(key) : parser.peek(0)) instanceof Parser;
        Node body = parser.operand(keyword);
        return yieldsValue ? RuleAccess.parserOf(body) : RuleAccess.ruleOf(body);
    }
}
