package dev.thru.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.thru.Input;
import dev.thru.Rule;
import dev.thru.expression.Environment;
import dev.thru.io.PlainText;
import dev.thru.text.Grammar;
import java.io.Serializable;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is sent to the executors in place of a rule. Copies are equal, so that each JVM can load it once. */
public sealed interface RuleSource extends Serializable {
    /** Returns a {@link Grammar} or a {@link Rule}. */
    Object load();

    /** The text of a grammar. */
    record Text(String grammar) implements RuleSource {
        @Override
        public Object load() {
            // As thru parse reads a grammar file.
            String text = PlainText.withLineFeeds(grammar.startsWith("\uFEFF") ? grammar.substring(1) : grammar);
            return Grammar.load(Input.of(text).named("grammar"), Environment.STANDARD);
        }
    }

    /** The user's lambda, whose copies are not equal by themselves. */
    record Supplied(UUID id, Supplier<?> supplier) implements RuleSource {
        public Supplied(Supplier<?> supplier) {
            this(UUID.randomUUID(), requireNonNull(supplier));
        }

        @Override
        public Object load() {
            return requireNonNull(supplier.get(), "the source of the rule gave null");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Supplied supplied && id.equals(supplied.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }
}
