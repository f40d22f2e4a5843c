package dev.thru.internal.notation;

import static java.util.Objects.requireNonNull;

import dev.thru.Input;
import dev.thru.notation.Block;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the reader make a {@link Block} and the printer see its line breaks, which its public API hides. */
public final class BlockAccess {
    private static volatile @Nullable Provider provider;

    /** Implemented inside {@link Block}. */
    public interface Provider {
        Block create(Input source, List<LoadedValue> items, LoadedValue closing);

        boolean startsLine(Block block, int index);
    }

    private BlockAccess() {}

    /** Called as {@link Block} is initialised. */
    public static void register(Provider registered) {
        provider = registered;
    }

    static Block create(Input source, List<LoadedValue> items, LoadedValue closing) {
        if (provider == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Block.class);
            } catch (IllegalAccessException e) {
                throw new LinkageError("a public class is out of reach", e);
            }
        }
        return requireNonNull(provider).create(source, items, closing);
    }

    static boolean startsLine(Block block, int index) {
        return requireNonNull(provider).startsLine(block, index);
    }
}
