package dev.thru.cli.common;

import static java.util.Objects.requireNonNull;

import dev.thru.dialect.secure.Decision;
import dev.thru.dialect.secure.Handler;
import java.util.Locale;

/** Asks the person at the terminal, if there is one, about an access whose level is {@code ask}. */
public final class Prompt implements Handler {
    private final Console console;

    Prompt(Console console) {
        this.console = console;
    }

    /** Returns whether standard input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and after 24.
    public static boolean isAtTerminal() {
        java.io.Console terminal = System.console();
        try {
            // Java 22 to 24 have a console even in a pipe, and this method to tell.
            return terminal != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public synchronized Answer ask(Decision question) {
        if (!isAtTerminal()) {
            return Answer.NOBODY;
        }
        console.flush();
        console.report("thru: " + question.access() + " " + question.target() + "? [y]es, [n]o, allow [a]ll, [q]uit");
        String typed = requireNonNull(System.console()).readLine();
        return switch (typed == null ? "" : typed.strip().toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> Answer.ALLOW;
            case "a", "all" -> Answer.ALLOW_ALL;
            case "q", "quit" -> Answer.QUIT;
            default -> Answer.REFUSE;
        };
    }
}
