package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.Linker;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.match.Plan;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import dev.thru.text.Grammar;
import dev.thru.tools.Diagram;
import dev.thru.tools.Lint;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Drives every kind of node and step through every pass. A new kind fails here until a sample below has it. */
class EveryNodeAndStepTest {
    private static final Var<String> TEXT = Var.named("text");
    private static final Var<Object> HELD = Var.named("held", () -> DIGIT);
    private static final Parser<Integer> NUMBER = some(DIGIT).asInt().named("number");

    record Sample(Rule rule, Object input) {
        Input on(Engine engine) {
            return (input instanceof List<?> block ? Input.of(block) : Input.of((String) input)).using(engine);
        }

        Plan plan() {
            InputKind kind = input instanceof List ? InputKind.BLOCK : InputKind.TEXT;
            return Plan.optimised(Linker.link(rule.node), Mode.start(kind, true), Omitted.NOTHING);
        }
    }

    static List<Sample> samples() {
        return List.of(
                new Sample(seq("ab", LETTER, SKIP, not("x"), END).ignoreCase(), "ABc!"),
                new Sample(any(choice(seq("a", BREAK), seq("b", REJECT), "c")), "ca"),
                new Sample(into(set(Integer.class)), List.of(List.of(1))),
                new Sample(seq(thru("ab"), to(choice("cd", "ef")), to(END)), "xabxefx"),
                new Sample(
                        NUMBER.withSpan((n, span) -> n).separatedBy(",").skipping(" ", seq("#", thru("#"))),
                        "1 #a#, 2"),
                new Sample(collect(keep(DIGIT).around(c -> {}, c -> {}, c -> {})), "1"),
                new Sample(seq(copy(TEXT, LETTER), TEXT).restoring(TEXT), "aa"),
                new Sample(seq(HELD), "1"),
                new Sample(Bytes.sized(NUMBER, copy(any(LETTER))), "2ab"),
                new Sample(seq(copy(TEXT, LETTER), TEXT).withLocal(TEXT).skippingBetween(" "), "a a"),
                new Sample(choice(seq("a", cut("b")), "c").recover(SKIP).memoised(), "ab"),
                new Sample(recursiveRule(self -> choice(seq(self, "-", DIGIT), DIGIT)), "1-2-3"),
                new Sample(copy(choice("do", "else", "end", "for", "if", "in", "not", "or")), "end"),
                new Sample(
                        choice(
                                seq(some(LETTER), "1"),
                                seq(LETTER, "2"),
                                seq(opt("-"), "a3"),
                                seq(any("+"), "a4"),
                                seq(SKIP, "5")),
                        "a5"),
                new Sample(Grammar.loadRule("some {a}").start(), "aA"));
    }

    @Test
    void theSamplesHaveEveryKindOfNode() {
        assertThat(samples().stream()
                        .flatMap(EveryNodeAndStepTest::nodesOf)
                        .<Class<?>>map(Node::getClass)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(kindsOf(Node.class));
    }

    @Test
    void theSamplesHaveEveryKindOfStep() {
        assertThat(samples().stream()
                        .flatMap(EveryNodeAndStepTest::stepsOf)
                        .<Class<?>>map(Step::getClass)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(kindsOf(Step.class));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void rebuildingReplacesEachChildAndNothingElse(Sample sample) {
        nodesOf(sample).forEach(node -> {
            List<Node> others = IntStream.range(0, node.children().size())
                    .<Node>mapToObj(Node.Literal::new)
                    .toList();
            assertThat(node.withChildren(others).children()).isEqualTo(others);
            assertThat(node.withChildren(others).withChildren(node.children())).isEqualTo(node);
        });
        stepsOf(sample).forEach(step -> {
            List<Step> others = IntStream.range(0, step.children().size())
                    .<Step>mapToObj(i -> new Step.Literal("" + i))
                    .toList();
            assertThat(step.withChildren(others).children()).isEqualTo(others);
            assertThat(step.withChildren(others).withChildren(step.children())).isEqualTo(step);
        });
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noPartHasPropertiesThatItsWholeLacks(Sample sample) {
        linkedNodesOf(sample)
                .forEach(node -> assertThat(node.children())
                        .noneMatch(child -> RuleProperties.may(child, RuleProperties.HAS_EFFECT)
                                && !RuleProperties.may(node, RuleProperties.HAS_EFFECT)));
        stepsOf(sample)
                .forEach(step -> assertThat(step.children())
                        .noneMatch(child -> StepProperties.may(child, StepProperties.OBSERVABLE)
                                && !StepProperties.may(step, StepProperties.OBSERVABLE)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void bothEnginesAndTheReplayMatchIt(Sample sample) {
        Match interpreted = sample.rule().match(sample.on(Engine.INTERPRETER)).orThrow();
        Match compiled = sample.rule().match(sample.on(Engine.COMPILER)).orThrow();

        assertThat(compiled.engine()).isEqualTo(Engine.COMPILER);
        assertThat(compiled.trees()).hasToString(interpreted.trees().toString());
        assertThat(seq(sample.rule(), FAIL).match(sample.on(Engine.COMPILER)).errors())
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyToolTakesIt(Sample sample) {
        assertThat(sample.rule().toString()).doesNotContain(";");
        assertThat(Diagram.page("sample", sample.rule())).contains("<svg");
        assertThat(Lint.check(sample.rule())).isEmpty();
    }

    /** The nodes as they were written, and as they are after linking. */
    private static Stream<Node> nodesOf(Sample sample) {
        return Stream.concat(
                new DepthFirstWalk<>(List.of(sample.rule().node), Node::children).postOrder().stream(),
                linkedNodesOf(sample));
    }

    private static Stream<Node> linkedNodesOf(Sample sample) {
        List<Node> bodies = Linker.reachable(List.of(Linker.link(sample.rule().node))).postOrder().stream()
                .map(rule -> rule.body)
                .toList();
        return new DepthFirstWalk<>(bodies, Node::children).postOrder().stream();
    }

    private static Stream<Step> stepsOf(Sample sample) {
        List<Step> bodies = Stream.of(
                        sample.plan(), sample.plan().traced(), sample.plan().replay(false))
                .flatMap(plan -> Steps.reachable(plan.root()).stream())
                .map(procedure -> procedure.body)
                .toList();
        return new DepthFirstWalk<>(bodies, Step::children).postOrder().stream();
    }

    private static Set<Class<?>> kindsOf(Class<?> type) {
        return !type.isInterface()
                ? Set.of(type)
                : Stream.of(type.getPermittedSubclasses())
                        .flatMap(kind -> kindsOf(kind).stream())
                        .collect(Collectors.toSet());
    }
}
