package org.palletpool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.palletpool.cli.options.Converters;
import org.palletpool.cli.options.SolverCommandOption;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The completion script for bash and zsh, derived from the commands. The build runs it. */
final class CompletionScript {
    private CompletionScript() {}

    /** Writes the script to the file that the one argument names. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.writeString(file, script());
    }

    static String script() {
        CommandLine commandLine = Main.commandLine(Terminal.ofProcess());
        commandLine.getSubcommands().values().forEach(command -> offerValues(command.getCommandSpec()));
        return AutoComplete.bash(commandLine.getCommandName(), commandLine);
    }

    /** By itself picocli would offer an enum's constants in capitals, and no backends. */
    private static void offerValues(CommandSpec command) {
        for (ArgSpec argument : List.copyOf(command.args())) {
            List<String> words = wordsFor(argument);
            if (!words.isEmpty()) {
                command.remove(argument).add(offering(words, argument));
            }
        }
    }

    private static List<String> wordsFor(ArgSpec argument) {
        if (argument instanceof OptionSpec option && option.longestName().startsWith("--backend")) {
            return Stream.concat(Backends.all().stream().map(Backend::name), Stream.of(SolverCommandOption.BACKEND))
                    .toList();
        }
        List<String> words = new ArrayList<>(Converters.wordsFor(argument.type()));
        if (words.isEmpty() && argument.completionCandidates() != null) {
            argument.completionCandidates().forEach(words::add);
        }
        return words;
    }

    private static ArgSpec offering(List<String> words, ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            // The label names a shell variable, so two options cannot share one.
            String label = option.longestName().substring("--".length());
            return option.toBuilder()
                    .completionCandidates(words)
                    .paramLabel(label)
                    .build();
        }
        PositionalParamSpec parameter = (PositionalParamSpec) argument;
        return parameter.toBuilder().completionCandidates(words).build();
    }
}
