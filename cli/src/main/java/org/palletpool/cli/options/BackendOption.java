package org.palletpool.cli.options;

import java.util.List;
import java.util.function.Supplier;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The option that chooses one backend. */
public final class BackendOption {
    private static final String AUTO = "auto";

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            description = "One that 'palletpool backends' lists, or command. Default: auto, the best that fits.")
    private String name = AUTO;

    @Mixin
    private final SolverCommandOption command = new SolverCommandOption();

    public void take(PlainCommandLine line) {
        name = line.backend().orElse(AUTO);
    }

    public Backend choose(Problem problem) {
        return choose(() -> Backends.bestFor(problem));
    }

    public Backend choose(ScheduleProblem problem) {
        return choose(() -> Backends.bestToSchedule(problem));
    }

    private Backend choose(Supplier<Backend> best) {
        return name.equals(AUTO)
                ? command.backend().orElseGet(best)
                : command.named(List.of(name)).get(0);
    }
}
