package org.palletpool.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.InputException;
import org.palletpool.solvers.UnsupportedProblemException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The handler of whatever ends a command early. It gives one message. Only a bug gets a stack trace. */
final class FailureHandler {
    private static final long MEGABYTE = 1 << 20;

    private FailureHandler() {}

    /** Tells the user, and returns the exit status. */
    static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof ParameterException usage) {
            terminal.error(usage.getMessage() + "\n" + advice(usage));
        } else if (failure instanceof OutOfMemoryError) {
            terminal.error(outOfMemory());
        } else if (isFitForUser(failure)) {
            terminal.error(String.valueOf(failure.getMessage()));
        } else {
            terminal.error("internal error; please report it with this trace\n" + stackTrace(failure));
            return ExitStatus.CHECK_FAILED;
        }
        return ExitStatus.BAD_INPUT;
    }

    private static boolean isFitForUser(Throwable failure) {
        return failure instanceof UsageException
                || failure instanceof InputException
                || failure instanceof UnsupportedProblemException
                || failure instanceof UncheckedIOException;
    }

    private static String advice(ParameterException usage) {
        List<String> similar =
                usage instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String guess = similar.isEmpty() ? "" : "Did you mean " + similar.get(0) + "? ";
        return guess + "See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }

    private static String outOfMemory() {
        long heap = Runtime.getRuntime().maxMemory() / MEGABYTE;
        return "out of memory with a heap of " + heap + " MB; allow more, as in JAVA_OPTS=-Xmx" + 4 * heap + "m";
    }

    private static String stackTrace(Throwable bug) {
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
