package org.palletpool.cli.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.command.CommandBackend;
import picocli.CommandLine.Option;

/** The option that makes a backend of a solver's command line. */
public final class SolverCommandOption {
    /** The name by which that backend is chosen. */
    public static final String BACKEND = "command";

    @Option(
            names = "--solver-command",
            paramLabel = "COMMAND",
            description = "Solve with any program that reads MPS or LP, as backend command: "
                    + "'cbc {model} -solve -solution {solution}'. It may also use {seconds} and {gap}.")
    private @Nullable String commandLine;

    public Optional<Backend> backend() {
        String line = commandLine;
        return line == null ? Optional.empty() : Optional.of(UsageException.ifRefused(() -> CommandBackend.of(line)));
    }

    /** The backends with these names, each once. If there is a command, it must be among them. */
    public List<Backend> named(List<String> names) {
        if (commandLine != null && !names.contains(BACKEND)) {
            throw new UsageException("--solver-command is for backend " + BACKEND + ", not for "
                    + String.join(" or ", names) + "; name that backend, or none");
        }
        return names.stream().distinct().map(this::named).toList();
    }

    private Backend named(String name) {
        if (!name.equals(BACKEND)) {
            return UsageException.ifRefused(() -> Backends.named(name));
        }
        return backend()
                .orElseThrow(() -> new UsageException("backend " + BACKEND + " needs a command, as in"
                        + " --solver-command 'cbc {model} -solve -solution {solution}'"));
    }
}
