package dev.thru.cli;

import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.SecureOptions;
import dev.thru.cli.common.StandardOutput;
import dev.thru.cli.common.Subcommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code thru} command. */
@Command(
        name = "thru",
        description = "REBOL's PARSE for the JVM.",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        footer = {"", "Example:", "  thru json --check data.json", "", "For more on one command: thru help COMMAND."})
public final class Main {
    /** In the order of the help. Each has a package of its own: json.JsonCommand for "json". */
    private static final List<String> SUBCOMMANDS = List.of(
            "parse",
            "test",
            "load",
            "lint",
            "diagram",
            "play",
            "json",
            "makedoc",
            "doc",
            "tui",
            "textris",
            "secure",
            "validate");

    @Mixin
    private final SecureOptions secureOptions = new SecureOptions();

    private Main() {}

    public static void main(String[] args) {
        Console console = new Console(System.in, new StandardOutput(), new FileOutputStream(FileDescriptor.err));
        if (Console.isTerminal(2)) {
            console.useColour(System.getenv());
        }
        System.exit(run(console, args));
    }

    /** Runs the command, and returns its exit status. */
    static int run(Console console, String... args) {
        int status = Failures.SUCCESS;
        try {
            status = commandLine(console, args).execute(args);
            console.flush();
            return status;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // A closed pipe does not make an earlier failure a success.
            return Math.max(status, Failures.report(e, console));
        }
    }

    private static CommandLine commandLine(Console console, String[] args) {
        Main main = new Main();
        CommandLine root = new CommandLine(main);
        root.getCommandSpec().version("thru " + Main.class.getPackage().getImplementationVersion());
        // Picocli reads a command's options by reflection, which is slow, so only the one that is called is loaded.
        int first = SecureOptions.countLeading(args);
        boolean called = first < args.length && SUBCOMMANDS.contains(args[first]);
        for (String name : called ? List.of(args[first]) : SUBCOMMANDS) {
            String className = name + "." + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
            root.addSubcommand(Class.forName(Main.class.getModule(), Main.class.getPackageName() + "." + className));
        }
        if (!called) {
            root.addSubcommand(new CompletionCommand()).addSubcommand(new CommandLine.HelpCommand());
        }
        return root.setOut(new PrintWriter(console.out()))
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(parsed -> main.execute(parsed, console))
                .setExecutionExceptionHandler((e, command, parsed) -> Failures.report(e, console))
                .setParameterExceptionHandler((e, unused) -> usageError(e, console));
    }

    private int execute(ParseResult parsed, Console console) {
        if (parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof Subcommand command) {
            try {
                command.connect(console, secureOptions.onlyPolicy(command, console));
            } catch (RuntimeException e) {
                return Failures.report(e, console);
            }
        }
        return new RunLast().execute(parsed);
    }

    private static int usageError(ParameterException e, Console console) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        console.report(command + ": " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, console.err());
        console.report("Try '" + command + " --help'.");
        return Failures.USAGE_ERROR;
    }
}
