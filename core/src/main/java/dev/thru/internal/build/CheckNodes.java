package dev.thru.internal.build;

import static java.util.Objects.requireNonNull;

import dev.thru.Check;
import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.Span;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.CheckCall;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Builds the rules that give messages of the author's own. */
public final class CheckNodes {
    private CheckNodes() {}

    /** A check that can also use the state of the match. */
    public interface Validator {
        void validate(ParseState state, @Nullable Object value, Check check);
    }

    private record Located(@Nullable Object value, Span span) {}

    private record Unconverted(RuntimeException cause) {}

    private record Validation(Validator validator) implements EffectFunction {
        @Override
        public int apply(ParseState state, int start, int end, @Nullable Object value) {
            if (state.replaying()) {
                return CheckCall.replay(state, end);
            }
            Located located = (Located) requireNonNull(value);
            CheckCall reports = new CheckCall(state, (InputSpan) located.span());
            validator.validate(state, located.value(), reports);
            return reports.deliver(end);
        }
    }

    public static <T extends @Nullable Object> BiConsumer<T, Check> requiring(
            Predicate<? super T> test, Function<? super T, String> message) {
        return (value, check) -> {
            if (!test.test(value)) {
                check.fail(message.apply(value));
            }
        };
    }

    // The node yields what the parser's type says.
    @SuppressWarnings({"unchecked", "NullAway"})
    public static <T extends @Nullable Object> Node checked(Node body, BiConsumer<T, Check> check) {
        return validated(body, (state, value, context) -> check.accept((T) value, context));
    }

    public static <T extends @Nullable Object> Node converted(
            Node body, @Nullable String what, Function<T, ?> conversion) {
        Function<T, @Nullable Object> attempt = value -> {
            try {
                return conversion.apply(value);
            } catch (LimitException | GrammarException e) {
                throw e;
            } catch (RuntimeException e) {
                return new Unconverted(e);
            }
        };
        return validated(new Node.Apply(List.of(body), attempt), (state, value, check) -> {
            if (value instanceof Unconverted failed) {
                check.fail(
                        what == null
                                ? MessageText.reasonOf(failed.cause())
                                : MessageText.matched(check.span()) + " is not " + what);
            }
        });
    }

    public static Node validated(Node body, Validator validator) {
        BiFunction<@Nullable Object, Span, Located> locate = Located::new;
        Function<Located, @Nullable Object> value = Located::value;
        return new Node.Apply(
                List.of(new Node.Effect(
                        new Node.WithSpan(body, locate),
                        "(check)",
                        EffectKind.VALIDATION,
                        true,
                        new Validation(validator))),
                value);
    }
}
