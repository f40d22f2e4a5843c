package dev.thru.jmh.errors;

import dev.thru.Parser;
import dev.thru.jmh.grammars.location.Lua;
import dev.thru.jmh.java.JavaGrammar;
import dev.thru.jmh.java.JdkSources;
import dev.thru.jmh.lua.LuaFiles;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A grammar, real files that it matches, and a lexer for them that owes nothing to Thru. */
record Language(String name, Parser<?> parser, List<String> files, Pattern lexer, List<String> keywords) {
    private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
    private static final String NUMBER_OR_WORD = "\\.?\\d(?:[eEpP][+-]|[\\w.])*+|[\\w$]++";

    // In both, a comment is the first group.
    private static final Pattern LUA_TOKEN = Pattern.compile(
            "(--\\[(=*)\\[.*?]\\2]|--[^\\n]*|\\A#[^\\n]*)|\\[(=*)\\[.*?]\\3]|" + QUOTED + "|" + NUMBER_OR_WORD
                    + "|\\.{2,3}|[<>~=]=|<<|>>|//|::|\\S",
            Pattern.DOTALL);
    private static final Pattern JAVA_TOKEN = Pattern.compile(
            "(/\\*.*?\\*/|//[^\\n]*)|\"\"\".*?\"\"\"|" + QUOTED + "|" + NUMBER_OR_WORD
                    + "|\\.{3}|->|::|\\+\\+|--|&&|\\|\\||<<=?|>{2,3}=|[-+*/%&|^<>=!]=|\\S",
            Pattern.DOTALL);

    private static final String LUA_KEYWORDS =
            "and break do else elseif end false for function goto if in local nil not or repeat return then true until while";
    private static final String JAVA_KEYWORDS = """
            abstract assert boolean break byte case catch char class continue default do double else enum extends \
            false final finally float for if implements import instanceof int interface long native new null package \
            private protected public return short static super switch synchronized this throw throws transient true \
            try void volatile while""";

    static Language lua(Path data) throws IOException {
        Path folder = data.resolve(LuaFiles.FOLDER);
        return of("lua", luaChunk(), LuaFiles.read(folder, LuaFiles.names(folder)), LUA_TOKEN, LUA_KEYWORDS);
    }

    static Language java() throws IOException {
        return of("java", JavaGrammar.COMPILATION_UNIT, JdkSources.read().values(), JAVA_TOKEN, JAVA_KEYWORDS);
    }

    private static Language of(
            String name, Parser<?> parser, Collection<String> files, Pattern lexer, String keywords) {
        return new Language(
                name,
                parser,
                files.stream().filter(text -> parser.match(text).matched()).toList(),
                lexer,
                List.of(keywords.split(" ")));
    }

    /** The grammar stands as its author wrote it, and so keeps its rule to itself. */
    static Parser<?> luaChunk() {
        try {
            Field field = Lua.class.getDeclaredField("CHUNK");
            field.setAccessible(true);
            return (Parser<?>) field.get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    List<MatchResult> tokens(String text) {
        return lexer.matcher(text)
                .results()
                .filter(token -> token.group(1) == null)
                .toList();
    }

    /** Whether a token has one spelling, unlike a name, a number or a string. */
    boolean isFixed(String token) {
        return keywords.contains(token)
                || (token.chars().noneMatch(Character::isJavaIdentifierPart) && !token.matches("(?s)[\"'].*|\\[.+"));
    }
}
