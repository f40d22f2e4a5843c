package dev.thru.jmh.lua;

import dev.thru.jmh.Checks;
import dev.thru.jmh.DataFolder;
import dev.thru.jmh.Workload;
import dev.thru.jmh.grammars.Lua;
import dev.thru.jmh.grammars.LuaWithTokens;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Lua written with the ready-made tokens, beside Lua with tokens made by hand. */
@Workload(value = "lua-tokens", needs = LuaFiles.FOLDER, warmUpSeconds = 5)
@State(Scope.Thread)
public class LuaTokens {
    private List<String> texts = List.of();

    @Setup
    public void check() throws IOException {
        texts = LuaFiles.accepted(DataFolder.resolve(LuaFiles.FOLDER));
        Checks.same("thru", ownTokens(), thru());
    }

    @Benchmark
    public List<Object> thru() {
        return texts.stream().<Object>map(LuaWithTokens.CHUNK::parse).toList();
    }

    @Benchmark
    public List<Object> ownTokens() {
        return texts.stream().map(Lua::parse).toList();
    }
}
