package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private static final Rule ALL = any(SKIP);
    private static final Parser<Double> DOUBLE = ALL.asDouble();
    private static final Parser<Long> LONG = ALL.asLong();
    private static final Parser<Integer> INT = ALL.asInt();
    private static final Parser<Number> NUMBER = ALL.asNumber();

    private static String outcome(Supplier<Object> conversion) {
        try {
            return conversion.get().toString();
        } catch (NumberFormatException e) {
            return "refused";
        } catch (ActionException e) {
            return e.getCause() instanceof NumberFormatException ? "refused" : e.toString();
        }
    }

    private static void assertAsJavaHasIt(String text) {
        assertThat(outcome(() -> DOUBLE.parse(text))).as(text).isEqualTo(outcome(() -> Double.parseDouble(text)));
        assertThat(outcome(() -> LONG.parse(text))).as(text).isEqualTo(outcome(() -> Long.parseLong(text)));
        assertThat(outcome(() -> INT.parse(text.getBytes(StandardCharsets.UTF_8))))
                .as(text)
                .isEqualTo(outcome(() -> Integer.parseInt(text)));
    }

    @Test
    void oddSpellingsConvertAsInJava() {
        Stream.of("""
                |-|+|.|-.|e5|1e|1e+|1.|.5|+7|-0|-0.0|007|1_0|1.2.3|1e2e3|1e2.5| 1|1f|NaN|-Infinity|0x1p3|٣\
                |2147483647|2147483648|-2147483648|-2147483649|9223372036854775807|9223372036854775808\
                |-9223372036854775808|18446744073709551615|18446744073709551616|9007199254740993|1e22|1e23\
                |4.9e-324|2.4e-324|2.2250738585072011e-308|1.7976931348623157e308|1.7976931348623159e308|1e309\
                |1e999999999999999999|1e-999999999999999999|0e999|0.000000000000000000000123|1.00000000000000000000001""".split("\\|", -1)).forEach(NumbersTest::assertAsJavaHasIt);
    }

    @Test
    void doublesAreRoundedAsInJava() {
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("jqwik.tries.default", 200) * 100; i++) {
            double value = Double.longBitsToDouble(random.nextLong() & Long.MAX_VALUE);
            if (Double.isFinite(Math.nextUp(value))) {
                BigDecimal tie = new BigDecimal(value)
                        .add(new BigDecimal(Math.nextUp(value)))
                        .divide(BigDecimal.valueOf(2));
                for (String text : List.of(
                        Double.toString(value),
                        Double.toString(200 * random.nextDouble() - 100),
                        tie.round(new java.math.MathContext(17 + random.nextInt(3)))
                                .toString(),
                        (random.nextLong() >> random.nextInt(64)) + "e" + (random.nextInt(60) - 30),
                        Long.toString((random.nextLong() >>> 10 | 1) << random.nextInt(10)))) {
                    assertThat(DOUBLE.parse(text).equals(Double.valueOf(text)))
                            .as(text)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aNumberGetsTheTypeThatHoldsIt() {
        assertThat(Stream.of("-12", "-9223372036854775808", "9223372036854775808", "1.0", "1e2", ".5", "1e400")
                        .map(NUMBER::parse))
                .containsExactly(
                        -12L,
                        Long.MIN_VALUE,
                        new BigInteger("9223372036854775808"),
                        1.0,
                        100.0,
                        0.5,
                        new BigDecimal("1e400"));
        assertThatThrownBy(() -> NUMBER.parse("9".repeat(10_001))).hasMessageContaining("too long to convert");
    }

    @BothEngines
    void aNumberIsOneTokenAndAnOverflowHasItsPlace(Engine engine) {
        Parser<List<Integer>> numbers = seq(opt("-"), some(DIGIT)).asInt().any().skipping(" ");
        assertThat(numbers.parse(Input.of("1 -22 333").using(engine))).containsExactly(1, -22, 333);
        assertThat(numbers.matches(Input.of("- 1").using(engine))).isFalse();
        assertThatThrownBy(() -> numbers.parse(Input.of("1 99999999999").using(engine)))
                .isInstanceOf(ActionException.class)
                .hasMessageStartingWith("1:3: For input string");
    }
}
