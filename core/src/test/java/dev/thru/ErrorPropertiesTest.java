package dev.thru;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.RandomGrammar.Disguise;
import dev.thru.RandomGrammar.Style;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.match.MatchOutcome;
import dev.thru.internal.match.MatchOutcome.Request;
import dev.thru.internal.match.RecoveryPoints;
import dev.thru.internal.match.Replayer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for errors, recovery and repair on any grammar. The grammars are seeded and random. */
class ErrorPropertiesTest {
    private static final int GRAMMARS = Integer.getInteger("jqwik.tries.default", 200) / 2;
    private static final int INPUTS_FOR_EACH_GRAMMAR = 6;

    /** Returns whether the case was one that the property is about. */
    private interface Law {
        boolean check(RandomGrammar grammar, Input input);
    }

    private static void forAll(InputKind kind, Style style, int leastPercent, Law law) {
        int checked = 0;
        for (int i = 0; i < GRAMMARS; i++) {
            long seed = i * 0x9E3779B97F4A7C15L;
            RandomGrammar grammar = new RandomGrammar(seed, kind, style, Disguise.NONE);
            for (int j = 0; j < INPUTS_FOR_EACH_GRAMMAR; j++) {
                Input input = grammar.input()
                        .maxSteps(60_000)
                        .maxOutput(2_000)
                        .maxDepth(100)
                        .using(j % 2 == 0 ? Engine.INTERPRETER : Engine.COMPILER);
                try {
                    grammar.log.clear();
                    checked += law.check(grammar, input) ? 1 : 0;
                } catch (LimitException | GrammarException e) {
                    // The floor below keeps such cases few.
                } catch (ActionException e) {
                    assertThat(e.getCause())
                            .hasMessageMatching("the mark was set in another series|place has no value");
                } catch (AssertionError e) {
                    throw new AssertionError(
                            e.getMessage() + "\ncase " + i + "." + j + " on "
                                    + Report.of(input.buffer().content()) + "\n" + grammar.start,
                            e);
                }
            }
        }
        assertThat(checked).as("cases checked").isGreaterThan(GRAMMARS * INPUTS_FOR_EACH_GRAMMAR * leastPercent / 100);
    }

    private static Parsed<Object> withoutRecovery(RandomGrammar grammar, Input input) {
        Request request = new Request(input.buffer(), input.start(), true, true, input.settings());
        return new Parsed<>(MatchOutcome.of(grammar.start.program(input), request, new RecoveryPoints()));
    }

    private static String describe(RandomGrammar grammar, Parsed<Object> match) {
        return match.diagnostics()
                + grammar.describe(
                        match.partialValue().orElse(null),
                        variable -> match.find(variable).orElse(null),
                        match.collected().orElse(null),
                        match.edited());
    }

    @ParameterizedTest
    @EnumSource
    void repairingChangesNothingOnValidInput(InputKind kind) {
        forAll(kind, Style.TAME, 25, (grammar, input) -> {
            Parsed<Object> plain = grammar.start.match(input);
            if (plain.matched()) {
                String expected = describe(grammar, plain);
                grammar.log.clear();
                assertThat(describe(grammar, grammar.start.match(input.repairing())))
                        .isEqualTo(expected);
            }
            return plain.matched();
        });
    }

    @ParameterizedTest
    @EnumSource
    void applyingTheFixesGivesInputThatParses(InputKind kind) {
        forAll(kind, Style.PURE, 15, (grammar, input) -> {
            Parsed<Object> match = grammar.start.match(input.repairing());
            List<Diagnostic.Fix> fixes = match.diagnostics().stream()
                    .flatMap(error -> error.fix().stream())
                    .sorted(Comparator.comparingInt(Diagnostic.Fix::start))
                    .toList();
            if (fixes.isEmpty() || match.partialValue().isEmpty()) {
                return false;
            }
            List<Object> pieces = new ArrayList<>();
            int from = 0;
            for (Diagnostic.Fix fix : fixes) {
                pieces.addAll(List.of(input.buffer().slice(from, fix.start()), fix.replacement()));
                from = fix.end();
            }
            pieces.add(input.buffer().slice(from, input.buffer().end()));
            Object fixed = InputUnits.joined(kind, pieces);
            Input again = fixed instanceof String text
                    ? Input.of(text)
                    : fixed instanceof byte[] bytes ? Input.of(bytes) : Input.of((List<?>) fixed);
            assertThat(withoutRecovery(grammar, again).partialValue().map(Report::of))
                    .as("%s", match.diagnostics())
                    .isPresent();
            return true;
        });
    }

    @ParameterizedTest
    @EnumSource
    void recoveryChangesNeitherWhatIsValidNorTheFirstError(InputKind kind) {
        forAll(kind, Style.PURE, 70, (grammar, input) -> {
            Parsed<Object> plain = withoutRecovery(grammar, input);
            Parsed<Object> recovered = grammar.start.match(input);
            if (plain.matched()) {
                assertThat(describe(grammar, recovered)).isEqualTo(describe(grammar, plain));
            } else {
                assertThat(recovered.errors())
                        .startsWith(plain.errors().get(0))
                        .doesNotHaveDuplicates()
                        .isSortedAccordingTo(Comparator.comparingLong(
                                error -> error.location().offset()));
            }
            assertThat(grammar.start.matches(input)).isEqualTo(plain.matched());
            return true;
        });
    }

    @ParameterizedTest
    @EnumSource
    void jumpingTowardsAnErrorChangesNoMessage(InputKind kind) {
        forAll(kind, Style.TAME, 20, (grammar, input) -> {
            Parsed<Object> match = grammar.start.match(input);
            if (match.diagnostics().isEmpty()) {
                return false;
            }
            assertThat(new Replayer(match.outcome, 0)
                            .explain(1)
                            .diagnostics(null)
                            .toString())
                    .isEqualTo(new Replayer(match.outcome, Integer.MAX_VALUE)
                            .explain(1)
                            .diagnostics(null)
                            .toString());
            return true;
        });
    }

    @Test
    void everyPrefixOfAValidProgramMatchesOrIsIncomplete() {
        String program =
                "function f(a, b) /* sum */ if a == 'x y' then return [a + 12, (b)] end while b do b = b - 1 end end";
        for (int end = 0; end <= program.length(); end++) {
            Match match = SmallLanguage.PROGRAM.match(program.substring(0, end));
            assertThat(match.matched() || match.incomplete())
                    .as(program.substring(0, end))
                    .isTrue();
        }
    }
}
