package dev.thru.cli.play.run;

import java.util.function.Consumer;

/** The first of what a grammar prints. */
final class PrintedLines implements Consumer<String> {
    private static final int MOST_CHARS = 50_000;

    private final StringBuilder text = new StringBuilder();

    @Override
    public void accept(String line) {
        int room = MOST_CHARS - text.length();
        if (room > 0) {
            text.append(line, 0, Math.min(line.length(), room))
                    .append(line.length() < room - 1 ? "\n" : "\n… and perhaps more\n");
        }
    }

    String text() {
        return text.toString();
    }
}
