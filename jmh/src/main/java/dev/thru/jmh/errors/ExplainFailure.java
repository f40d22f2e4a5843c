package dev.thru.jmh.errors;

import dev.thru.ParseError;
import dev.thru.Parser;
import dev.thru.jmh.Checks;
import dev.thru.jmh.DataFolder;
import dev.thru.jmh.Workload;
import dev.thru.jmh.lua.LuaFiles;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Matches a large Lua file whose last line is wrong, and gets the error. The peer parses it without that line. */
@Workload(value = "explain", needs = LuaFiles.FOLDER, warmUpSeconds = 8)
@State(Scope.Thread)
public class ExplainFailure {
    private final Parser<?> chunk = Language.luaChunk();
    private String valid = "";
    private String wrong = "";

    @Setup
    public void check() throws IOException {
        valid = Language.lua(DataFolder.resolve("")).files().stream()
                .filter(text -> !text.startsWith("#"))
                .map(text -> "do\n" + text + "\nend\n")
                .collect(Collectors.joining());
        wrong = valid + "if a == b return end";
        Checks.same(
                "thru",
                (long) wrong.lastIndexOf("return"),
                thru().get(0).location().offset());
        Checks.same("success", true, success() != null);
    }

    @Benchmark
    public List<ParseError> thru() {
        return chunk.match(wrong).errors();
    }

    @Benchmark
    public @Nullable Object success() {
        return chunk.parse(valid);
    }
}
