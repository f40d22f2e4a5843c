package dev.thru.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Expectation.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that failed at the place of an error, with what the rules around it make of it.
 *
 * @param what a leaf of the tree of expectations
 */
record Expected(Expectation what, Surroundings around) {
    /** How much it matters, the most first. */
    enum Grade {
        /** A rule could not finish without it. */
        NEEDED,
        OPTIONAL,
        /** It would only have made a finished rule longer. */
        CONTINUATION,
        /** It would only have made a finished token longer. */
        MINOR
    }

    /** A rule by its start, and by its name if it has one. */
    record Extent(int start, @Nullable String name) {
        boolean isExpression() {
            return name != null && List.of("expression", "expr", "exp").contains(name.toLowerCase(Locale.ROOT));
        }
    }

    /**
     * What the rules around a failure make of it.
     *
     * @param renamed whether a named rule stands for it
     * @param finished the innermost named rule that it would have continued
     * @param open the token, or else the innermost rule, that it leaves unfinished
     */
    record Surroundings(
            Grade grade,
            boolean renamed,
            boolean quiet,
            @Nullable Extent finished,
            @Nullable Extent open,
            boolean inToken) {
        private static final Surroundings NONE = new Surroundings(Grade.NEEDED, false, false, null, null, false);

        private Surroundings inside(Expectation.Within rule) {
            Extent extent = new Extent(rule.start(), rule.name());
            return switch (rule.role()) {
                case OPTIONAL -> atMost(Grade.OPTIONAL, finished);
                case FINISHED_RULE -> atMost(Grade.CONTINUATION, plainerName(finished, extent));
                case FINISHED_TOKEN -> atMost(Grade.MINOR, finished);
                case RENAMED -> new Surroundings(grade, true, quiet, finished, open, inToken);
                case QUIET -> new Surroundings(grade, renamed, true, finished, open, inToken);
                case OPEN, OPEN_TOKEN ->
                    new Surroundings(
                            grade,
                            renamed,
                            quiet,
                            finished,
                            innerOpen(extent),
                            inToken || rule.role() == Role.OPEN_TOKEN);
            };
        }

        private Surroundings atMost(Grade most, @Nullable Extent rule) {
            return new Surroundings(grade.compareTo(most) > 0 ? grade : most, renamed, quiet, rule, open, inToken);
        }

        /** Of rules that match the same text, such as the levels of a precedence ladder, takes the one that readers know. */
        private static Extent plainerName(@Nullable Extent outer, Extent inner) {
            return outer != null && outer.start() == inner.start() && !inner.isExpression() ? outer : inner;
        }

        private Extent innerOpen(Extent inner) {
            return open != null
                            && (open.start() == inner.start()
                                    ? inner.name() == null || "comment".equals(open.name())
                                    : inToken)
                    ? open
                    : inner;
        }

        private int key() {
            return grade.ordinal() << 3 | (renamed ? 4 : 0) | (quiet ? 2 : 0) | (inToken ? 1 : 0);
        }
    }

    /** Returns the leaves in the order in which they failed. Remembered rules share subtrees, which are visited once. */
    static List<Expected> leavesOf(Expectation root) {
        List<Expected> leaves = new ArrayList<>();
        IdentityHashMap<Expectation, Integer> visited = new IdentityHashMap<>();
        Deque<Expected> pending = new ArrayDeque<>(List.of(new Expected(root, Surroundings.NONE)));
        while (!pending.isEmpty()) {
            Expected next = pending.pop();
            int ways = visited.getOrDefault(next.what, 0);
            if ((ways >>> next.around.key() & 1) != 0) {
                continue;
            }
            visited.put(next.what, ways | 1 << next.around.key());
            if (next.what instanceof Expectation.Both both) {
                pending.push(new Expected(both.later(), next.around));
                pending.push(new Expected(both.earlier(), next.around));
            } else if (next.what instanceof Expectation.Within rule) {
                if (rule.role() == Role.RENAMED) {
                    leaves.add(new Expected(new Expectation.Label(requireNonNull(rule.name())), next.around));
                }
                pending.push(new Expected(rule.inner(), next.around.inside(rule)));
            } else {
                leaves.add(next);
            }
        }
        return leaves;
    }

    boolean isShown() {
        return !around.renamed && !around.quiet;
    }

    Grade grade() {
        return around.grade;
    }
}
