package dev.thru.internal.build;

import dev.thru.GrammarException;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.MessageText;
import java.util.BitSet;
import java.util.List;

/** Unicode general categories by their short names. */
public final class UnicodeCategories {
    /** In the order of the numbers that {@link Character#getType} returns, of which 17 is unused. */
    private static final List<String> NAMES =
            List.of("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    .split(" ", -1));

    private UnicodeCategories() {}

    public static CodePointSet named(String name) {
        BitSet types = new BitSet();
        for (int type = 0; type < NAMES.size(); type++) {
            types.set(
                    type,
                    !name.isEmpty() && name.charAt(0) != '-' && NAMES.get(type).startsWith(name));
        }
        if (types.isEmpty()) {
            throw new GrammarException(
                    MessageText.quoted(name) + " is not a Unicode category, such as L, Lu or Nd", null);
        }
        return CodePointSet.where(c -> types.get(Character.getType(c)));
    }
}
