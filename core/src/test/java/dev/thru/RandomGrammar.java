package dev.thru;

import static dev.thru.Rules.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.internal.input.InputKind;
import dev.thru.value.Char;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded grammar that uses every kind of rule, and logs its actions. Two of one seed and {@link Style} are the same but
 * for their {@link Disguise}.
 */
final class RandomGrammar {
    private static final List<String> LITERALS =
            List.of("a", "b", "c", "ab", "abc", "ba", "A", " ", "é", "😀", "ж", "abcabcabcab");
    private static final List<CharSet> SETS = List.of(
            charset("ab"),
            charset("ac "),
            range('a', 'c'),
            charset("a").complement(),
            charset("bж😀").complement(),
            charset("aé😀"),
            LETTER);

    private static final List<String> KEYWORDS =
            List.of("a", "ab", "abc", "aB", "b", "ba", "bab", "c", "ca", "cab", "cc", "acb", "aa", "b+", "abca");
    private static final CharSet NAME_PART =
            range('a', 'z').union(range('A', 'Z')).union(DIGIT).union(charset("_"));
    private static final List<String> OPERATORS = List.of("+", "++", "-", "*", "<", "<=", "!", "b");

    /** What a grammar may hold. */
    enum Style {
        /** Anything, however senseless. */
        WILD,
        /** Only what the manual gives a meaning: left recursion at the very start, and break or reject in a loop. */
        TAME,
        /** As tame, and with no action or condition. */
        PURE,
        /** As tame, under one skipping whose gap has actions, and with nothing that sees its own extent. */
        SKIPPING
    }

    /** Ways to write a grammar that must not change what it does. */
    enum Disguise {
        NONE,
        /** With names, memos, spans, quiet and the identity function all over it. */
        WRAPPERS,
        /** With only memos, which must not change errors or trees either. */
        MEMOS,
        /** With a gap after each token, in place of skipping. */
        GAPS_BY_HAND
    }

    final List<String> log = new ArrayList<>();
    final Var<Object> captured = Var.named("captured", () -> "a");
    final Var<Integer> count = Var.named("count", () -> 1);
    final Parser<Object> start;

    private final Var<Mark> place = Var.named("place");
    private final Var<Integer> open = Var.named("open", () -> 0);
    private final Random random;
    private final InputKind kind;
    private final Style style;
    private final Disguise disguise;
    private final Random disguises;
    private final Var<Object> level = Var.named("level");
    private final Rule gap;
    private final boolean effects;
    private final boolean edits;
    private final List<Parser<Object>> named = new ArrayList<>();
    private final int rules;
    private int labels;
    private int tokenDepth;

    RandomGrammar(long seed, InputKind kind, Style style, Disguise disguise) {
        this.random = new Random(seed);
        this.disguises = new Random(~seed);
        this.kind = kind;
        this.style = style;
        this.disguise = disguise;
        effects = style != Style.PURE && random.nextInt(3) > 0;
        edits = effects && style != Style.SKIPPING && random.nextInt(3) == 0;
        rules = 1 + random.nextInt(3);
        Rule comment = seq("#", copy(level, any("=")), "#", opt(level));
        gap = style != Style.SKIPPING
                ? comment
                : choice(
                        charset(" "),
                        comment,
                        seq(
                                "%",
                                action(c -> c.set(count, c.end() % 3)),
                                action(c -> log.add("gap@" + c.end())),
                                opt("=", cut("="))));
        for (int i = 0; i < rules; i++) {
            Parser<Object> body = random.nextInt(3) == 0 ? leftRecursive() : choice(parser(3), parser(2));
            named.add((random.nextInt(5) == 0 && mayMemoise() ? body.memoised() : body).named("rule" + i));
        }
        Parser<Object> first =
                seq(lazy(() -> named.get(0)), opt(rule(2), token(to(END))).as(""), (value, rest) -> value);
        if (style == Style.SKIPPING) {
            first = disguise == Disguise.GAPS_BY_HAND ? any(gap).then(first) : first.skipping(gap);
        } else if (random.nextInt(3) == 0) {
            first = first.skipping(charset(" "), gap);
        }
        start = effects ? seq(mark(place), NONE).then(collect(keep(first))).map(Object.class::cast) : first;
    }

    /** Returns all that a match leaves behind, apart from its errors. */
    String describe(Object value, Function<Var<?>, Object> variables, Object collected, Object edited) {
        return Report.of(Arrays.asList(
                value,
                variables.apply(captured),
                variables.apply(count),
                variables.apply(level),
                collected,
                edited,
                log));
    }

    Input input() {
        List<Object> elements = random.nextInt(4) == 0
                ? kind == InputKind.BLOCK ? block(2) : new ArrayList<>(List.of(text()))
                : Sentences.of(start, kind, random);
        if (random.nextInt(4) == 0) {
            elements.add(random.nextInt(elements.size() + 1), pick(LITERALS));
        }
        if (kind == InputKind.BLOCK) {
            return Input.of(elements);
        }
        String text = elements.stream().map(String::valueOf).collect(Collectors.joining());
        return kind == InputKind.TEXT ? Input.of(text) : Input.of(text.getBytes(UTF_8));
    }

    private String text() {
        return Stream.generate(() -> pick(random.nextInt(4) == 0 ? LITERALS : LITERALS.subList(0, 3)))
                .limit(random.nextInt(7))
                .collect(Collectors.joining());
    }

    private List<Object> block(int depth) {
        List<Object> block = new ArrayList<>();
        for (int i = random.nextInt(6); i > 0; i--) {
            block.add(
                    switch (random.nextInt(depth > 0 ? 9 : 7)) {
                        case 0 -> (long) random.nextInt(3);
                        case 1 -> new Char('a');
                        case 2 -> new Word(pick(List.of("a", "A", "b", "ab", "")));
                        case 3 -> text().getBytes(UTF_8);
                        case 7, 8 -> block(depth - 1);
                        default -> pick(LITERALS.subList(0, 4));
                    });
        }
        return block;
    }

    private boolean isTame() {
        return style != Style.WILD;
    }

    /** A memoised rule runs its actions less often. */
    private boolean mayMemoise() {
        return !isTame() || (!effects && style != Style.SKIPPING);
    }

    private Parser<Object> leftRecursive() {
        Parser<?> extended =
                seq(anyRule(), punctuation().as("op"), parser(1).followedBy(punctuation()), Arrays::asList);
        Parser<?> other = wrapped(anyRule().followedBy(punctuation()).map(value -> List.of(Report.of(value))));
        Parser<?> base = parser(2);
        Parser<?> form = random.nextBoolean() ? extended : extended.withSpan(RandomGrammar::spanned);
        form = style == Style.SKIPPING ? extended : form;
        return random.nextBoolean() ? choice(wrapped(form), other, base) : choice(base, wrapped(form));
    }

    private Rule rule(int depth) {
        Rule rule =
                depth <= 0 ? leaf() : random.nextInt(effects ? 4 : 8) == 0 ? effect(depth - 1) : compound(depth - 1);
        return switch (rule instanceof Parser ? -1 : nextWrapper(8)) {
            case 0 -> rule.named("disguise");
            case 1 -> rule.memoised();
            case 2 -> rule.quiet();
            default -> rule;
        };
    }

    private Rule compound(int d) {
        return switch (random.nextInt(26)) {
            case 0, 1, 2 -> seq(several(d));
            case 3, 4, 5 -> choice(several(d));
            case 6 ->
                choice(
                        seq(leaf(), rule(d)),
                        seq(anyLiteral(), rule(d)),
                        anyLiteral(),
                        leaf(),
                        seq(leaf(), leaf()),
                        rule(d));
            case 7 -> opt(repeatable(d));
            case 8 -> any(random.nextInt(3) > 0 ? repeatable(d) : choice(token(some(pick(SETS))), rule(d)));
            case 9 -> some(repeatable(d));
            case 10 -> times(random.nextInt(3), 2 + random.nextInt(2), repeatable(d));
            case 11 ->
                inToken(() -> pick(List.of(
                        to(rule(d)),
                        thru(rule(d)),
                        to(choice(seq(leaf(), leaf(), rule(d)), seq(anyLiteral(), leaf()))))));
            case 12 -> random.nextBoolean() ? not(rule(d)) : ahead(rule(d));
            case 13 ->
                times(
                        random.nextInt(2),
                        Integer.MAX_VALUE,
                        choice(seq(not(rule(d)), leaf()), token(pick(SETS)), rule(d)));
            case 14 -> style == Style.SKIPPING ? rule(d) : rule(d).ignoreCase();
            case 15 -> {
                Rule block = choice(seq(rule(d), random.nextBoolean() ? BREAK : REJECT, leaf()), rule(d));
                yield isTame() ? any(block, leaf()) : block;
            }
            case 16 -> seq(rule(d), cut(rule(d)));
            case 17 -> style == Style.SKIPPING ? rule(d) : withOwnGap(rule(d));
            case 18 ->
                switch (random.nextInt(4)) {
                    case 0 -> inToken(() -> rule(d).token());
                    case 1 -> rule(d).quiet();
                    case 2 -> mayMemoise() ? rule(d).memoised() : rule(d);
                    default -> rule(d).named("n" + labels++);
                };
            case 19 ->
                random.nextInt(3) > 0 || style == Style.SKIPPING
                        ? rule(d).recover(token(thru(pick(LITERALS))))
                        : rule(d).recovering();
            case 20 ->
                kind == InputKind.BLOCK
                        ? into(rule(d))
                        : edits || style == Style.SKIPPING || random.nextBoolean()
                                ? whilst(punctuation(), rule(d))
                                : Bytes.sized(
                                        punctuation().as(random.nextInt(4)),
                                        seq(opt(rule(d)), opt(SKIP), opt(SKIP)).as("field"));
            case 21 -> random.nextBoolean() ? keywords(d) : afterNames(d);
            case 22 -> {
                Rule shared = parser(d);
                yield choice(
                        seq(shared, punctuation()), seq(punctuation(), shared, leaf()), seq(ahead(shared), shared));
            }
            default -> parser(d);
        };
    }

    private Rule withOwnGap(Rule rule) {
        Object more = random.nextBoolean() ? "c" : gap;
        return switch (random.nextInt(4)) {
            case 0 -> rule.skippingBetween(" ", more);
            case 1 ->
                seq(anyLiteral(), choice(seq(Tokens.LINE_BREAK, rule), "!")).skipping(" ", "\n");
            default -> rule.skipping(" ", more);
        };
    }

    /** A loop over a set would be one token, and so have no gap between its passes. */
    private Rule repeatable(int depth) {
        return style == Style.SKIPPING ? seq(rule(depth), NONE) : rule(depth);
    }

    /** Alternatives that start with a name, as those of a language do. */
    private Rule afterNames(int depth) {
        Rule name = token(seq(NAME_PART, any(NAME_PART), not("é"), not("ж"), opt("😀"))
                        .token())
                .named("name");
        Rule blanks = token(any(charset(" ")));
        return choice(
                seq(name, blanks, punctuation(), rule(depth)),
                seq(token(seq("ab", not(NAME_PART)).token()), blanks, name),
                seq(name, any(punctuation(), name), rule(depth), punctuation()),
                seq(rule(depth), name, leaf()),
                name);
    }

    private Rule keywords(int depth) {
        Rule boundary = pick(List.of(NONE, not(pick(SETS)), not(choice(pick(SETS), seq("+", "+")))));
        int form = random.nextInt(3);
        Object[] keywords = new Object[8 + random.nextInt(14)];
        for (int i = 0; i < keywords.length; i++) {
            Rule word = seq(pick(KEYWORDS), boundary).token();
            keywords[i] = form == 0
                    ? token(word)
                    : form == 1
                            ? token(seq(copy(word).filter("a word", text -> true)))
                            : seq(token(word), rule(depth - 1));
        }
        return random.nextBoolean() || style == Style.SKIPPING
                ? choice(keywords)
                : choice(keywords).ignoreCase();
    }

    private Rule effect(int d) {
        String label = "#" + labels++;
        boolean tight = style != Style.SKIPPING;
        return switch (random.nextInt(!effects ? 5 : edits ? 24 : 18)) {
            case 0 -> inToken(() -> copy(captured, rule(d)));
            case 1 -> tight ? set(Var.named(label), rule(d)) : rule(d);
            case 2 -> seq(inToken(() -> copy(captured, rule(d))), rule(d), token(seq(captured)));
            case 3 ->
                random.nextBoolean()
                        ? token(seq(captured))
                        : seq(inToken(() -> copy(captured, leaf())), rule(d), token(seq(captured)))
                                .withLocal(captured);
            case 4 ->
                choice(seq(inToken(() -> copy(captured, leaf())), rule(d)), rule(d))
                        .restoring(captured);
            case 5 -> action(c -> log.add(label + "@" + c.end()));
            case 6 ->
                rule(d).around(
                                c -> c.set(open, c.get(open) + 1),
                                c -> {
                                    log.add(label + " in " + c.get(open));
                                    c.set(open, c.get(open) - 1);
                                },
                                c -> c.set(open, c.get(open) - 1));
            case 7 ->
                tight
                        ? rule(d).onMatch(c ->
                                log.add(label + " " + Report.of(c.span().content())))
                        : rule(d);
            case 8 -> when(c -> log.add(label) && log.size() % 3 > 0);
            case 9 -> !tight ? keep(parser(d)) : random.nextBoolean() ? keep(rule(d)) : keepPick(rule(d));
            case 10 -> collect(rule(d), keep(tight ? rule(d) : parser(d)));
            case 11 -> collectInVariable(label, seq(rule(d), keep(parser(d))));
            case 12 -> random.nextBoolean() ? mark(place) : seq(mark(place), rule(d), seek(place));
            case 13 -> seq(action(c -> c.set(count, c.end() % 3)), times(count, repeatable(d)));
            case 14 -> chosenFrom(rule(d), rule(d));
            case 15 ->
                choice(seq(action(c -> c.set(count, 2)), rule(d)), rule(d)).restoring(count);
            case 16 -> token(primitive(label, c -> log.add(label) && c.peek(c.end()) == 'a' ? c.end() + 1 : -1));
            case 17 ->
                random.nextBoolean()
                        ? parser(d).onValue(value -> log.add(label + " " + Report.of(value)))
                        : whilst(repeatable(d));
            case 18, 19 -> remove(rule(d));
            case 20 -> random.nextBoolean() ? insert(pick(LITERALS)) : chosenFrom(remove(leaf()), rule(d));
            case 21, 22 -> change(rule(d), pick(LITERALS));
            default ->
                seq(
                        mark(place),
                        rule(d),
                        pick(List.of(insertAt(place, "b"), changeFrom(place, "ca"), removeFrom(place))));
        };
    }

    private Rule collectInVariable(String label, Rule body) {
        Var<Object> block = Var.named(label, ArrayList::new);
        Rule collect = pick(List.of(collectSet(block, body), collectInto(block, body), collectAfter(block, body)));
        return seq(collect, action(c -> log.add(label + " " + Report.of(c.get(block)))));
    }

    private Rule chosenFrom(Rule even, Rule odd) {
        return chosen(c -> c.end() % 2 == 0 ? even : odd);
    }

    private Parser<Object> parser(int depth) {
        int d = depth - 1;
        boolean tight = style != Style.SKIPPING;
        Parser<?> parser = switch (depth <= 0 ? random.nextInt(4) : random.nextInt(21)) {
            case 0, 1 -> tight ? rule(d).compute(c -> c.span().content()) : rule(d).as("rule");
            case 2 -> kind == InputKind.BLOCK ? set(String.class) : followedByGap(withoutGaps(() -> copy(rule(d))));
            case 3 -> reference();
            case 4 -> seq(parser(d), parser(d), Arrays::asList);
            case 5 -> seq(reference(), leaf().as("op"), parser(d), Arrays::asList);
            case 6 -> choice(parser(d), parser(d), rule(d).as("constant"));
            case 7 ->
                random.nextBoolean()
                        ? parser(d).separatedBy(leaf())
                        : joined(choice(
                                token(some(pick(SETS))).as("run"), parser(d).map(Report::of)));
            case 8 -> parser(d).times(random.nextInt(2), 3);
            case 9 -> parser(d).optional().map(value -> List.of(value.isPresent(), Report.of(value.orElse(null))));
            case 10 -> parser(d).fold(leaf().then(parser(d)), Arrays::asList);
            case 11 -> parser(d).between(rule(d), rule(d));
            case 12 -> tight ? parser(d).withSpan(RandomGrammar::spanned) : parser(d);
            case 13 ->
                random.nextBoolean()
                        ? parser(d).filter("short", value -> Report.of(value).length() < 12)
                        : parser(d).check(RandomGrammar::judge);
            case 14 -> kind == InputKind.BLOCK ? into(parser(d)) : followedByGap(withoutGaps(() -> thru(parser(d))));
            case 15 -> entries(parser(d).map(Report::of), parser(d), leaf());
            case 16 -> {
                List<Parser<Object>> next = List.of(parser(d), parser(d));
                yield parser(d).flatMap(value -> next.get(Report.of(value).length() % 2));
            }
            case 17 -> tight ? operatorTable(d) : ladder(d);
            case 18 -> ladder(d);
            case 19 -> {
                Parser<Object> shared = parser(d);
                yield choice(shared.followedBy(punctuation()), seq(shared, parser(d), Arrays::asList), shared);
            }
            default -> parser(d).recover(token(SKIP), "recovered");
        };
        return wrapped(parser);
    }

    private int nextWrapper(int outOf) {
        return disguise == Disguise.WRAPPERS
                ? disguises.nextInt(outOf)
                : disguise == Disguise.MEMOS && disguises.nextInt(4) == 0 ? 1 : -1;
    }

    private static void judge(Object value, Check check) {
        int length = Report.of(value).length();
        if (length > 12) {
            check.fail("too long");
        } else if (length % 2 == 0) {
            check.warning("even");
        }
    }

    private static Object spanned(Object value, Span span) {
        return Arrays.asList(value, span.start(), span.end());
    }

    private Parser<Object> wrapped(Parser<?> parser) {
        Parser<Object> plain = parser.map(Object.class::cast);
        return switch (nextWrapper(10)) {
            case 0 -> plain.named("disguise");
            case 1 -> plain.memoised();
            case 2 -> plain.quiet();
            case 3 -> plain.withSpan((value, span) -> value);
            case 4 -> plain.map(value -> value);
            default -> plain;
        };
    }

    private Parser<Object> operatorTable(int depth) {
        Operators<Object> table = operators(parser(depth));
        for (int precedence = random.nextInt(7); precedence >= 0; precedence--) {
            Parser<Object> operator = wrapped(literal(pick(OPERATORS)).as("op" + precedence));
            table = switch (random.nextInt(7)) {
                case 0 -> table.prefix(operator, precedence, (a, b) -> Arrays.asList(a, b));
                case 1 -> table.postfix(operator, precedence, (a, b) -> Arrays.asList(a, b));
                case 2 -> table.right(operator, precedence, (a, o, b) -> Arrays.asList(a, o, b));
                case 3 -> table.nonAssociative(operator, precedence, (a, o, b) -> Arrays.asList(a, o, b));
                default -> table.left(operator, precedence, (a, o, b) -> Arrays.asList(a, o, b));
            };
        }
        return table.build();
    }

    /** Levels of precedence written by hand, as loops or by left recursion. */
    private Parser<Object> ladder(int depth) {
        Parser<Object> top = token(pick(SETS)).then(parser(depth));
        for (int levels = 1 + random.nextInt(5); levels > 0; levels--) {
            Parser<Object> tighter = top;
            Parser<Object> right = punctuation().then(random.nextInt(6) == 0 ? cut(tighter) : tighter);
            top = random.nextBoolean()
                    ? tighter.fold(right, Arrays::asList)
                    : Rules.<Object>recursive(
                            self -> choice(tighter, wrapped(seq(wrapped(self), right, Arrays::asList))));
            Parser<Object> level = top;
            top = wrapped(lazy(() -> level));
        }
        return top;
    }

    private Parser<Object> reference() {
        // Nothing tame can come back to the same rule without having moved on.
        return isTame() ? punctuation().then(anyRule()) : anyRule();
    }

    private Parser<Object> anyRule() {
        int index = random.nextInt(rules);
        Parser<Object> rule = lazy(() -> named.get(index));
        // By hand, a rule cannot have gaps in one place and none in another.
        return style == Style.SKIPPING && tokenDepth > 0 ? NONE.as("none") : wrapped(rule);
    }

    private Rule leaf() {
        return switch (random.nextInt(16)) {
            case 0 -> token(SKIP);
            case 1 -> pick(isTame() ? List.of(token(END), NONE, FAIL) : List.of(END, NONE, FAIL, BREAK, REJECT, SKIP));
            case 2, 3, 4 -> token(pick(SETS));
            case 5 -> token(any(pick(SETS)));
            case 6 ->
                kind == InputKind.BLOCK
                        ? pick(List.of(seq(Long.class), word("a"), word("b"), word("ab"), seq(Word.class), quote(1)))
                        : token(some(pick(SETS)));
            case 7, 8 -> anyLiteral();
            default -> token(literal(pick(LITERALS.subList(0, 4))));
        };
    }

    private Rule anyLiteral() {
        return token(literal(pick(LITERALS)));
    }

    private Rule punctuation() {
        return token(literal(pick(OPERATORS)));
    }

    private Rule inToken(Supplier<Rule> rule) {
        return token(withoutGaps(rule));
    }

    private <R extends Rule> R withoutGaps(Supplier<R> rule) {
        tokenDepth++;
        R made = rule.get();
        tokenDepth--;
        return made;
    }

    private Rule token(Rule rule) {
        return disguise == Disguise.GAPS_BY_HAND && tokenDepth == 0 ? seq(rule, any(gap)) : rule;
    }

    private <T> Parser<T> followedByGap(Parser<T> token) {
        return disguise == Disguise.GAPS_BY_HAND && tokenDepth == 0 ? token.followedBy(any(gap)) : token;
    }

    private Object[] several(int depth) {
        return Stream.generate(() -> rule(depth)).limit(2 + random.nextInt(3)).toArray();
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
