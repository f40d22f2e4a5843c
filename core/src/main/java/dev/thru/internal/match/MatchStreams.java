package dev.thru.internal.match;

import dev.thru.internal.input.StreamInputBuffer;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Makes lazy streams of matches. */
public final class MatchStreams {
    private MatchStreams() {}

    /** {@code next} is the iterator's way to find the next match, and {@code wrapper} makes the user's view of one. */
    public static <M> Stream<M> of(
            MatchIterator iterator,
            Function<MatchIterator, @Nullable MatchOutcome> next,
            Function<MatchOutcome, M> wrapper) {
        Spliterator<M> matches = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super M> action) {
                MatchOutcome outcome;
                try {
                    outcome = next.apply(iterator);
                } catch (StreamInputBuffer.ReadFailure e) {
                    throw e.unwrapped();
                }
                if (outcome == null) {
                    iterator.close();
                    return false;
                }
                action.accept(wrapper.apply(outcome));
                return true;
            }
        };
        return StreamSupport.stream(matches, false).onClose(iterator::close);
    }
}
