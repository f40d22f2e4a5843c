package dev.thru.dialect.internal.makedoc.html;

import static dev.thru.Rules.END;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.to;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.Rule;
import java.util.HexFormat;

/** Which addresses a page may point to, and how it spells them. */
public final class LinkTargets {
    private static final Rule SCHEME = choice("https", "http", "ftps", "ftp", "mailto", "tel", "news", "irc");
    private static final Rule RELATIVE = seq(any(charset(":/?#").complement()), choice(charset("/?#"), END));
    private static final Rule SAFE =
            seq(any(" "), choice(seq(SCHEME, ":"), RELATIVE), to(END)).ignoreCase();
    private static final Rule INLINE_PICTURE = seq("data:image/", choice("png", "gif", "jpeg"), ";base64,", to(END));
    private static final String NEEDS_ESCAPE = "\"<>\\^`{|}";

    private LinkTargets() {}

    public static boolean isSafe(String address) {
        return SAFE.matches(address);
    }

    public static boolean isSafePicture(String address) {
        return !address.isBlank() && (isSafe(address) || INLINE_PICTURE.matches(address));
    }

    /** Returns the last part of an address, which stands in for a picture that cannot be shown. */
    public static String fileName(String address) {
        return address.startsWith("data:")
                ? ""
                : address.substring(address.lastIndexOf('/') + 1).replace("%20", " ");
    }

    /** Escapes what an address may not hold, and leaves alone what is escaped already. */
    public static String encoded(String address) {
        StringBuilder out = new StringBuilder();
        address.strip().codePoints().forEach(c -> {
            if (c > ' ' && !Character.isISOControl(c) && NEEDS_ESCAPE.indexOf(c) < 0) {
                out.appendCodePoint(c);
            } else {
                out.append(HexFormat.of()
                        .withUpperCase()
                        .withPrefix("%")
                        .formatHex(Character.toString(c).getBytes(UTF_8)));
            }
        });
        return out.toString();
    }
}
