package dev.thru.jmh.lua;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.parser.LuaParser;
import org.luaj.vm2.parser.ParseException;
import org.luaj.vm2.parser.TokenMgrError;

/** Parses with LuaJ, whose tree also has lines and columns. */
final class Luaj {
    private Luaj() {}

    /** LuaJ knows Lua 5.2, so it refuses integer division, bitwise operators and attributes. */
    static boolean accepts(String text) {
        try {
            new LuaParser(new StringReader(text)).Chunk();
            return true;
        } catch (ParseException | TokenMgrError e) {
            return false;
        }
    }

    static List<Object> trees(List<String> texts) {
        List<Object> trees = new ArrayList<>();
        try {
            // A reader spares it the decoding. Reusing one parser, or a larger buffer, gains nothing.
            for (String text : texts) {
                trees.add(new LuaParser(new StringReader(text)).Chunk());
            }
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
        return trees;
    }
}
