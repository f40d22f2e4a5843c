package dev.thru.jmh.grammars;

import static dev.thru.Rules.*;
import static dev.thru.Tokens.*;

import dev.thru.*;
import dev.thru.jmh.grammars.Lua.*;
import java.math.BigInteger;
import java.util.*;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The language and the trees of {@link Lua}, written with the ready-made tokens. Its lines are as wide as that one's. */
public final class LuaWithTokens {
    private static final Parser<Name> NAME = at(identifier(
            "and break do else elseif end false for function goto if in local nil not or repeat return then true until while".split(" ")), Name::new);
    private static final CharSet SPACE = union(WHITESPACE, "\f\u000b");
    private static final Rule NL = choice("\r\n", "\n\r", "\n", "\r");
    private static final Var<String> LEVEL = Var.named("level");
    private static final Rule OPEN = seq("[", copy(LEVEL, any("=")), "["), CLOSE = seq("]", LEVEL, "]");
    private static final Parser<String> LONG_TEXT = copy(to(CLOSE)).between(seq(OPEN, opt(NL)), CLOSE).token();

    private static final Parser<String> ESCAPE = choice(NL.as("\n"), seq("z", any(SPACE)).as(""),
            copy(charset("abfnrtv\\\"'")).map(c -> "" + "\007\b\f\n\r\t\013\\\"'".charAt("abfnrtv\\\"'".indexOf(c))),
            literal("x").then(copy(times(2, HEX_DIGIT))).map(hex -> Character.toString(Integer.parseInt(hex, 16))),
            times(1, 3, DIGIT).asInt().filter("a byte", n -> n < 256).map(Character::toString),
            copy(some(HEX_DIGIT)).between("u{", "}").map(hex -> new BigInteger(hex, 16))
                    .filter("a code point", n -> n.bitLength() < 32).map(n -> Character.toString(Math.min(n.intValue(), 0x10FFFF))));
    private static final Parser<Str> STRING = at(choice(quoted('"', ESCAPE), quoted('\'', ESCAPE), LONG_TEXT), Str::new).named("string");
    private static final Rule NUMERAL = choice(seq("0", charset("xX"), numeral(HEX_DIGIT, "pP")), numeral(DIGIT, "eE"));
    private static final Parser<Num> NUMBER = at(copy(NUMERAL, not(union(LETTER, DIGIT, "_."))), Num::new).named("number");

    private static final Parser<Expr> EXPR = lazy(() -> LuaWithTokens.EXPRESSION);
    private static final Parser<List<Stat>> BLOCK = lazy(() -> LuaWithTokens.STATEMENTS);
    private static final Parser<List<Expr>> EXPRS = EXPR.someSeparatedBy(",");
    private static final Parser<Expr> KEY = NAME.map(name -> new Str(name.name(), name.pos()));
    private static final Parser<Field> FIELD = choice(
            seq(choice(EXPR.between("[", "]"), KEY).followedBy("="), EXPR, Field::new), EXPR.map(value -> new Field(null, value)));
    private static final Parser<Expr> TABLE = at(FIELD.separatedOrEndedBy(charset(",;")).between("{", "}"), Table::new);
    private static final Parser<List<Name>> PARAMS = choice(NAME, at(copy("..."), Name::new).followedBy(ahead(")"))).separatedBy(",").between("(", ")");
    private static final Parser<Func> BODY = spanned(PARAMS, BLOCK.followedBy(keyword("end")), (names, body, span) -> new Func(names, body, Pos.of(span)));
    private static final Parser<List<Expr>> ARGS = choice(EXPR.separatedBy(",").between("(", ")"), TABLE.map(List::of), STRING.map(List::of));
    private static final Parser<UnaryOperator<Expr>> SUFFIX = choice(
            choice(literal(".").then(KEY), EXPR.between("[", "]")).map(key -> target -> new Index(target, key, target.pos())),
            seq(literal(":").then(NAME).orElse(null), ARGS, (name, args) -> target -> new Call(target, name, args, target.pos())));
    private static final Parser<Expr> SUFFIXED = Rules.<Expr>choice(NAME, at(EXPR.between("(", ")"), Paren::new))
            .fold(SUFFIX, (target, suffix) -> suffix.apply(target));
    private static final Parser<Expr> OPERAND = named("expression", choice(NUMBER, STRING, keyword("function").then(BODY), TABLE,
            at(choice(keyword("nil"), keyword("true"), keyword("false"), copy("...")), Const::new), SUFFIXED));

    private static final Functions.Of3<Expr, Op, Expr, Expr> BINARY = (left, op, right) -> new Binary(left, op.text(), right, op.pos());
    private static final Parser<Expr> EXPRESSION = operators(OPERAND)
            .left(op(keyword("or")), 1, BINARY)
            .left(op(keyword("and")), 2, BINARY)
            .left(op("<=", ">=", "<", ">", "~=", "=="), 3, BINARY)
            .left(op("|"), 4, BINARY)
            .left(op("~"), 5, BINARY)
            .left(op("&"), 6, BINARY)
            .left(op("<<", ">>"), 7, BINARY)
            .right(op(".."), 8, BINARY)
            .left(op("+", "-"), 9, BINARY)
            .left(op("*", "//", "/", "%"), 10, BINARY)
            .prefix(op(keyword("not"), "#", "-", "~"), 11, (op, e) -> new Unary(op.text(), e, op.pos()))
            .right(op("^"), 12, BINARY)
            .build().named("expression");

    private static final Parser<List<Stat>> DO = BLOCK.between(keyword("do"), keyword("end"));
    private static final Parser<Branch> BRANCH = seq(EXPR.followedBy(keyword("then")), BLOCK, Branch::new);
    private static final Parser<Expr> TARGET = SUFFIXED.filter("variable", e -> e instanceof Name || e instanceof Index);
    private static final Parser<Kind> STATEMENT = named("statement", choice(
            literal(";").as(Simple.EMPTY),
            NAME.between("::", "::").map(Label::new),
            keyword("break").as(Simple.BREAK),
            keyword("goto").then(NAME).map(Goto::new),
            DO.map(Do::new),
            seq(keyword("while").then(EXPR), DO, While::new),
            seq(BLOCK.between(keyword("repeat"), keyword("until")), EXPR, Repeat::new),
            seq(keyword("if").then(BRANCH), keyword("elseif").then(BRANCH).any(), keyword("else").then(BLOCK).orElse(List.of()), If::new)
                    .followedBy(keyword("end")),
            seq(NAME.between(keyword("for"), "="), EXPR.followedBy(","), EXPR, literal(",").then(EXPR).optional(), DO, ForNum::new),
            seq(NAME.someSeparatedBy(",").between(keyword("for"), keyword("in")), EXPRS, DO, ForIn::new),
            seq(keyword("function").then(NAME.someSeparatedBy(".")), literal(":").then(NAME).optional(), BODY, FuncStat::new),
            seq(seq(keyword("local"), keyword("function")).then(NAME), BODY, LocalFunc::new),
            seq(keyword("local").then(seq(NAME, NAME.between("<", ">").optional(), Attrib::new).someSeparatedBy(",")),
                    literal("=").then(EXPRS).orElse(List.of()), Local::new),
            seq(TARGET.someSeparatedBy(",").followedBy("="), EXPRS, Assign::new),
            SUFFIXED.filter("function call", e -> e instanceof Call).map(CallStat::new)));
    private static final Parser<Stat> RETURN = at(EXPR.separatedBy(",").between(keyword("return"), opt(";")).map(Return::new), Stat::new);
    private static final Parser<List<Stat>> STATEMENTS = seq(at(STATEMENT, Stat::new).any(), RETURN.orElse(null),
            (all, last) -> last == null ? all : Stream.concat(all.stream(), Stream.of(last)).toList());
    public static final Parser<List<Stat>> CHUNK =
            opt(lineComment("#")).then(BLOCK.skipping(SPACE, seq("--", LONG_TEXT), lineComment(seq("--", not(OPEN)))));

    private static <T, R> Parser<R> at(Parser<T> parser, BiFunction<T, Pos, R> node) {
        return parser.withSpan((value, span) -> node.apply(value, Pos.of(span)));
    }
    private static Parser<Op> op(Object... spellings) { return at(copy(choice(spellings)), Op::new); }
    private static Rule numeral(CharSet digit, String exponent) {
        return seq(choice(seq(some(digit), opt(".", any(digit))), seq(".", some(digit))), opt(charset(exponent), opt(charset("+-")), some(DIGIT)));
    }
}
