package dev.thru.internal.grammar;

import dev.thru.GrammarException;
import dev.thru.Location;
import dev.thru.ThruException;
import dev.thru.internal.expression.BlockPosition;
import dev.thru.internal.input.MessageText;
import java.util.List;
import java.util.function.Supplier;

/** Where an item of a rule stands: its line and column, or in a block built at run time, its number. */
public record GrammarPosition(BlockPosition site) implements Supplier<Location> {
    GrammarPosition(List<?> block, int index) {
        this(new BlockPosition(block, index));
    }

    @Override
    public Location get() {
        Location written = site.location();
        return written != null ? written : new Location("", site.index(), 0, 0, List.of(site.index()), "");
    }

    GrammarException error(String reason) {
        return new GrammarException(MessageText.visible(reason), get());
    }

    /** A mistake in a paren or a definition is one in the grammar. */
    static GrammarException error(ThruException cause) {
        return new GrammarException(cause.reason(), cause.location().orElse(null));
    }
}
