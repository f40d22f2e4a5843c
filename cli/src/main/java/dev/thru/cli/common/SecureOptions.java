package dev.thru.cli.common;

import dev.thru.Input;
import dev.thru.ThruException;
import dev.thru.dialect.secure.Level;
import dev.thru.dialect.secure.Policy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the SECURE policy. They can stand before a subcommand's name or after it. */
public final class SecureOptions {
    @Option(
            names = "--secure",
            paramLabel = "POLICY",
            description = "What may be read and written (default: the files named here).")
    private @Nullable String block;

    @Option(names = "-s", description = "The same as --secure allow.")
    private boolean allow;

    @Option(names = "+s", description = "The same as --secure quit.")
    private boolean quit;

    /** Returns how many of the arguments, from the first on, are these options. */
    public static int countLeading(String[] args) {
        int count = 0;
        while (count < args.length) {
            if (args[count].equals("--secure")) {
                count += 2;
            } else if (args[count].equals("-s") || args[count].equals("+s") || args[count].startsWith("--secure=")) {
                count++;
            } else {
                break;
            }
        }
        return count;
    }

    public List<Policy> policies() {
        List<Policy> policies = new ArrayList<>();
        try {
            if (block != null) {
                policies.add(Policy.load(Input.of(block).named("--secure")));
            }
        } catch (ThruException e) {
            throw new Failures.Exit(Failures.USAGE_ERROR, String.valueOf(e.getMessage()));
        }
        if (allow) {
            policies.add(Policy.of(Level.ALLOW));
        }
        if (quit) {
            policies.add(Policy.of(Level.QUIT));
        }
        return policies;
    }
}
