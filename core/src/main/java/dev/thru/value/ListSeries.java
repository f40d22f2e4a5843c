package dev.thru.value;

import java.util.List;

/**
 * A value that holds a list of values: a paren, one of the four paths, or a construct. Two are equal if they are of one
 * class and {@link Values#equal} holds, and each prints as {@link Values#form} writes it.
 *
 * @since 0.2.0
 */
public sealed interface ListSeries extends Series permits Construct, GetPath, LitPath, Paren, SetPath, WordPath {
    List<?> items();

    @Override
    default List<?> content() {
        return items();
    }
}
