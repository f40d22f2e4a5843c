package dev.thru.internal.input;

import java.util.HashMap;
import java.util.Map;

/** Unicode simple case folding, the same in every locale. */
public final class CaseFolding {
    private static final int DOTTED_I = 0x130;
    private static final int DOTLESS_I = 0x131;
    private static final int LONG_S = 0x17F;
    private static final int KELVIN = 0x212A;

    private CaseFolding() {}

    public static int fold(int c) {
        if (c < 128) {
            return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
        }
        // Only Turkish folds these two to "i".
        return c == DOTTED_I || c == DOTLESS_I ? c : Character.toLowerCase(Character.toUpperCase(c));
    }

    public static boolean equal(String a, String b) {
        if (a.length() != b.length()) {
            return false;
        }
        int i = 0;
        while (i < a.length()) {
            int c = a.codePointAt(i);
            if (fold(c) != fold(b.codePointAt(i))) {
                return false;
            }
            i += Character.charCount(c);
        }
        return true;
    }

    /** Returns every code point that folds as {@code c} does. */
    public static CodePointSet variants(int c) {
        int folded = fold(c);
        if (folded >= 128) {
            return Table.VARIANTS.getOrDefault(folded, CodePointSet.of(c));
        }
        CodePointSet both = CodePointSet.of(folded).union(CodePointSet.of(Character.toUpperCase(folded)));
        return folded == 'k' || folded == 's' ? both.union(CodePointSet.of(folded == 'k' ? KELVIN : LONG_S)) : both;
    }

    /** Built on first use, which grammars in ASCII never reach. */
    private static final class Table {
        static final Map<Integer, CodePointSet> VARIANTS = new HashMap<>();
        private static final int LAST_CASED = 0x1FFFF;

        static {
            for (int c = 128; c <= LAST_CASED; c++) {
                int folded = fold(c);
                if (folded != c) {
                    VARIANTS.put(
                            folded,
                            VARIANTS.getOrDefault(folded, CodePointSet.of(folded))
                                    .union(CodePointSet.of(c)));
                }
            }
        }
    }
}
