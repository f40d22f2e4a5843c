package dev.thru.dialect.internal.makedoc.layout;

import dev.thru.dialect.makedoc.Inline;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the anchors of one page distinct. */
final class Anchors {
    private final Map<String, Integer> uses = new HashMap<>();

    /** Returns the name, with a number after it if it is taken. */
    String claim(String name) {
        String free = name;
        while (uses.putIfAbsent(free, 1) != null) {
            free = name + "-" + uses.merge(name, 1, Integer::sum);
        }
        return free;
    }

    Map<String, String> claim(Map<String, String> attributes) {
        String id = attributes.get("id");
        if (id == null) {
            return attributes;
        }
        Map<String, String> distinct = new LinkedHashMap<>(attributes);
        distinct.put("id", claim(id));
        return distinct;
    }

    Inline tag(String name, Map<String, String> attributes, List<Inline> content) {
        return new Inline.Tag(name, claim(attributes), content);
    }
}
