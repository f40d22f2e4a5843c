package dev.thru.internal.build;

import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The folds that gather values into lists, maps and strings. */
public final class FoldNodes {
    public static final Node EMPTY = new Node.Compute(Node.NONE, (state, start, end) -> new ArrayList<>());

    private static final Function<Object, List<Object>> LIST_OF = FoldNodes::listOf;
    private static final BiFunction<List<Object>, Object, List<Object>> ADD = FoldNodes::add;

    private FoldNodes() {}

    public static Node repeated(Node.Repeat loop) {
        return new Node.Fold(EMPTY, loop, ADD);
    }

    public static Node separated(Node item, Node separator) {
        return new Node.Fold(new Node.Apply(List.of(item), LIST_OF), rest(item, separator), ADD);
    }

    public static Node entries(Node key, Node value, Node separator) {
        BiFunction<Object, Object, Entry> pair = Entry::new;
        Function<Entry, Map<Object, Object>> mapOf = first -> put(new LinkedHashMap<>(), first);
        BiFunction<Map<Object, Object>, Entry, Map<Object, Object>> put = FoldNodes::put;
        Node entry = new Node.Apply(List.of(key, value), pair);
        return new Node.Choice(List.of(
                new Node.Fold(new Node.Apply(List.of(entry), mapOf), rest(entry, separator), put),
                new Node.Compute(Node.NONE, (state, start, end) -> new LinkedHashMap<>())));
    }

    public static Node joined(Node piece) {
        BiFunction<@Nullable Object, String, Object> append = FoldNodes::append;
        Function<@Nullable Object, String> finish = text -> text == null ? "" : text.toString();
        Node pieces = new Node.Fold(Nodes.constant(Node.NONE, null), Nodes.repeat(piece, 0, Node.UNBOUNDED), append);
        return new Node.Apply(List.of(pieces), finish);
    }

    /** Most text is one piece, which needs no builder. */
    private static Object append(@Nullable Object text, String piece) {
        if (text == null) {
            return piece;
        }
        return (text instanceof StringBuilder builder ? builder : new StringBuilder((String) text)).append(piece);
    }

    private record Entry(Object key, Object value) {}

    private static Node.Repeat rest(Node item, Node separator) {
        return Nodes.repeat(new Node.Sequence(List.of(separator, item), 1), 0, Node.UNBOUNDED);
    }

    private static List<Object> listOf(Object first) {
        // Room from the start spares the first add a call to grow.
        return add(new ArrayList<>(8), first);
    }

    private static List<Object> add(List<Object> list, Object value) {
        list.add(value);
        return list;
    }

    private static Map<Object, Object> put(Map<Object, Object> map, Entry entry) {
        map.put(entry.key(), entry.value());
        return map;
    }
}
