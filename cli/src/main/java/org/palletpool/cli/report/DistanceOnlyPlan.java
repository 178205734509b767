package org.palletpool.cli.report;

import java.util.Optional;
import org.palletpool.cli.terminal.ProgressLine;
import org.palletpool.cli.terminal.Terminal;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * The plan that ignores the debts, which a report holds another plan against.
 *
 * @param verdict what it costs at the other plan's mu
 * @param isOptimal whether it is the best at mu 0
 */
public record DistanceOnlyPlan(Verdict verdict, boolean isOptimal) {
    /** Solves at mu 0, unless there is no plan to compare or the user has asked to stop. */
    public static Optional<DistanceOnlyPlan> beside(Result result, SolveOptions options, Terminal terminal) {
        if (result.plan().isEmpty() || result.limit().equals(Optional.of(Limit.INTERRUPT))) {
            return Optional.empty();
        }
        Problem problem = result.problem();
        Problem atZero = problem.withObjective(problem.objective().withMu(0));
        try (ProgressLine progress = new ProgressLine(terminal)) {
            Result shortest = problem.objective().mu() == 0 && result.status() == Status.OPTIMAL
                    ? result
                    : terminal.ctrlC().mayInterrupt(() -> Backends.bestFor(atZero)
                            .solve(atZero, options.withProgressListener(progress::show)));
            return shortest.plan().map(plan -> priced(plan, problem, shortest.status()));
        } catch (UnsupportedProblemException refusal) {
            terminal.warn("The report has no distance-only plan: " + refusal.getMessage());
            return Optional.empty();
        }
    }

    private static DistanceOnlyPlan priced(Plan plan, Problem problem, Status status) {
        return new DistanceOnlyPlan(Verifier.verify(problem, plan), status == Status.OPTIMAL);
    }
}
