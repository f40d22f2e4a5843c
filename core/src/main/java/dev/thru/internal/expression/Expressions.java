package dev.thru.internal.expression;

import dev.thru.Mark;
import dev.thru.internal.value.LazyValue;
import dev.thru.value.Datatype;
import java.time.DateTimeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of compiled expression. */
final class Expressions {
    private Expressions() {}

    /** Runs an argument. A place in a series stays one, as functions read its position. */
    private static @Nullable Object argument(Expression code, Scope scope) {
        Object value = code.run(scope);
        return value instanceof AppendBuffer buffer ? buffer.value() : value;
    }

    record Variable(String key) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            return scope.get(key);
        }

        @Override
        public void store(Scope scope, @Nullable Object value) {
            scope.set(key, value);
        }
    }

    record Assignment(Expression target, Expression source) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            Object value = source.run(scope);
            Object stored = value instanceof LazyValue ? value : MutableBlock.owned(value, scope);
            target.store(scope, stored);
            return stored;
        }

        @Override
        public void store(Scope scope, @Nullable Object value) {
            target.store(scope, value);
        }
    }

    record Selection(Expression container, Expression selector) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            return SearchFunctions.get(argument(container, scope), argument(selector, scope), scope);
        }

        @Override
        public void store(Scope scope, @Nullable Object value) {
            Object before = argument(container, scope);
            Object after = SearchFunctions.set(before, argument(selector, scope), value, scope);
            if (after != before) {
                container.store(scope, after);
            }
        }
    }

    record Call(NativeFunction function, List<Expression> arguments) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            @Nullable Object[] values = new Object[arguments.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = i == 0 && function.changesFirst()
                        ? arguments.get(0).run(scope)
                        : argument(arguments.get(i), scope);
            }
            Object result = function.body().call(scope, values);
            if (function.changesFirst() && result != values[0] && isChangeable(values[0])) {
                store(scope, result);
            }
            return result;
        }

        private static boolean isChangeable(@Nullable Object value) {
            return !(value instanceof Mark) && !Datatype.CHAR.includes(value);
        }

        @Override
        public void store(Scope scope, @Nullable Object value) {
            if (function.changesFirst()) {
                arguments.get(0).store(scope, value);
            }
        }
    }

    record Operation(String operator, Expression operand, BlockPosition site) {}

    record Infix(Expression first, List<Operation> operations) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            Object value = argument(first, scope);
            for (Operation operation : operations) {
                Object operand = argument(operation.operand(), scope);
                try {
                    value = Arithmetic.apply(operation.operator(), value, operand);
                } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
                    throw operation.site().failed(operation.operator(), e);
                }
            }
            return value;
        }
    }

    /** Gives failures the place and name of the function or path. */
    record Located(String name, Expression code, BlockPosition site) implements Expression {
        @Override
        public @Nullable Object run(Scope scope) {
            try {
                return code.run(scope);
            } catch (RuntimeException e) {
                throw site.failed(name, e);
            }
        }

        @Override
        public void store(Scope scope, @Nullable Object value) {
            try {
                code.store(scope, value);
            } catch (RuntimeException e) {
                throw site.failed(name, e);
            }
        }
    }
}
