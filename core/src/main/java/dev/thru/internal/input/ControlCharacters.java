package dev.thru.internal.input;

/** Replaces the characters that a terminal would obey, or a page may not hold, with symbols. */
public final class ControlCharacters {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int DELETE = 0x7F;
    private static final int REPLACEMENT = 0xFFFD;
    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;
    private static final int FIRST_EMOJI_TAG = 0xE0020;
    private static final int LAST_EMOJI_TAG = 0xE007F;

    private ControlCharacters() {}

    /** For running text: tabs, line feeds and format characters stay. */
    public static String shownInText(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isControl(text.charAt(i))) {
                return shown(text, false);
            }
        }
        return text;
    }

    /** For one line of a message: of all that is invisible, only tabs stay. */
    public static String shownInLine(String text) {
        return shown(text, true);
    }

    private static String shown(String text, boolean oneLine) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            boolean replaced = oneLine ? c != '\t' && isInvisible(text, i) : isControl(c);
            out.appendCodePoint(!replaced ? c : c < ' ' ? CONTROL_PICTURES + c : c == DELETE ? '␡' : REPLACEMENT);
        }
        return out.toString();
    }

    private static boolean isControl(int c) {
        return Character.isISOControl(c) && c != '\n' && c != '\t';
    }

    /** Whether a reader could not tell that the character at {@code index} is there. */
    static boolean isInvisible(String text, int index) {
        int c = text.codePointAt(index);
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> !(index > 0 && shapes(text.codePointBefore(index), c));
            default -> false;
        };
    }

    /** Joiners and tags are part of how emoji and some scripts are drawn. */
    private static boolean shapes(int before, int c) {
        boolean joiner = c == ZERO_WIDTH_JOINER || c == ZERO_WIDTH_NON_JOINER;
        return before >= CodePointSet.LATIN && (joiner || (c >= FIRST_EMOJI_TAG && c <= LAST_EMOJI_TAG));
    }
}
