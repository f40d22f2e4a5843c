package dev.thru.dialect.tui;

import dev.thru.Input;
import dev.thru.dialect.internal.Blocks;
import dev.thru.dialect.internal.tui.ComposedBlock;
import dev.thru.dialect.internal.tui.TerminalCommand;
import dev.thru.dialect.internal.tui.TerminalOutput;
import dev.thru.dialect.internal.tui.TuiGrammar;
import dev.thru.expression.Environment;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Turns a block of the TUI dialect into terminal output. Immutable: each setting returns a copy.
 *
 * <pre>{@code
 * System.out.print(Tui.standard().with("score", 120).render("at 1x30 bold (to-string score) reset"));
 * }</pre>
 *
 * <p>A bad block is refused whole, and control characters in its text are shown as signs, never sent.
 */
public final class Tui {
    private final boolean styles;
    private final OptionalLong maxOutput;

    /** Null until a value is named, so that a block without parens never loads the expression language. */
    private final @Nullable Environment environment;

    private Tui(boolean styles, OptionalLong maxOutput, @Nullable Environment environment) {
        this.styles = styles;
        this.maxOutput = maxOutput;
        this.environment = environment;
    }

    /** Returns one that sends colours and styles, unless the environment variable {@code NO_COLOR} holds any text. */
    public static Tui standard() {
        String noColour = System.getenv("NO_COLOR");
        return new Tui(noColour == null || noColour.isEmpty(), OptionalLong.empty(), null);
    }

    /** Sends colours and styles or leaves them out, whatever {@code NO_COLOR} says. */
    public Tui withStyles(boolean sent) {
        return new Tui(sent, maxOutput, environment);
    }

    /** Gives a word a value in parens. */
    public Tui with(String name, @Nullable Object value) {
        return new Tui(styles, maxOutput, environment().with(name, value));
    }

    /** Limits the characters that counts, boxes and parens add. The default is that of {@link Input#maxOutput}. */
    public Tui maxOutput(long characters) {
        if (characters < 0) {
            throw new IllegalArgumentException(characters + " is negative");
        }
        return new Tui(styles, OptionalLong.of(characters), environment);
    }

    /**
     * Returns the output of a block that is written with or without its outer brackets.
     *
     * @throws dev.thru.ThruException if the block is wrong, a paren fails, or the output is over the limit
     */
    public String render(CharSequence text) {
        return render(Input.of(text));
    }

    /** As {@link #render(CharSequence)}, for text with a name and limits. */
    public String render(Input text) {
        return render(Blocks.load(text), text);
    }

    /** As {@link #render(CharSequence)}, for a block. */
    public String render(List<?> block) {
        return render(block, Input.of(block));
    }

    private String render(List<?> block, Input limits) {
        TerminalOutput out = new TerminalOutput(styles, maxOutput.orElseGet(limits::outputLimit));
        List<?> plain = ComposedBlock.hasParens(block) ? new ComposedBlock(block, environment(), out) : block;
        for (TerminalCommand command : TuiGrammar.BLOCK.parse(plain)) {
            command.writeTo(out);
        }
        return out.toString();
    }

    private Environment environment() {
        // What print wrote would reach the terminal unchecked, and even if the block were then refused.
        return environment != null
                ? environment
                : Environment.STANDARD.printingTo(line -> {
                    throw new IllegalStateException("a TUI block cannot print; a paren's value is its output");
                });
    }
}
