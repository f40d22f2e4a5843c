package examples;

import static dev.thru.Rules.*;

import dev.thru.Parser;
import dev.thru.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A small programming language: variables, conditions, loops, strings and comments. */
final class Tiny {
    sealed interface Expr {}

    record Num(long value) implements Expr {}

    record Str(String value) implements Expr {}

    record Name(String name, long line) implements Expr {}

    record Binary(Expr left, String operator, Expr right) implements Expr {}

    sealed interface Stmt {}

    record Let(Name name, Expr value) implements Stmt {}

    record Print(Expr value) implements Stmt {}

    record If(Expr test, List<Stmt> then, List<Stmt> otherwise) implements Stmt {}

    record While(Expr test, List<Stmt> body) implements Stmt {}

    record Broken() implements Stmt {}

    private static final Rule KEYWORD = choice(key("let"), key("print"), key("if"), key("else"), key("while"));
    private static final Parser<Name> NAME = not(KEYWORD)
            .then(copy(some(LETTER)))
            .withSpan((name, span) -> new Name(name, span.line()))
            .named("name");
    private static final Parser<Num> NUMBER = some(DIGIT).asLong().map(Num::new);
    private static final Parser<Str> STRING = copy(any(
                    charset("\"\n").complement().quiet()))
            .between('"', '"')
            .token()
            .map(Str::new);

    private static final Parser<Expr> EXPR = recursive(expr -> {
        Parser<Expr> operand = choice(NUMBER, STRING, NAME, expr.between("(", ")"));
        return operators(operand.named("value"))
                .nonAssociative(copy(choice("==", "<")), 1, Binary::new)
                .left(copy(charset("+-")), 2, Binary::new)
                .left(copy("*"), 3, Binary::new)
                .prefix("-", 4, value -> new Binary(new Num(0), "-", value))
                .build()
                .named("expression");
    });

    private static final Parser<List<Stmt>> STATEMENTS = recursive(statements -> {
        Parser<List<Stmt>> block = statements.between("{", "}");
        Parser<Stmt> statement = choice(
                seq(key("let").then(NAME).followedBy("="), EXPR.followedBy(";"), Let::new),
                key("print").then(EXPR).followedBy(";").map(Print::new),
                seq(key("if").then(EXPR), block, key("else").then(block).orElse(List.of()), If::new),
                seq(key("while").then(EXPR), block, While::new));
        // After a mistake, go on past the next semicolon or block, but never out of the block around it.
        Rule resume = seq(any(charset(";{}").complement()), opt(choice(";", block)));
        return statement.named("statement").recover(resume, new Broken()).any();
    });

    static final Parser<List<Stmt>> PROGRAM = STATEMENTS.skipping(WHITESPACE, seq("//", to(choice("\n", END))));

    private final Map<String, Object> variables = new HashMap<>();
    private final List<String> output = new ArrayList<>();

    private Tiny() {}

    private static Rule key(String word) {
        return seq(word, not(LETTER)).token();
    }

    /** Returns what the program prints. */
    static List<String> run(String source) {
        Tiny machine = new Tiny();
        PROGRAM.parse(source).forEach(machine::execute);
        return machine.output;
    }

    private void execute(Stmt statement) {
        if (statement instanceof Let let) {
            variables.put(let.name().name(), evaluate(let.value()));
        } else if (statement instanceof Print print) {
            output.add(evaluate(print.value()).toString());
        } else if (statement instanceof If branch) {
            ((Boolean) evaluate(branch.test()) ? branch.then() : branch.otherwise()).forEach(this::execute);
        } else if (statement instanceof While loop) {
            while ((Boolean) evaluate(loop.test())) {
                loop.body().forEach(this::execute);
            }
        }
    }

    private Object evaluate(Expr expr) {
        if (expr instanceof Name name) {
            return Objects.requireNonNull(
                    variables.get(name.name()), "line " + name.line() + ": " + name.name() + " has no value");
        }
        if (!(expr instanceof Binary binary)) {
            return expr instanceof Num number ? number.value() : ((Str) expr).value();
        }
        Object left = evaluate(binary.left());
        Object right = evaluate(binary.right());
        return switch (binary.operator()) {
            case "==" -> left.equals(right);
            case "<" -> (Long) left < (Long) right;
            case "-" -> (Long) left - (Long) right;
            case "*" -> (Long) left * (Long) right;
            default -> left instanceof Long a && right instanceof Long b ? a + b : "" + left + right;
        };
    }
}
