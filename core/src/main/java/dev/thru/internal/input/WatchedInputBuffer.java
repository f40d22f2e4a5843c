package dev.thru.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A view of the input, perhaps with one stretch replaced, that notes how far it has been read. */
public final class WatchedInputBuffer extends InputBuffer {
    private final InputBuffer base;
    private final InputBuffer replacement;
    private final int from;

    /** Where the replacement ends in this view. */
    private final int after;

    private final int shift;
    private final int end;

    /** The base's text, which is quicker to read, and how much of it comes before the replacement. */
    private final String text;

    private final int textBefore;

    private int reach;
    private int reachBeforeVainSearch = -1;

    public WatchedInputBuffer(InputBuffer base) {
        this(base, base.end(), base.end(), base.slice(0, 0));
    }

    /** {@code content} is of the input's kind. */
    public WatchedInputBuffer(InputBuffer base, int from, int to, Object content) {
        super(base.kind, base.origin);
        this.base = base;
        this.from = from;
        replacement = InputBuffer.over(content, InputUnits.length(content), base.origin);
        after = from + replacement.end();
        shift = after - to;
        end = base.end() + shift;
        text = base instanceof StringInputBuffer string ? string.content() : "";
        textBefore = text.isEmpty() ? 0 : from;
        relocation = new Relocation(base).with(from, to, replacement.end());
    }

    /** Returns the greatest index that anything has looked at. */
    public int reach() {
        return reach;
    }

    /** As {@link #reach}, up to any search that found nothing, and as an index of the base. */
    public int progress() {
        return originalIndex(reachBeforeVainSearch < 0 ? Math.min(reach, end) : reachBeforeVainSearch);
    }

    @Override
    public int unit(int index) {
        reach = Math.max(reach, index);
        return index < textBefore ? text.charAt(index) : unitBeyond(index);
    }

    private int unitBeyond(int index) {
        if (index >= end) {
            return -1;
        } else if (index >= after) {
            return text.isEmpty() ? base.unit(index - shift) : text.charAt(index - shift);
        }
        return index < from ? base.unit(index) : replacement.unit(index - from);
    }

    @Override
    public @Nullable Object element(int index) {
        if (kind != InputKind.BLOCK) {
            return super.element(index);
        }
        return index < from
                ? base.element(index)
                : index < after ? replacement.element(index - from) : base.element(index - shift);
    }

    @Override
    public int find(String units, int start) {
        int before = reach;
        int index = start;
        if (index < from) {
            index = Math.max(index, Math.min(base.find(units, index), from - units.length()));
        }
        while (index < after && !startsWith(units, index)) {
            index++;
        }
        index = index < after ? index : base.find(units, index - shift) + shift;
        if (index >= end && reachBeforeVainSearch < 0) {
            reachBeforeVainSearch = before;
        }
        reach = Math.max(reach, Math.min(end, index + units.length() - 1));
        return index;
    }

    @Override
    public int end() {
        reach = Math.max(reach, end);
        return end;
    }

    @Override
    public int known() {
        return end;
    }

    @Override
    Object copy(int first, int last) {
        if (last <= from || first >= after) {
            return last <= from ? base.copy(first, last) : base.copy(first - shift, last - shift);
        }
        List<Object> parts = List.of(
                base.copy(Math.min(first, from), from),
                replacement.copy(Math.max(first - from, 0), Math.min(last, after) - from),
                base.copy(after - shift, Math.max(last, after) - shift));
        return InputUnits.joined(kind, parts);
    }

    @Override
    public Object content() {
        return copy(0, end);
    }
}
