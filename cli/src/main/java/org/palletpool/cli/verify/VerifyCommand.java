package org.palletpool.cli.verify;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.palletpool.cli.options.ModelOptions;
import org.palletpool.cli.options.PeriodsOption;
import org.palletpool.cli.options.PoolOptions;
import org.palletpool.cli.options.UsageException;
import org.palletpool.cli.terminal.ExitStatus;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.instances.Audit;
import org.palletpool.instances.Plans;
import org.palletpool.instances.SavedPlan;
import org.palletpool.instances.Schedules;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.analysis.Clearing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code verify} command. */
@Command(
        name = "verify",
        description = {
            "Check a plan or a schedule, and prove it optimal or show a cheaper plan.",
            "The plan's own settings and rules hold, except where an option overrides them. "
                    + "A CSV file and a solver's solution have none, so give the options that they were made with."
        },
        footer = {
            "  palletpool verify instances/data/westfalen plan.json",
            "  palletpool verify instances/data/westfalen plan.csv --mu 120 --json",
            "  palletpool verify instances/data/westfalen model.sol --mu 120"
        })
@SuppressWarnings("NullAway.Init") // picocli sets what is required
public final class VerifyCommand implements Callable<Integer> {
    @Mixin
    private final PoolOptions input = new PoolOptions();

    @Parameters(
            index = "1",
            paramLabel = "PLAN",
            description =
                    "A .json, .csv or .xlsx plan or a plan's folder, a .json schedule, or the solution to an export from HiGHS, CBC, SCIP or Gurobi.")
    private Path planPath;

    @Mixin
    private final PeriodsOption periods = new PeriodsOption();

    @Mixin
    private final ModelOptions model;

    @Option(
            names = "--clear-first",
            description = "Set off the debts as solve does, unless the plan records a set-off. A CSV file does not.")
    private boolean clearFirst;

    @Option(names = "--json", description = "Print the verdict as JSON, with every violation.")
    private boolean json;

    private final Terminal terminal;

    public VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
        this.model = new ModelOptions(terminal);
    }

    @Override
    public Integer call() {
        if (Schedules.isOne(planPath, input.options())) {
            if (clearFirst) {
                throw new UsageException(
                        "a schedule is not made with --clear-first; verify it against the pool that 'palletpool clear' wrote");
            }
            periods.nameTable(input);
            return new ScheduleAudit(input, planPath, model).print(terminal, json);
        }
        Pool pool = input.read();
        SavedPlan saved = Plans.read(planPath, pool, input.options());
        if (clearFirst && saved.setOff().isEmpty()) {
            pool = Clearing.greatest(pool).after();
            saved = Plans.read(planPath, pool, input.options());
        }
        Problem asSaved = saved.problem(pool);
        Problem problem = model.override(input.choosesRules() ? asSaved.withRulesOfPool() : asSaved);
        if (saved.status().equals(Optional.of(Status.INFEASIBLE))) {
            return new ConflictVerdict(problem, saved.conflict(problem)).print(terminal, json);
        }
        Audit audit = Audit.of(problem, saved, other -> Backends.bestFor(other).solve(other));
        if (json) {
            printJson(audit);
        } else {
            terminal.print(AuditSummary.of(audit));
        }
        return audit.outcome() == Audit.Outcome.REJECTED ? ExitStatus.CHECK_FAILED : ExitStatus.DONE;
    }

    private void printJson(Audit audit) {
        terminal.printDocument(audit::writeJson);
        audit.warnings().forEach(terminal::warn);
        if (audit.outcome() == Audit.Outcome.REJECTED) {
            String example = audit.verdict().violations().stream()
                    .findFirst()
                    .map(violation -> " The first is " + violation + ".")
                    .orElse("");
            terminal.error(audit.explanation() + example);
        }
    }
}
