package dev.thru.cli.play.run;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the page asks for.
 *
 * @param rule the rule to start with, or empty for the grammar's own
 * @param view the panel that is open, as only that one is worked out
 */
public record RunRequest(String grammar, String input, Mode mode, String rule, boolean matchCase, View view) {
    /** How the input's text is read and matched. */
    public enum Mode {
        TEXT,
        LINES,
        BYTES,
        BLOCK
    }

    /** The panels. */
    public enum View {
        RESULT,
        TREE,
        TRACE,
        DIAGRAM,
        PROFILE
    }

    /**
     * Reads a request, which needs only the two texts.
     *
     * @throws IllegalArgumentException if it is none
     */
    public static RunRequest fromJson(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> fields && fields.containsKey("grammar") && fields.containsKey("input"))) {
            throw new IllegalArgumentException("expected an object with a grammar and an input");
        }
        return new RunRequest(
                text(fields, "grammar", ""),
                text(fields, "input", ""),
                Mode.valueOf(text(fields, "mode", "text").toUpperCase(Locale.ROOT)),
                text(fields, "rule", ""),
                Boolean.TRUE.equals(fields.get("matchCase")),
                View.valueOf(text(fields, "view", "result").toUpperCase(Locale.ROOT)));
    }

    private static String text(Map<?, ?> fields, String name, String fallback) {
        if (Objects.requireNonNullElse(fields.get(name), fallback) instanceof String text) {
            return text;
        }
        throw new IllegalArgumentException(name + " must be a string");
    }

    Map<String, Object> toJson() {
        return Map.of(
                "grammar",
                grammar,
                "input",
                input,
                "mode",
                mode.name(),
                "rule",
                rule,
                "matchCase",
                matchCase,
                "view",
                view.name());
    }
}
