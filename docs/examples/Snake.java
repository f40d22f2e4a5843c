package examples;

import static dev.thru.Rules.*;
import static dev.thru.Tokens.*;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Span;
import java.util.HashSet;
import java.util.List;

/** A small language with Python's layout. */
final class Snake {
    sealed interface Expr {}

    record Num(long value) implements Expr {}

    record Str(String value) implements Expr {}

    record Name(String name) implements Expr {}

    record Call(Expr function, List<Expr> arguments) implements Expr {}

    record Binary(Expr left, String operator, Expr right) implements Expr {}

    sealed interface Stmt {}

    record Assign(String name, Expr value, Span place) implements Stmt {}

    record Return(Expr value) implements Stmt {}

    record If(Expr test, List<Stmt> then, List<Stmt> otherwise) implements Stmt {}

    record Def(String name, List<String> parameters, List<Stmt> body) implements Stmt {}

    static final Rule COMMENT = lineComment("#");
    static final Parser<String> NAME = identifier("def", "if", "else", "return", "and", "or");

    static final Parser<Expr> EXPR = lazy(() -> Snake.OPERATION);
    static final Parser<Expr> OPERAND =
            named("value", choice(LONG.map(Num::new), quoted('"').map(Str::new), NAME.map(Name::new), inParens(EXPR)));
    static final Parser<Expr> OPERATION = operators(OPERAND)
            .left(choice(keyword("and"), keyword("or")), 1, Binary::new)
            .nonAssociative(copy(choice("==", "<")), 2, Binary::new)
            .left(copy(charset("+-")), 3, Binary::new)
            .left(copy(charset("*/")), 4, Binary::new)
            .postfix(inParens(EXPR.separatedOrEndedBy(",")), 5, Call::new)
            .build()
            .named("expression");

    static final Parser<List<String>> PARAMETERS = inParens(NAME.separatedOrEndedBy(","))
            .filter(names -> new HashSet<>(names).size() == names.size(), names -> "a parameter is named twice");

    static final Parser<List<Stmt>> BLOCK = literal(":").then(indented(lazy(() -> Snake.STATEMENT)));
    static final Parser<List<Stmt>> ELSE =
            seq(NEXT_LINE, keyword("else")).then(BLOCK).orElse(List.of());
    static final Parser<Stmt> STATEMENT = named(
            "statement",
            choice(
                    seq(keyword("def").then(NAME), PARAMETERS, BLOCK, Def::new),
                    seq(keyword("if").then(EXPR), BLOCK, ELSE, If::new),
                    keyword("return").then(EXPR).map(Return::new),
                    spanned(NAME.followedBy("="), EXPR, Assign::new)));

    static final Parser<List<Stmt>> PROGRAM = lines(STATEMENT).skipping(charset(" \t"), COMMENT);

    private Snake() {}

    static <T> Parser<T> inParens(Parser<T> inside) {
        return inside.between("(", ")").skippingBetween(WHITESPACE, COMMENT);
    }
}
