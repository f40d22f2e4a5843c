package dev.thru.internal.compile;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Rule;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.Linker;
import dev.thru.internal.match.Plan;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.state.Omitted;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MethodSizeTest {
    @Test
    void noMethodIsTooLongForTheJit() {
        IntFunction<Rule> wideSets = i -> seq(LETTER, charset("aeж"), LETTER.minus(charset("x")), LETTER);
        IntFunction<Rule> scopes = i ->
                seq(i % 2 == 0 ? "a" : "b").around(c -> {}, c -> {}, c -> {}).around(c -> {}, c -> {}, c -> {});
        IntFunction<Rule> switches =
                i -> choice(seq(range('a', 'z'), "1"), seq(range('A', 'Z'), "2"), seq(DIGIT, "3"), "!4");
        for (IntFunction<Rule> part : List.of(wideSets, scopes, switches)) {
            for (int count : new int[] {12, 35, 48, 500}) {
                Rule rule = seq(IntStream.range(0, count).mapToObj(part).toArray());
                Plan plan = Plan.optimised(
                        Linker.link(RuleAccess.nodeOf(rule)), Mode.start(InputKind.TEXT, false), Omitted.NOTHING);
                assertThat(ClassBuilder.of(plan.root(), true).longestMethod()).isBetween(100, 7_999);
            }
        }
    }
}
