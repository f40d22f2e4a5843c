package dev.thru.dialect.internal.secure;

import static java.util.Objects.requireNonNull;

import dev.thru.dialect.secure.Access;
import dev.thru.dialect.secure.Decision;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.Policy;
import dev.thru.dialect.secure.Resource;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A policy made ready to decide. Its paths are resolved once, so that a link made later cannot widen a rule. */
public final class ResolvedPolicy {
    private final Policy policy;
    private final Map<Resource, Map<Access, Ruling>> resources = new EnumMap<>(Resource.class);
    private final Map<Path, Map<Access, Ruling>> paths = new HashMap<>();
    private final Map<List<String>, Map<Access, Ruling>> urls = new HashMap<>();

    private final int longestUrl;

    private record Ruling(Level level, String rule) {
        Decision on(Access access, Object target) {
            return new Decision(access, target.toString(), level, rule);
        }
    }

    public ResolvedPolicy(Policy policy, List<Clause> clauses, Path base) {
        this.policy = policy;
        for (Clause clause : clauses) {
            if (clause.target() instanceof PolicyTarget.Whole whole) {
                enter(resources, whole.resource(), clause);
            } else if (clause.target() instanceof PolicyTarget.File file) {
                enter(paths, pinned(base.resolve(file.name().text())), clause);
            } else if (clause.target() instanceof PolicyTarget.Address address) {
                List<String> key = UrlSegments.readings(address.url().text()).get(0);
                if (key.get(0).equals("file")) {
                    enter(paths, pinned(base.resolve("/" + String.join("/", key.subList(1, key.size())))), clause);
                } else {
                    enter(urls, key, clause);
                }
            }
        }
        longestUrl = urls.keySet().stream().mapToInt(List::size).max().orElse(0);
    }

    private static <K> void enter(Map<K, Map<Access, Ruling>> table, K key, Clause clause) {
        Map<Access, Ruling> rulings = table.computeIfAbsent(key, unused -> new EnumMap<>(Access.class));
        String rule = clause.toString();
        clause.levels().forEach((access, level) -> rulings.put(access, new Ruling(level, rule)));
    }

    private static Path pinned(Path path) {
        try {
            return RealPaths.of(path);
        } catch (IOException e) {
            // Nothing below it can be resolved either, and so nothing there is reached.
            return path.normalize();
        }
    }

    public Policy policy() {
        return policy;
    }

    public Decision decide(Access access, Resource resource) {
        return rulingOnResource(access, resource).on(access, resource);
    }

    public Decision decide(Access access, Path real) {
        return rulingOnPath(access, real).on(access, real);
    }

    /** Returns the strictest decision for a path and all that is below it. */
    public Decision decideTree(Access access, Path real) {
        return paths.keySet().stream()
                .filter(path -> path.startsWith(real))
                .sorted()
                .map(path -> decide(access, path))
                .reduce(decide(access, real), ResolvedPolicy::stricter);
    }

    /** Returns the strictest decision for what a URL can mean. */
    public Decision decide(Access access, URI url) {
        Decision strictest = null;
        for (List<String> key : UrlSegments.readings(url.toString())) {
            Decision decision = rulingOnUrl(access, key).on(access, url);
            strictest = strictest == null ? decision : stricter(strictest, decision);
        }
        return strictest != null ? strictest : new Decision(access, url.toString(), Level.THROW, "not a whole URL");
    }

    private static Decision stricter(Decision first, Decision second) {
        return first.level().compareTo(second.level()) < 0 ? second : first;
    }

    /** Whether any access to anything is looser here. Levels change only at targets that one of the two names. */
    public boolean isLooserThan(ResolvedPolicy other) {
        return isLooser(other, book -> book.resources.keySet(), ResolvedPolicy::rulingOnResource)
                || isLooser(other, book -> book.paths.keySet(), ResolvedPolicy::rulingOnPath)
                || isLooser(other, book -> book.urls.keySet(), ResolvedPolicy::rulingOnUrl);
    }

    private interface LookUp<K> {
        Ruling in(ResolvedPolicy book, Access access, K target);
    }

    private <K> boolean isLooser(ResolvedPolicy other, Function<ResolvedPolicy, Set<K>> named, LookUp<K> lookUp) {
        for (ResolvedPolicy book : List.of(this, other)) {
            for (K target : named.apply(book)) {
                for (Access access : Clause.ALL) {
                    Level ours = lookUp.in(this, access, target).level();
                    if (ours.compareTo(lookUp.in(other, access, target).level()) < 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Ruling rulingOnPath(Access access, Path real) {
        for (Path place = real; place != null; place = place.getParent()) {
            Ruling ruling = find(paths, place, access);
            if (ruling != null) {
                return ruling;
            }
        }
        return rulingOnResource(access, Resource.FILE);
    }

    private Ruling rulingOnUrl(Access access, List<String> url) {
        for (int length = Math.min(url.size(), longestUrl); length > 0; length--) {
            Ruling ruling = find(urls, url.subList(0, length), access);
            if (ruling != null) {
                return ruling;
            }
        }
        return rulingOnResource(access, Resource.NET);
    }

    private Ruling rulingOnResource(Access access, Resource resource) {
        return requireNonNull(find(resources, resource, access));
    }

    private static <K> @Nullable Ruling find(Map<K, Map<Access, Ruling>> table, K key, Access access) {
        Map<Access, Ruling> rulings = table.get(key);
        return rulings == null ? null : rulings.get(access);
    }
}
