package dev.thru.jmh.lua;

import dev.thru.jmh.DataFolder;
import dev.thru.jmh.FirstPass;
import dev.thru.jmh.Workload;
import dev.thru.jmh.grammars.Lua;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** As {@link LuaTree}, in a new JVM: the time includes loading the classes and building the grammar. */
@Workload(value = "lua-first-pass", needs = LuaFiles.FOLDER)
@State(Scope.Thread)
public class LuaFirstPass implements FirstPass {
    /** No file's name holds it. */
    private static final String SEPARATOR = "/";

    private List<String> texts = List.of();

    @Override
    public String prepare(Path data) throws IOException {
        Path folder = data.resolve(LuaFiles.FOLDER);
        List<String> names = LuaFiles.acceptedNames(folder);
        texts = LuaFiles.read(folder, names);
        Census.check(thru(), luaj());
        return String.join(SEPARATOR, names);
    }

    @Setup
    public void read() throws IOException {
        List<String> names = List.of(System.getProperty(PREPARED).split(SEPARATOR, -1));
        texts = LuaFiles.read(DataFolder.resolve(LuaFiles.FOLDER), names);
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
