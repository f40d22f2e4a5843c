package dev.thru.jmh.grammars;
import static dev.thru.Rules.*;

import dev.thru.*;
import java.util.*;
import java.util.function.UnaryOperator;

/** Lua 5.4 to records with source positions. */
public final class Lua {
    record Pos(long line, long column) {
        static Pos of(Span span) { return new Pos(span.line(), span.column()); }
    }
    sealed interface Expr { Pos pos(); }
    record Const(String text, Pos pos) implements Expr {}
    record Num(String text, Pos pos) implements Expr {}
    record Str(String value, Pos pos) implements Expr {}
    record Name(String name, Pos pos) implements Expr {}
    record Func(List<Name> params, List<Stat> body, Pos pos) implements Expr {}
    record Table(List<Field> fields, Pos pos) implements Expr {}
    record Paren(Expr inner, Pos pos) implements Expr {}
    record Index(Expr target, Expr key, Pos pos) implements Expr {}
    record Call(Expr target, Name method, List<Expr> args, Pos pos) implements Expr {}
    record Unary(String op, Expr operand, Pos pos) implements Expr {}
    record Binary(Expr left, String op, Expr right, Pos pos) implements Expr {}
    record Field(Expr key, Expr value) {}
    record Op(String text, Pos pos) {}

    record Stat(Kind kind, Pos pos) {}
    sealed interface Kind {}
    record Assign(List<Expr> targets, List<Expr> values) implements Kind {}
    record CallStat(Expr call) implements Kind {}
    record Label(Name name) implements Kind {}
    record Goto(Name name) implements Kind {}
    record Do(List<Stat> body) implements Kind {}
    record While(Expr test, List<Stat> body) implements Kind {}
    record Repeat(List<Stat> body, Expr test) implements Kind {}
    record If(Branch first, List<Branch> others, List<Stat> otherwise) implements Kind {}
    record ForNum(Name name, Expr from, Expr to, Optional<Expr> step, List<Stat> body) implements Kind {}
    record ForIn(List<Name> names, List<Expr> values, List<Stat> body) implements Kind {}
    record FuncStat(List<Name> path, Optional<Name> method, Func func) implements Kind {}
    record LocalFunc(Name name, Func func) implements Kind {}
    record Local(List<Attrib> names, List<Expr> values) implements Kind {}
    record Return(List<Expr> values) implements Kind {}
    enum Simple implements Kind { EMPTY, BREAK, BROKEN }
    record Branch(Expr test, List<Stat> body) {}
    record Attrib(Name name, Optional<Name> attribute) {}

    private static final CharSet START = range('a', 'z').union(range('A', 'Z')).union(charset("_"));
    private static final CharSet PART = START.union(DIGIT);
    private static final Rule KEYWORD = choice(Arrays.stream(
            "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(" "))
            .map(Lua::key).toArray());
    private static final Parser<Name> NAME = not(KEYWORD).then(copy(START, any(PART)))
            .withSpan((name, span) -> new Name(name, Pos.of(span))).named("name");

    private static final Rule NL = choice("\r\n", "\n\r", "\n", "\r");
    private static final Var<String> LEVEL = Var.named("level");
    private static final Rule OPEN = seq("[", copy(LEVEL, any("=")), "[");
    private static final Rule CLOSE = seq("]", LEVEL, "]");
    private static final Parser<String> LONG = copy(to(CLOSE)).between(seq(OPEN, opt(NL)), CLOSE).token();
    private static final Rule COMMENT = seq("--", choice(LONG, seq(not(OPEN), to(choice(charset("\r\n"), END)))));
    private static final CharSet SPACE = WHITESPACE.union(charset("\f\u000b"));

    private static final Parser<String> ESCAPE = literal("\\").then(choice(
            copy(charset("abfnrtv\\\"'")).map(c -> "" + "\007\b\f\n\r\t\013\\\"'".charAt("abfnrtv\\\"'".indexOf(c))),
            NL.as("\n"),
            seq("z", any(SPACE)).as(""),
            literal("x").then(copy(times(2, HEX_DIGIT))).map(hex -> Character.toString(Integer.parseInt(hex, 16))),
            copy(times(1, 3, DIGIT)).map(Integer::parseInt).filter("a byte", n -> n < 256).map(Character::toString),
            copy(some(HEX_DIGIT)).between("u{", "}").map(hex -> new java.math.BigInteger(hex, 16))
                    .filter("a code point", n -> n.bitLength() < 32).map(n -> Character.toString(Math.min(n.intValue(), 0x10FFFF))))
            .named("escape"));
    private static final Parser<Str> STRING = choice(quoted("\""), quoted("'"), LONG)
            .withSpan((value, span) -> new Str(value, Pos.of(span))).named("string");
    private static final Parser<Num> NUMBER = copy(
                    choice(seq("0", charset("xX"), numeral(HEX_DIGIT, "pP")), numeral(DIGIT, "eE")), not(PART.union(charset("."))))
            .withSpan((text, span) -> new Num(text, Pos.of(span))).named("number");

    private static final Parser<Expr> EXPR = lazy(() -> Lua.EXPRESSION);
    private static final Parser<List<Stat>> BLOCK = lazy(() -> Lua.STATEMENTS);
    private static final Parser<List<Expr>> EXPRS = EXPR.someSeparatedBy(",");

    private static final Parser<Field> FIELD = choice(
            seq(EXPR.between("[", "]").followedBy("="), EXPR, Field::new),
            seq(NAME.followedBy("=").map(Lua::asKey), EXPR, Field::new),
            EXPR.map(value -> new Field(null, value)));
    private static final Parser<Expr> TABLE = FIELD.someSeparatedBy(charset(",;")).followedBy(opt(charset(",;"))).orElse(List.of())
            .between("{", "}").withSpan((fields, span) -> new Table(fields, Pos.of(span)));
    private static final Parser<Name> DOTS = copy("...").withSpan((text, span) -> new Name(text, Pos.of(span)));
    private static final Parser<List<Name>> PARAMS = choice(NAME, DOTS.followedBy(ahead(")"))).separatedBy(",").between("(", ")");
    private static final Parser<Func> BODY = seq(PARAMS, BLOCK.followedBy(key("end")), Map::entry)
            .withSpan((parts, span) -> new Func(parts.getKey(), parts.getValue(), Pos.of(span)));

    private static final Parser<List<Expr>> ARGS = choice(EXPR.separatedBy(",").between("(", ")"), TABLE.map(List::of), STRING.map(List::of));
    private static final Parser<UnaryOperator<Expr>> SUFFIX = choice(
            literal(".").then(NAME).map(name -> target -> new Index(target, asKey(name), target.pos())),
            EXPR.between("[", "]").map(key -> target -> new Index(target, key, target.pos())),
            seq(literal(":").then(NAME), ARGS, (name, args) -> target -> new Call(target, name, args, target.pos())),
            ARGS.map(args -> target -> new Call(target, null, args, target.pos())));
    private static final Parser<Expr> SUFFIXED = Rules.<Expr>choice(NAME, EXPR.between("(", ")").withSpan((e, span) -> new Paren(e, Pos.of(span))))
            .fold(SUFFIX, (target, suffix) -> suffix.apply(target));
    private static final Parser<Expr> OPERAND = choice(
            copy(choice(key("nil"), key("true"), key("false"), "...")).withSpan((text, span) -> new Const(text, Pos.of(span))),
            NUMBER, STRING, key("function").then(BODY), TABLE, SUFFIXED);
    private static final Parser<Expr> EXPRESSION = operators(OPERAND.named("expression"))
            .left(op(key("or")), 1, Lua::binary)
            .left(op(key("and")), 2, Lua::binary)
            .left(op("<=", ">=", "<", ">", "~=", "=="), 3, Lua::binary)
            .left(op("|"), 4, Lua::binary)
            .left(op("~"), 5, Lua::binary)
            .left(op("&"), 6, Lua::binary)
            .left(op("<<", ">>"), 7, Lua::binary)
            .right(op(".."), 8, Lua::binary)
            .left(op("+", "-"), 9, Lua::binary)
            .left(op("*", "//", "/", "%"), 10, Lua::binary)
            .prefix(op(key("not"), "#", "-", "~"), 11, (op, e) -> new Unary(op.text(), e, op.pos()))
            .right(op("^"), 12, Lua::binary)
            .build().named("expression");

    private static final Parser<List<Stat>> DO = BLOCK.between(key("do"), key("end"));
    private static final Parser<Branch> BRANCH = seq(EXPR.followedBy(key("then")), BLOCK, Branch::new);
    private static final Parser<Expr> TARGET = SUFFIXED.filter("variable", e -> e instanceof Name || e instanceof Index);
    private static final Parser<Kind> STATEMENT = choice(
            literal(";").as(Simple.EMPTY),
            NAME.between("::", "::").map(Label::new),
            key("break").as(Simple.BREAK),
            key("goto").then(NAME).map(Goto::new),
            DO.map(Do::new),
            seq(key("while").then(EXPR), DO, While::new),
            seq(BLOCK.between(key("repeat"), key("until")), EXPR, Repeat::new),
            seq(key("if").then(BRANCH), key("elseif").then(BRANCH).any(), key("else").then(BLOCK).orElse(List.of()), If::new).followedBy(key("end")),
            seq(NAME.between(key("for"), "="), EXPR.followedBy(","), EXPR, literal(",").then(EXPR).optional(), DO, ForNum::new),
            seq(NAME.someSeparatedBy(",").between(key("for"), key("in")), EXPRS, DO, ForIn::new),
            seq(key("function").then(NAME.someSeparatedBy(".")), literal(":").then(NAME).optional(), BODY, FuncStat::new),
            seq(seq(key("local"), key("function")).then(NAME), BODY, LocalFunc::new),
            seq(key("local").then(seq(NAME, NAME.between("<", ">").optional(), Attrib::new).someSeparatedBy(",")),
                    literal("=").then(EXPRS).orElse(List.of()), Local::new),
            seq(TARGET.someSeparatedBy(",").followedBy("="), EXPRS, Assign::new),
            SUFFIXED.filter("function call", e -> e instanceof Call).map(CallStat::new));
    private static final Parser<Stat> RETURN = key("return").then(EXPR.separatedBy(",")).followedBy(opt(";"))
            .withSpan((values, span) -> new Stat(new Return(values), Pos.of(span)));
    private static final Parser<List<Stat>> STATEMENTS = seq(
            STATEMENT.withSpan((kind, span) -> new Stat(kind, Pos.of(span))).named("statement").any(), RETURN.optional(), Lua::append);

    static final Parser<List<Stat>> CHUNK = opt("#", to(choice("\n", END))).then(BLOCK.skipping(SPACE, COMMENT));

    public static Object parse(String text) { return CHUNK.parse(text); }

    public static boolean matches(String text) { return CHUNK.matches(text); }

    private static Rule key(String word) { return seq(word, not(PART)).token(); }

    private static Parser<Op> op(Object... spellings) {
        return copy(choice(spellings)).withSpan((text, span) -> new Op(text, Pos.of(span)));
    }

    private static Parser<String> quoted(String quote) {
        return joined(choice(copy(some(charset(quote + "\\\r\n").complement().quiet())), ESCAPE)).between(quote, quote).token();
    }

    private static Rule numeral(CharSet digit, String exponent) {
        return seq(choice(seq(some(digit), opt(".", any(digit))), seq(".", some(digit))), opt(charset(exponent), opt(charset("+-")), some(DIGIT)));
    }

    private static Expr binary(Expr left, Op op, Expr right) { return new Binary(left, op.text(), right, op.pos()); }

    private static Expr asKey(Name name) { return new Str(name.name(), name.pos()); }

    private static List<Stat> append(List<Stat> stats, Optional<Stat> last) {
        List<Stat> all = new ArrayList<>(stats);
        last.ifPresent(all::add);
        return all;
    }
}
