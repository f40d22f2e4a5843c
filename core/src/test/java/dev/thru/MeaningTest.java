package dev.thru;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.RandomGrammar.Disguise;
import dev.thru.RandomGrammar.Style;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.match.MatchOutcome.Request;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the engines to what rules mean, on seeded random grammars. */
class MeaningTest {
    private static final int GRAMMARS = Integer.getInteger("jqwik.tries.default", 200);
    private static final int INPUTS_FOR_EACH_GRAMMAR = 8;
    private static final List<Engine> ENGINES = List.of(Engine.INTERPRETER, Engine.COMPILER);

    /** Stands for a case that reached a limit, or a grammar that is refused. */
    private static final String UNKNOWN = "unknown";

    private boolean withErrors;
    private int compared;
    private int matched;

    @ParameterizedTest
    @EnumSource
    void bothEnginesAgreeWithThePlainMatcher(InputKind kind) {
        for (int seed = 0; seed < GRAMMARS; seed++) {
            RandomGrammar grammar = new RandomGrammar(spread(seed), kind, Style.TAME, Disguise.NONE);
            for (int i = 0; i < INPUTS_FOR_EACH_GRAMMAR; i++) {
                Input input = limited(grammar.input());
                compare(seed, byReference(grammar, input), grammar, input);
            }
        }
        assertEnoughMatched();
    }

    @ParameterizedTest
    @EnumSource
    void namesMemosSpansQuietAndTheIdentityChangeNothing(InputKind kind) {
        compareWithDisguised(kind, Style.PURE, Disguise.WRAPPERS);
    }

    @ParameterizedTest
    @EnumSource
    void memosChangeNoErrorAndNoTree(InputKind kind) {
        withErrors = true;
        compareWithDisguised(kind, Style.PURE, Disguise.MEMOS);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "BYTES"})
    void skippingEqualsGapsWrittenByHand(InputKind kind) {
        compareWithDisguised(kind, Style.SKIPPING, Disguise.GAPS_BY_HAND);
    }

    private void compareWithDisguised(InputKind kind, Style style, Disguise disguise) {
        for (int seed = 0; seed < GRAMMARS; seed++) {
            RandomGrammar plain = new RandomGrammar(spread(seed), kind, style, Disguise.NONE);
            RandomGrammar disguised = new RandomGrammar(spread(seed), kind, style, disguise);
            for (int i = 0; i < INPUTS_FOR_EACH_GRAMMAR; i++) {
                Input input = limited(plain.input());
                compare(seed, byEngine(plain, input.using(Engine.INTERPRETER)), disguised, input);
            }
        }
        assertEnoughMatched();
    }

    /** The first numbers from neighbouring seeds are alike. */
    private static long spread(int seed) {
        return seed * 0x9E3779B97F4A7C15L;
    }

    private static Input limited(Input input) {
        return input.maxSteps(20_000).maxOutput(2_000).maxDepth(100);
    }

    private void compare(int seed, String expected, RandomGrammar grammar, Input input) {
        for (Engine engine : expected.equals(UNKNOWN) ? List.<Engine>of() : ENGINES) {
            String actual = byEngine(grammar, input.using(engine));
            if (!actual.equals(UNKNOWN)) {
                assertThat(actual)
                        .as(() -> "seed " + seed + ", " + engine + ", on "
                                + Report.of(input.buffer().content()) + "\n" + grammar.start)
                        .isEqualTo(expected);
                compared++;
                matched += actual.startsWith("matched") ? 1 : 0;
            }
        }
    }

    /** Agreeing that nothing matches would show little. */
    private void assertEnoughMatched() {
        int cases = GRAMMARS * INPUTS_FOR_EACH_GRAMMAR * ENGINES.size();
        assertThat(compared).as("cases compared").isGreaterThan(cases * 7 / 10);
        assertThat(matched).as("cases that matched").isGreaterThan(cases * 3 / 10);
    }

    private String byEngine(RandomGrammar grammar, Input input) {
        return attempt(grammar, () -> {
            // RecoveryTest covers the choice of where to recover. Here every recovery is made.
            Request request = new Request(input.buffer(), input.start(), true, true, input.settings());
            Parsed<Object> match = new Parsed<>(MatchOutcome.of(grammar.start.program(input), request, null));
            return verdict(match.outcome.finished(), !match.matched())
                    + grammar.describe(
                            match.partialValue().orElse(null),
                            variable -> match.find(variable).orElse(null),
                            match.collected().orElse(null),
                            match.edited())
                    + (!withErrors ? "" : match.errors() + " " + (match.outcome.finished() ? match.trees() : ""));
        });
    }

    private static String byReference(RandomGrammar grammar, Input input) {
        return attempt(grammar, () -> {
            ReferenceMatcher matcher = new ReferenceMatcher(input);
            ReferenceMatcher.State end = matcher.matchAll(grammar.start);
            return verdict(end != null, end != null && end.errors() > 0)
                    + grammar.describe(
                            end == null ? null : end.value(),
                            variable -> matcher.state.find(variable).orElse(null),
                            matcher.state.collectStack().result(),
                            matcher.state.input.content());
        });
    }

    private static String verdict(boolean finished, boolean errors) {
        return !finished ? "failed " : errors ? "recovered " : "matched ";
    }

    private static String attempt(RandomGrammar grammar, Supplier<String> run) {
        grammar.log.clear();
        try {
            return run.get();
        } catch (LimitException | ReferenceMatcher.TooLong e) {
            return UNKNOWN;
        } catch (GrammarException e) {
            return e.reason().contains("a pass of while changed nothing") ? "endless" : UNKNOWN;
        } catch (ActionException e) {
            return e.getCause().toString();
        } catch (IllegalArgumentException | NoSuchElementException e) {
            return e.toString();
        }
    }
}
