package dev.thru.jmh.grammars;
import static dev.thru.Rules.*;

import dev.thru.Parser;
import java.util.List;

/** RFC 4180, as in the cookbook. A bare LF also ends a record. */
public final class Csv {
    private static final Parser<String> QUOTED = copy(any(choice(charset("\"").complement(), "\"\"")))
            .between('"', '"')
            .map(text -> text.replace("\"\"", "\""));
    private static final Parser<String> FIELD = choice(QUOTED, copy(any(charset(",\"\r\n").complement())));
    static final Parser<List<List<String>>> FILE = not(END).then(FIELD.someSeparatedBy(","))
            .followedBy(choice(seq(opt("\r"), "\n"), END))
            .any();

    public static Object parse(String text) { return FILE.parse(text); }

    public static boolean matches(String text) { return FILE.matches(text); }
}
