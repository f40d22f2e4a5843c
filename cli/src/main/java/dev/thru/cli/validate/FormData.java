package dev.thru.cli.validate;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.Rules.word;

import dev.thru.Input;
import dev.thru.Location;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Sourced;
import dev.thru.dialect.json.Json;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Reads the data for {@code thru validate}, keeping of each value what a spec may care about: how it was typed. */
final class FormData {
    private static final int LONGEST_NUMBER = 1_000;

    private static final Parser<@Nullable Object> JSON_OBJECT = any(WHITESPACE)
            .quiet()
            .followedBy(ahead("{").named("an object of names and values"))
            .then(Json.document(FormData::number));

    private static final Rule HEADER =
            seq(choice(word("REBOL"), word("Red")), List.class).ignoreCase();

    /** What loading would guess at or lose: whether 05/06/2007 is in May, and the zero of 01234. */
    private static final Rule TEXT =
            choice(seq(times(1, 2, DIGIT), charset("/-"), DIGIT, to(END)), seq("0", some(DIGIT)));

    private static final Rule DECIMAL = seq(some(DIGIT), ".", some(DIGIT));

    private FormData() {}

    static Map<String, @Nullable Object> ofJson(Input data) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        if (JSON_OBJECT.parse(data) instanceof Map<?, ?> object) {
            object.forEach((name, value) -> values.put(String.valueOf(name), value));
        }
        return values;
    }

    /** Takes names and values with or without brackets around them, and after a header if there is one. */
    static List<?> ofRebol(Input data, String text) {
        Block values = Notation.load(data);
        int last = HEADER.matchPrefix(Input.of(values)).matched() ? 2 : 0;
        return new AsTyped(values.size() == last + 1 && values.get(last) instanceof Block inner ? inner : values, text);
    }

    /** Keeps every digit, so that 1.10 is still "1.10" to a string! field. */
    private static Object number(String spelling) {
        try {
            return spelling.length() > LONGEST_NUMBER ? spelling : new BigDecimal(spelling);
        } catch (NumberFormatException hugeExponent) {
            return spelling;
        }
    }

    private static final class AsTyped extends AbstractList<@Nullable Object> implements RandomAccess, Sourced {
        private final Block values;
        private final String text;

        AsTyped(Block values, String text) {
            this.values = values;
            this.text = text;
        }

        @Override
        public @Nullable Object get(int index) {
            if (index % 2 == 0 || !DIGIT.contains(text.charAt(values.start(index)))) {
                return values.get(index);
            }
            String spelling = text.substring(values.start(index), values.end(index));
            return TEXT.matches(spelling) ? spelling : DECIMAL.matches(spelling) ? number(spelling) : values.get(index);
        }

        @Override
        public int size() {
            return values.size();
        }

        @Override
        public Location locate(int index) {
            return values.locate(index);
        }
    }
}
