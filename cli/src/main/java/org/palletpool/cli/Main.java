package org.palletpool.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code palletpool} command. */
@Command(
        name = "palletpool",
        description = "Provably optimal plans for the Pallet Pooling Problem.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "  palletpool solve instances/data/westfalen --out plan.json",
            "  palletpool verify instances/data/westfalen plan.json",
            "  palletpool solve --help"
        },
        // The commands inherit the rest.
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.ofProcess(), args));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        StringWriter help = new StringWriter();
        try {
            int status = commandLine(terminal).setOut(new PrintWriter(help)).execute(args);
            // A PrintWriter would hide a failed write, so help takes the same way out as everything else.
            if (!help.getBuffer().isEmpty()) {
                terminal.print(help.toString());
            }
            return status;
        } catch (UncheckedIOException | OutOfMemoryError failure) {
            return Failures.report(failure, terminal);
        }
    }

    private static CommandLine commandLine(Terminal terminal) {
        CommandLine commandLine = new CommandLine(new Main())
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new VerifyCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal));
        Converters.register(commandLine);
        return commandLine
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setParameterExceptionHandler((failure, args) -> Failures.report(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, terminal));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"palletpool " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
