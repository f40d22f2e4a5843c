package dev.thru.internal.expression;

import dev.thru.internal.value.LazyValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that evaluate a block. A block that is written in place is compiled, and checked, beforehand. */
final class SpecialForms {
    static final List<String> NAMES =
            List.of("if", "either", "all", "any", "reduce", "compose", "join", "rejoin", "print");

    /** A block of code, or a value that was given in place of one. */
    interface Body {
        List<Expression> codes(Scope scope);
    }

    /** The part of a composed block that a paren gives. */
    record Spliced(Expression code) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            return code.run(scope);
        }
    }

    private SpecialForms() {}

    /** Reads the arguments of the form {@code name}, and returns its code. */
    static Expression compile(String name, ExpressionCompiler arguments) {
        Expression first = List.of("if", "either", "join").contains(name) ? arguments.argument(name) : scope -> null;
        Body body = arguments.body(name);
        return switch (name) {
            case "if" -> scope -> Expression.isTrue(first.run(scope)) ? last(body.codes(scope), scope) : null;
            case "either" -> {
                Body otherwise = arguments.body(name);
                yield scope -> last((Expression.isTrue(first.run(scope)) ? body : otherwise).codes(scope), scope);
            }
            case "all", "any" -> scope -> firstThatIs(name.equals("any"), body.codes(scope), scope);
            case "reduce", "compose" -> scope -> block(values(body.codes(scope), scope), scope);
            case "rejoin" -> scope -> TextFunctions.join(values(body.codes(scope), scope), scope);
            case "join" ->
                scope -> {
                    List<@Nullable Object> values = new ArrayList<>();
                    values.add(first.run(scope));
                    values.addAll(values(body.codes(scope), scope));
                    return TextFunctions.join(values, scope);
                };
            default ->
                scope -> {
                    scope.print(TextFunctions.form(values(body.codes(scope), scope), scope));
                    return null;
                };
        };
    }

    static @Nullable Object last(List<Expression> codes, Scope scope) {
        Object value = null;
        for (Expression code : codes) {
            value = code.run(scope);
        }
        return value;
    }

    private static @Nullable Object firstThatIs(boolean truth, List<Expression> codes, Scope scope) {
        Object value = true;
        for (Expression code : codes) {
            value = code.run(scope);
            if (Expression.isTrue(value) == truth) {
                return truth ? value : null;
            }
        }
        return truth ? null : value;
    }

    private static List<@Nullable Object> values(List<Expression> codes, Scope scope) {
        List<@Nullable Object> values = new ArrayList<>(codes.size());
        for (Expression code : codes) {
            Object value = LazyValue.force(code.run(scope));
            if (code instanceof Spliced && value instanceof List<?> row) {
                values.addAll(row);
            } else {
                values.add(value);
            }
        }
        return values;
    }

    private static MutableBlock block(List<@Nullable Object> values, Scope scope) {
        MutableBlock block = new MutableBlock();
        for (Object value : values) {
            TextFunctions.add(block, value, scope);
        }
        return block;
    }
}
