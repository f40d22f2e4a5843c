package dev.thru.cli.common;

import static java.util.Objects.requireNonNull;

import dev.thru.ActionException;
import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.ThruException;
import dev.thru.dialect.secure.RefusedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Turns whatever went wrong into a message and an exit status. */
public final class Failures {
    public static final int SUCCESS = 0;

    /** The input does not match, is invalid or is refused. */
    public static final int BAD_INPUT = 1;

    /** A usage error, an unreadable file or a bad grammar. */
    public static final int USAGE_ERROR = 2;

    /** The SECURE policy says quit. */
    public static final int QUIT = 101;

    static final String OUT_OF_MEMORY = "out of memory; allow more with, say, THRU_JAVA_OPTIONS=-Xmx4g";

    private Failures() {}

    /** A failure whose message is ready for the user. */
    public static final class Exit extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int status;

        public Exit(int status, String message) {
            super(message);
            this.status = status;
        }
    }

    public static int report(Throwable thrown, Console console) {
        Throwable failure = unwrapped(thrown);
        if (isClosedPipe(failure)) {
            return SUCCESS;
        }
        try {
            // Results come before the message that ends them.
            console.flush();
        } catch (UncheckedIOException e) {
            failure.addSuppressed(e);
        }
        console.report(message(failure));
        return status(failure);
    }

    private static int status(Throwable failure) {
        // A refusal inside an action or an include comes wrapped, with the place that asked for the file.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RefusedException refusal) {
                return refusal.quits() ? QUIT : refusal.getCause() instanceof IOException ? USAGE_ERROR : BAD_INPUT;
            }
        }
        if (failure instanceof Exit exit) {
            return exit.status;
        }
        boolean inputAtFault = failure instanceof ThruException && !(failure instanceof GrammarException);
        return inputAtFault || failure instanceof VirtualMachineError ? BAD_INPUT : USAGE_ERROR;
    }

    public static boolean isClosedPipe(Throwable thrown) {
        return unwrapped(thrown) instanceof StandardOutput.ClosedPipeException;
    }

    private static Throwable unwrapped(Throwable thrown) {
        // A rule that prints meets a closed pipe or a full disk inside an action.
        Throwable inner = thrown instanceof ActionException ? thrown.getCause() : thrown;
        return inner instanceof UncheckedIOException e ? requireNonNull(e.getCause()) : thrown;
    }

    public static String message(Throwable failure) {
        if (failure instanceof LimitException e) {
            return namingOptions(String.valueOf(e.getMessage()));
        } else if (failure instanceof Exit || failure instanceof ThruException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof NoSuchFileException e) {
            return e.getFile() + ": no such file";
        } else if (failure instanceof AccessDeniedException e) {
            return e.getFile() + ": " + Objects.requireNonNullElse(e.getReason(), "permission denied");
        } else if (failure instanceof FileSystemException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof IOException || failure instanceof InvalidPathException) {
            return "thru: " + failure.getMessage();
        } else if (failure instanceof OutOfMemoryError) {
            return "thru: " + OUT_OF_MEMORY;
        } else if (failure instanceof StackOverflowError) {
            return "thru: the input is nested too deeply";
        }
        return "thru: internal error: " + failure;
    }

    /** Rewords the message of a limit, so that it names the option that sets it. */
    public static String namingOptions(String message) {
        return message.replace("(limit: max ", "(limit: --max-");
    }
}
