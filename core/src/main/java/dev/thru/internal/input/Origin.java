package dev.thru.internal.input;

/** Where a buffer's first element stands in its source, which for a streamed record is far from the start. */
public record Origin(String source, long offset, long line, long column) {
    public static final Origin UNNAMED = startOf("");

    public static Origin startOf(String source) {
        return new Origin(source, 0, 1, 1);
    }

    /** Returns where an index of a buffer stands. */
    public static Origin of(InputBuffer input, int index) {
        Origin start = input.origin;
        long line = start.line;
        long column = start.column;
        for (int i = 0; i < index; i++) {
            int unit = input.unit(i);
            if (LineEnds.isLastUnit(input, i)) {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate((char) unit) || input.previous(i + 1) == i) {
                column++;
            }
        }
        return new Origin(start.source, start.offset + index, line, column);
    }

    /** Returns the start of the next line, which is so many units on. */
    public Origin nextLine(int units) {
        return new Origin(source, offset + units, line + 1, 1);
    }
}
