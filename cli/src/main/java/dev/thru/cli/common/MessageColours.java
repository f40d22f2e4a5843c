package dev.thru.cli.common;

import java.util.Map;
import java.util.StringJoiner;

/** Colours a message for a terminal. The text must already be free of control characters. */
final class MessageColours {
    private static final String BOLD = "1";
    private static final String RED = "1;31";
    private static final String GREEN = "32";
    private static final String YELLOW = "1;33";
    private static final String BLUE = "34";
    private static final String CYAN = "36";

    private MessageColours() {}

    /** Whether the environment allows colour, by the convention of no-color.org. */
    static boolean areWelcome(Map<String, String> environment) {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
    }

    static String of(String message) {
        StringJoiner lines = new StringJoiner("\n");
        String colour = RED;
        for (String line : message.lines().toList()) {
            int bar = line.indexOf(" |");
            String number = bar < 0 ? "none" : line.substring(0, bar).strip();
            if (number.chars().allMatch(Character::isDigit)) {
                String rest = line.substring(bar + 2);
                lines.add(
                        painted(BLUE, line.substring(0, bar + 2)) + (number.isEmpty() ? painted(colour, rest) : rest));
            } else if (line.startsWith("  ")) {
                lines.add(painted(line.startsWith("  fix: ") ? GREEN : CYAN, line));
            } else {
                int text = line.contains(": ") ? line.indexOf(": ") + 2 : 0;
                colour = line.startsWith("warning: ", text) ? YELLOW : line.startsWith("note: ", text) ? CYAN : RED;
                lines.add(painted(BOLD, line.substring(0, text)) + painted(colour, line.substring(text)));
            }
        }
        return lines.toString();
    }

    private static String painted(String colour, String text) {
        return text.isEmpty() ? text : "\u001b[" + colour + "m" + text + "\u001b[0m";
    }
}
