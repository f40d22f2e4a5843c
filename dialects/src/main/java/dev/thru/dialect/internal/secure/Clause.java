package dev.thru.dialect.internal.secure;

import static java.util.stream.Collectors.joining;

import dev.thru.dialect.secure.Access;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.Resource;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One pair of a policy: a target, and the levels of the accesses that it names. */
public record Clause(PolicyTarget target, Map<Access, Level> levels) {
    public static final List<Access> ALL = List.of(Access.values());

    public static Map<Access, Level> levels(Level level, Collection<Access> accesses) {
        Map<Access, Level> levels = new EnumMap<>(Access.class);
        accesses.forEach(access -> levels.put(access, level));
        return levels;
    }

    static Map<Access, Level> forAll(Level level) {
        return levels(level, ALL);
    }

    public static List<Clause> forEveryResource(Level level) {
        return Arrays.stream(Resource.values())
                .map(resource -> new Clause(new PolicyTarget.Whole(resource), forAll(level)))
                .toList();
    }

    public static Map<Access, Level> overridden(Map<Access, Level> earlier, Map<Access, Level> later) {
        Map<Access, Level> levels = new EnumMap<>(Access.class);
        levels.putAll(earlier);
        levels.putAll(later);
        return levels;
    }

    public Clause without(Collection<Access> accesses) {
        Map<Access, Level> rest = overridden(levels, Map.of());
        rest.keySet().removeAll(accesses);
        return new Clause(target, rest);
    }

    /** The shortest spelling: a level that two accesses share is given to {@code all}, and the odd one follows. */
    @Override
    public String toString() {
        Level common = levels.values().stream()
                .filter(level -> levels.size() == ALL.size() && Collections.frequency(levels.values(), level) > 1)
                .findAny()
                .orElse(null);
        String others = levels.entrySet().stream()
                .filter(entry -> entry.getValue() != common)
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(joining(" "));
        if (common == null) {
            return target + " [" + others + "]";
        }
        return target + " " + (others.isEmpty() ? common : "[" + common + " all " + others + "]");
    }
}
