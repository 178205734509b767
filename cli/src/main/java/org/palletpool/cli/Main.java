package org.palletpool.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.palletpool.cli.book.BookCommand;
import org.palletpool.cli.clear.ClearCommand;
import org.palletpool.cli.compare.CompareCommand;
import org.palletpool.cli.frontier.FrontierCommand;
import org.palletpool.cli.options.Converters;
import org.palletpool.cli.options.PlainCommandLine;
import org.palletpool.cli.output.ProgramVersion;
import org.palletpool.cli.schedule.ScheduleCommand;
import org.palletpool.cli.sensitivity.SensitivityCommand;
import org.palletpool.cli.simulate.SimulateCommand;
import org.palletpool.cli.solve.SolveCommand;
import org.palletpool.cli.study.StudyCommand;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.cli.verify.VerifyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
        versionProvider = ProgramVersion.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n")
public final class Main {
    static {
        // picocli would load the class behind each of its converters, and no option needs these.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\.(?!LocalDate$).*");
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.ofProcess(), args));
    }

    /** Runs one command, and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        Optional<PlainCommandLine> plain = args.length > 0 && args[0].equals("solve")
                ? PlainCommandLine.parse(List.of(args).subList(1, args.length))
                : Optional.empty();
        if (plain.isEmpty()) {
            return runWithPicocli(terminal, args);
        }
        try {
            return new SolveCommand(terminal).with(plain.get()).call();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return FailureHandler.report(failure, terminal);
        }
    }

    static int runWithPicocli(Terminal terminal, String... args) {
        StringWriter help = new StringWriter();
        try {
            int status =
                    commandLine(terminal, args).setOut(new PrintWriter(help)).execute(args);
            // A PrintWriter would hide a failed write, so help takes the same way out as everything else.
            if (!help.getBuffer().isEmpty()) {
                terminal.print(help.toString());
            }
            return status;
        } catch (UncheckedIOException | OutOfMemoryError failure) {
            return FailureHandler.report(failure, terminal);
        }
    }

    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandLine commandLine = new CommandLine(new Main());
        commandsFor(terminal, args).forEach(commandLine::addSubcommand);
        Converters.register(commandLine);
        return commandLine
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(24)
                .setParameterExceptionHandler((failure, words) -> FailureHandler.report(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> FailureHandler.report(failure, terminal));
    }

    /** picocli is slow to study a command, so it gets them all only if the arguments name none. */
    private static List<Object> commandsFor(Terminal terminal, String... args) {
        List<Object> all = List.of(
                new SolveCommand(terminal),
                new VerifyCommand(terminal),
                new BookCommand(terminal),
                new CompareCommand(terminal),
                new FrontierCommand(terminal),
                new SensitivityCommand(terminal),
                new ClearCommand(terminal),
                new SimulateCommand(terminal),
                new ScheduleCommand(terminal),
                new StudyCommand(terminal, Main.class, SolveCommand::new),
                new ExportCommand(terminal),
                new BackendsCommand(terminal),
                new GenerateCommand(terminal),
                new ConvertCommand(terminal));
        List<Object> named = all.stream()
                .filter(command -> args.length > 0
                        && args[0].equals(
                                command.getClass().getAnnotation(Command.class).name()))
                .toList();
        return named.isEmpty() ? all : named;
    }
}
