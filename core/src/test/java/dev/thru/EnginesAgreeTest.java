package dev.thru;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.RandomGrammar.Disguise;
import dev.thru.RandomGrammar.Style;
import dev.thru.internal.input.InputKind;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class EnginesAgreeTest {
    private static final int INPUTS_FOR_EACH_GRAMMAR = 8;

    /** Any tracer makes a match run on the plan as it was before the optimiser. */
    private static final Tracer SILENT = new Tracer() {
        @Override
        public void enter(String rule, Mark start) {}

        @Override
        public void exit(String rule, Mark start, Mark end) {}
    };

    @Property(seed = "1")
    void onText(@ForAll long seed) {
        compare(grammar(seed, InputKind.TEXT));
    }

    @Property(seed = "2")
    void onBytes(@ForAll long seed) {
        compare(grammar(seed, InputKind.BYTES));
    }

    @Property(seed = "3")
    void onBlocks(@ForAll long seed) {
        compare(grammar(seed, InputKind.BLOCK));
    }

    @Property(seed = "4")
    void atTightLimits(@ForAll long seed, @ForAll @IntRange(max = 40) int steps, @ForAll @IntRange(max = 4) int depth) {
        RandomGrammar grammar = grammar(seed, InputKind.TEXT);
        for (int i = 0; i < INPUTS_FOR_EACH_GRAMMAR; i++) {
            Input input = grammar.input().maxSteps(steps).maxDepth(depth);
            assertThat(report(grammar, input.using(Engine.COMPILER)))
                    .isEqualTo(report(grammar, input.using(Engine.INTERPRETER)));
        }
    }

    private static RandomGrammar grammar(long seed, InputKind kind) {
        return new RandomGrammar(seed, kind, seed % 2 == 0 ? Style.WILD : Style.TAME, Disguise.NONE);
    }

    private static void compare(RandomGrammar grammar) {
        for (int i = 0; i < INPUTS_FOR_EACH_GRAMMAR; i++) {
            Input input = grammar.input().maxSteps(3_000).maxOutput(200).maxDepth(100);
            String interpreted = report(grammar, input.using(Engine.INTERPRETER));
            assertThat(report(grammar, input.using(Engine.COMPILER)))
                    .as("compiled")
                    .isEqualTo(interpreted);
            String unoptimised = report(grammar, input.tracedBy(SILENT));
            // The optimiser saves steps, so it moves the place at which a limit is reached.
            if (!interpreted.contains("LimitException") && !unoptimised.contains("LimitException")) {
                assertThat(interpreted).as("optimised").isEqualTo(unoptimised);
            }
        }
    }

    /** Returns all that a user can see of matching, recognising and searching. */
    private static String report(RandomGrammar grammar, Input input) {
        return String.join(
                "\n",
                attempt(grammar, () -> describe(grammar, grammar.start.match(input))),
                attempt(grammar, () -> grammar.start.matches(input)),
                attempt(
                        grammar,
                        () -> grammar.start
                                .findAll(input)
                                .limit(3)
                                .map(match -> describe(grammar, match))
                                .toList()));
    }

    private static Object describe(RandomGrammar grammar, Parsed<Object> match) {
        int actions = grammar.log.size();
        List<ParseError> errors = match.errors();
        assertThat(errors.isEmpty()).isEqualTo(match.matched());
        Object extent = match.partialValue().isPresent() ? match.span() + " " + match.trees() : "";
        assertThat(grammar.log).as("actions after explaining the match").hasSize(actions);
        return Arrays.asList(
                errors,
                extent,
                match.partialValue().orElse(null),
                match.get(grammar.captured),
                match.get(grammar.count),
                match.collected().orElse(null),
                match.edited());
    }

    private static String attempt(RandomGrammar grammar, Supplier<Object> run) {
        grammar.log.clear();
        try {
            return Report.of(run.get()) + grammar.log;
        } catch (ThruException e) {
            if (e instanceof ActionException) {
                // The grammars' only faults: a mark from another series, and a variable that was never set.
                assertThat(e.getCause()).hasMessageMatching("the mark was set in another series|place has no value");
            }
            return e + " " + grammar.log;
        }
    }
}
