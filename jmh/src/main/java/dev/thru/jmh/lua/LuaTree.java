package dev.thru.jmh.lua;

import dev.thru.jmh.DataFolder;
import dev.thru.jmh.Workload;
import dev.thru.jmh.grammars.Lua;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Real Lua files to trees with lines and columns, by a grammar that a new user wrote. */
@Workload(value = "lua", needs = LuaFiles.FOLDER, warmUpSeconds = 5)
@State(Scope.Thread)
public class LuaTree {
    private List<String> texts = List.of();

    @Setup
    public void check() throws IOException {
        texts = LuaFiles.accepted(DataFolder.resolve(LuaFiles.FOLDER));
        Census.check(thru(), luaj());
    }

    @Benchmark
    public List<Object> thru() {
        List<Object> trees = new ArrayList<>();
        for (String text : texts) {
            trees.add(Lua.parse(text));
        }
        return trees;
    }

    @Benchmark
    public List<Object> luaj() {
        return Luaj.trees(texts);
    }
}
