package dev.thru.jmh.lua;

import dev.thru.jmh.Checks;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.ast.Block;
import org.luaj.vm2.ast.Chunk;
import org.luaj.vm2.ast.FuncArgs;
import org.luaj.vm2.ast.FuncBody;
import org.luaj.vm2.ast.TableField;
import org.luaj.vm2.ast.Visitor;

/** Counts what both kinds of tree must hold alike: statements, function bodies, calls and table fields. */
final class Census {
    private final Map<String, Integer> counts = new TreeMap<>();

    private Census() {}

    /** Checks that the trees agree, file by file. */
    static void check(List<Object> thruTrees, List<Object> luajTrees) {
        List<Map<String, Integer>> expected =
                luajTrees.stream().map(Census::ofLuaj).toList();
        Checks.same("luaj", true, expected.stream().anyMatch(counts -> counts.containsKey("Func")));
        Checks.same("thru", expected, thruTrees.stream().map(Census::ofThru).toList());
    }

    private static Map<String, Integer> ofLuaj(Object tree) {
        Census census = new Census();
        ((Chunk) tree).accept(new Visitor() {
            @Override
            public void visit(Block block) {
                census.count("Stat", block.stats.size());
                super.visit(block);
            }

            @Override
            public void visit(FuncBody body) {
                census.count("Func", 1);
                super.visit(body);
            }

            @Override
            public void visit(FuncArgs arguments) {
                census.count("Call", 1);
                super.visit(arguments);
            }

            @Override
            public void visit(TableField field) {
                census.count("Field", 1);
                super.visit(field);
            }
        });
        return census.counts;
    }

    private static Map<String, Integer> ofThru(Object tree) {
        Census census = new Census();
        census.walk(tree);
        return census.counts;
    }

    /** By reflection, as the grammar keeps its records to its package. */
    private void walk(@Nullable Object node) {
        if (node instanceof List<?> list) {
            list.forEach(this::walk);
        } else if (node instanceof Optional<?> optional) {
            optional.ifPresent(this::walk);
        } else if (node instanceof Record record && !isLoneSemicolon(record)) {
            String type = record.getClass().getSimpleName();
            if (List.of("Stat", "Func", "Call", "Field").contains(type)) {
                count(type, 1);
            }
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                walk(value(record, component));
            }
        }
    }

    /** LuaJ keeps no statement for one. */
    private static boolean isLoneSemicolon(Record record) {
        return value(record, record.getClass().getRecordComponents()[0]) instanceof Enum<?> kind
                && kind.name().equals("EMPTY");
    }

    private static @Nullable Object value(Record record, RecordComponent component) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void count(String type, int more) {
        if (more > 0) {
            counts.merge(type, more, Integer::sum);
        }
    }
}
