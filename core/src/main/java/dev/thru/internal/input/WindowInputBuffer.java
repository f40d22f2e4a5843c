package dev.thru.internal.input;

/** The start of a buffer that compiled code cannot read directly, such as a stream. */
final class WindowInputBuffer extends InputBuffer {
    private final InputBuffer source;
    private final int end;

    WindowInputBuffer(InputBuffer source, int end) {
        super(source.kind, source.origin);
        this.source = source;
        this.end = end;
    }

    @Override
    public int unit(int index) {
        return index < end ? source.unit(index) : -1;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    Object copy(int from, int to) {
        return source.copy(from, to);
    }

    @Override
    public Object content() {
        return source.content();
    }
}
