package dev.thru.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.Expectation;
import dev.thru.value.Char;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names what was expected as a person would say it. */
final class Labels {
    static final String END_OF_LINE = "end of line";

    /** More single characters than this are not worth listing. */
    private static final int MOST_SINGLES = 6;

    private static final int MOST_RANGES = 2;

    private static final List<Map.Entry<String, CodePointSet>> CLASSES = List.of(
            Map.entry("a letter", CodePointSet.range('a', 'z').union(CodePointSet.range('A', 'Z'))),
            Map.entry("a lower-case letter", CodePointSet.range('a', 'z')),
            Map.entry("a capital letter", CodePointSet.range('A', 'Z')),
            Map.entry("a hex digit", CodePointSet.of("0123456789abcdefABCDEF")),
            Map.entry("a digit", CodePointSet.range('0', '9')),
            Map.entry("white space", CodePointSet.of(" \t")));

    private Labels() {}

    /** Returns nothing for what has no words, and perhaps several labels for a set. */
    static List<String> of(Expectation what, InputBuffer input) {
        if (what instanceof Expectation.Literal literal) return List.of(ofLiteral(literal.value()));
        if (what instanceof Expectation.Label label) return List.of(label.text());
        if (what instanceof Expectation.OneOf oneOf) return ofSet(oneOf.set(), input.kind);
        return what == Expectation.Plain.END ? List.of(MessageText.end(input)) : List.of();
    }

    static String ofLiteral(@Nullable Object value) {
        boolean text = value instanceof String || value instanceof Character || value instanceof Char;
        return text && List.of("\n", "\r", "\r\n", "\n\r").contains(String.valueOf(value))
                ? END_OF_LINE
                : MessageText.value(value);
    }

    /** Returns the literals that a leaf stands for: its own, or the members of a small set. */
    static List<Object> literalsOf(Expectation what, InputKind kind) {
        if (what instanceof Expectation.Literal literal && literal.value() != null) {
            return List.of(literal.value());
        }
        return what instanceof Expectation.OneOf oneOf ? membersOfSmall(oneOf.set(), kind) : List.of();
    }

    static List<Object> membersOfSmall(CodePointSet set, InputKind kind) {
        BitSet members = set.latin();
        return !set.hasNoWide() || members.cardinality() > MOST_SINGLES
                ? List.of()
                : members.stream().mapToObj(c -> element(c, kind)).toList();
    }

    static Object element(int c, InputKind kind) {
        return kind == InputKind.BLOCK
                ? new Char(c)
                : kind == InputKind.BYTES && (c < ' ' || c > '~') ? new byte[] {(byte) c} : Character.toString(c);
    }

    private static List<String> ofSet(CodePointSet set, InputKind kind) {
        String other = kind == InputKind.BYTES ? "byte" : "character";
        if (set.ranges() == null || set.contains(Character.MAX_CODE_POINT)) {
            List<String> excluded = set.ranges() == null ? List.of() : listed(set.complement(), kind);
            return List.of(
                    excluded.isEmpty() || excluded.size() > 3
                            ? "another " + other
                            : "any " + other + " but " + String.join(" or ", excluded));
        }
        List<String> labels = new ArrayList<>();
        CodePointSet rest = set;
        for (Map.Entry<String, CodePointSet> known : CLASSES) {
            if (known.getValue().minus(rest).equals(CodePointSet.NONE)) {
                labels.add(known.getKey());
                rest = rest.minus(known.getValue());
            }
        }
        labels.addAll(listed(rest, kind));
        return labels.isEmpty() && !set.equals(CodePointSet.NONE) ? List.of("another " + other) : labels;
    }

    /** Returns nothing if there are too many to say. */
    private static List<String> listed(CodePointSet set, InputKind kind) {
        int[] edges = requireNonNull(set.ranges());
        Set<String> singles = new LinkedHashSet<>();
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i < edges.length; i += 2) {
            int last = edges[i + 1] - 1;
            if (last - edges[i] < 3) {
                IntStream.rangeClosed(edges[i], last)
                        .mapToObj(c -> ofLiteral(element(c, kind)))
                        .forEach(singles::add);
            } else {
                ranges.add(ofLiteral(element(edges[i], kind)) + " to " + ofLiteral(element(last, kind)));
            }
        }
        if (singles.size() > 2 * MOST_SINGLES || ranges.size() > MOST_RANGES) {
            return List.of();
        }
        return Stream.concat(ranges.stream(), singles.stream())
                .filter(label -> !label.contains("\\u"))
                .toList();
    }
}
