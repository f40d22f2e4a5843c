package dev.thru.internal.grammar;

import dev.thru.Var;
import dev.thru.internal.build.Parts;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.build.TerminalNodes;
import dev.thru.internal.expression.Expression;
import dev.thru.internal.match.ProgramCache;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.value.Paren;
import dev.thru.value.Word;

/** Reads a keyword and what it takes. */
final class KeywordParser {
    private KeywordParser() {}

    static Node read(RuleBlockParser parser) {
        int start = parser.index();
        GrammarPosition position = parser.position();
        String word = parser.key();
        if (word.equals("charset") || word.equals("complement")) {
            return parser.spelled(parser.assembler.value(OperandParser.constant(parser, true), 0), start);
        }
        parser.next();
        return switch (word) {
            case "skip" -> Node.Atom.SKIP;
            case "end" -> Node.Atom.END;
            case "break" -> Node.Atom.BREAK;
            case "reject" -> Node.Atom.REJECT;
            case "none" -> Node.NONE;
            case "fail" -> Node.FAIL;
            case "opt" -> Nodes.repeat(parser.operand(word), 0, 1);
            case "any" -> Nodes.repeat(parser.operand(word), 0, Node.UNBOUNDED);
            case "some" -> Nodes.repeat(parser.operand(word), 1, Node.UNBOUNDED);
            case "while" -> new Node.Repeat(parser.operand(word), 0, Node.UNBOUNDED, null, true);
            case "to", "thru" -> new Node.Search(parser.operand(word), word.equals("thru"));
            case "not", "ahead", "and" -> new Node.Lookahead(parser.operand(word), word.equals("not"));
            case "into" -> new Node.Into(parser.operand(word));
            case "quote" -> {
                parser.require("a value", word, true);
                yield parser.spelled(new Node.Literal(parser.next()), start);
            }
            case "if" -> {
                if (!(parser.peek(0) instanceof Paren)) {
                    throw position.error("if needs a paren after it");
                }
                yield parser.spelled(ActionNodes.condition(OperandParser.code(parser, word), parser.symbols), start);
            }
            case "copy" -> CaptureParser.copy(parser.target(word), parser.operand(word));
            case "set" -> CaptureParser.set(parser);
            case "collect" -> CaptureParser.collect(parser);
            case "keep" -> CaptureParser.keep(parser, start);
            case "remove", "insert", "change" -> EditParser.read(word, parser, start);
            case "case" -> cased(parser, start);
            case "memo" -> new Node.Flagged(parser.operand(word), Node.Flag.MEMOISED);
            case "token" -> new Node.Flagged(parser.operand(word), Node.Flag.TOKEN);
            case "quiet" -> new Node.Flagged(parser.operand(word), Node.Flag.QUIET);
            case "recover" -> Node.Recover.resuming(parser.operand(word), parser.operand(word));
            case "recovering" -> Node.Recover.automatic(parser.operand(word), Node.NONE);
            case "refuse", "error", "warning" -> ActionNodes.message(word, parser, start);
            case "restore", "local" -> {
                Var<Object> variable = parser.target(word);
                yield new Node.Restoring(parser.operand(word), variable, word.equals("local"));
            }
            case "skipping", "skipping-between" -> {
                Object[] gap = {RuleAccess.ruleOf(parser.operand(word))};
                yield Parts.skipping(parser.operand(word), gap, !word.equals("skipping"));
            }
            case "line-break" -> TerminalNodes.lineBreak();
            case "sized" -> parser.spelled(new Node.Sized(ReadyMadeParser.length(parser), parser.operand(word)), start);
            case "operators" -> OperatorTableParser.read(parser);
            default -> throw position.error("cut commits its alternative, so it cannot follow a keyword or count");
        };
    }

    private static Node cased(RuleBlockParser parser, int start) {
        Object flag = parser.peek(0);
        String key = parser.key();
        if (!(flag instanceof Word || flag instanceof Boolean || flag instanceof Paren)) {
            throw parser.position().error("case needs a word such as on or off, then a rule");
        }
        Expression test = OperandParser.code(parser, "case");
        Node body = parser.operand("case");
        Node exact = new Node.CaseScope(body, Node.Casing.EXACT);
        Node blind = new Node.CaseScope(body, Node.Casing.IGNORED);
        if (!(flag instanceof Paren) && !parser.symbols.isAssigned(key)) {
            return Expression.isTrue(flag instanceof Word ? parser.symbols.bindings.value(key) : flag) ? exact : blind;
        }
        // The rule may assign the word, so it is read once only.
        ProgramCache ifTrue = new ProgramCache(exact);
        ProgramCache ifFalse = new ProgramCache(blind);
        GrammarSymbols symbols = parser.symbols;
        RuleChooser chooser = (context, value) ->
                Expression.isTrue(test.run(symbols.scope((ParseState) context, context.end()))) ? ifTrue : ifFalse;
        return parser.spelled(new Node.Dynamic(Node.NONE, "case", chooser), start);
    }
}
