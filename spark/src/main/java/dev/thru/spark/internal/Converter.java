package dev.thru.spark.internal;

import dev.thru.LimitException;
import dev.thru.io.PlainText;
import dev.thru.notation.Notation;
import org.jspecify.annotations.Nullable;

/** Turns what a rule gave into Spark's internal form of one type. */
interface Converter {
    /** Throws a {@link Mismatch} if the value is not of that type, and cannot be made so without loss. */
    @Nullable
    Object convert(@Nullable Object value, Budget budget);

    /** As {@link #convert}, for a field, or an item with its index. */
    default @Nullable Object convertPart(Object nameOrIndex, @Nullable Object value, Budget budget) {
        try {
            return convert(value, budget);
        } catch (Mismatch e) {
            e.path.insert(0, nameOrIndex instanceof Integer ? "[" + nameOrIndex + "]" : "." + nameOrIndex);
            throw e;
        }
    }

    /** How many more elements a row's result may have. A block can hold another many times over. */
    final class Budget {
        private final long limit;
        private long spent;

        Budget(long limit) {
            this.limit = limit;
        }

        long limit() {
            return limit;
        }

        void spend(long elements) {
            spent += elements;
            if (spent > limit) {
                throw new LimitException(
                        LimitException.Limit.OUTPUT, "the result has more than " + limit + " elements", null);
            }
        }
    }

    /** A value does not fit the schema. It has no stack trace, as there may be one for every row. */
    final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final StringBuilder path = new StringBuilder();

        Mismatch(String reason) {
            super(reason, null, false, false);
        }

        static Mismatch expected(String type, Object found) {
            return new Mismatch("expected " + type + ", found " + quote(found, 60));
        }

        static String quote(Object value, int longest) {
            try {
                String text = PlainText.visible(Notation.mold(value, 100L * longest));
                return text.codePointCount(0, text.length()) <= longest
                        ? text
                        : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
            } catch (LimitException e) {
                return "a long block";
            }
        }

        String describe() {
            return path.isEmpty()
                    ? String.valueOf(getMessage())
                    : "in " + path.substring(path.charAt(0) == '.' ? 1 : 0) + ": " + getMessage();
        }
    }
}
