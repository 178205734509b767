package org.palletpool.solvers.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.result.Foresight;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.SolveOptions;

/** The searches behind a {@link Foresight}: one for each scenario alone, one for their mean, and one that follows the mean's first period. */
public final class InformationValue {
    private final ScheduleProblem problem;
    private final Backend backend;
    private final SolveOptions options;
    private final long start = System.nanoTime();
    private int searchesLeft;
    private boolean isExact;

    private InformationValue(ScheduleResult result, Backend backend, SolveOptions options) {
        this.backend = backend;
        this.options = options;
        problem = result.problem();
        searchesLeft = problem.tree().scenario().futures().size() + 2;
        isExact = result.status() == Status.OPTIMAL;
    }

    /** Empty without a schedule, or without scenarios. The searches share the options' time limit, and an interrupt ends them. */
    public static Optional<Foresight> of(ScheduleResult result, Backend backend, SolveOptions options) {
        return result.verdict()
                .filter(verdict -> result.problem().tree().scenario().futures().size() > 1)
                .map(verdict -> new InformationValue(result, backend, options).of(verdict));
    }

    private Foresight of(ScheduleVerdict verdict) {
        double informed = 0;
        for (Scenario.Future future : problem.tree().scenario().futures()) {
            // The schedule at hand is one for this scenario too, and a stopped search may not have found as good a one.
            double cost = search(on(future.balances()))
                    .map(ScheduleVerdict::objective)
                    .orElse(Double.NaN);
            informed += future.probability() * Math.min(cost, verdict.costIn(future.name()));
        }
        Optional<ScheduleVerdict> naive = problem.tree().hasOneRoot()
                ? search(on(problem.tree().scenario().expected()))
                        .flatMap(mean -> search(
                                problem.withFirstPeriod(mean.schedule().plans().get(0))))
                : Optional.empty();
        return new Foresight(
                verdict.objective(),
                naive.stream().mapToDouble(ScheduleVerdict::objective).findFirst(),
                Double.isNaN(informed) ? OptionalDouble.empty() : OptionalDouble.of(informed),
                isExact);
    }

    private ScheduleProblem on(Scenario certain) {
        return ScheduleProblem.of(problem.settings(), ScenarioTree.of(certain));
    }

    private Optional<ScheduleVerdict> search(ScheduleProblem one) {
        int shares = Math.max(1, searchesLeft--);
        Optional<Duration> share = options.timeLimit()
                .map(limit -> limit.minusNanos(System.nanoTime() - start).dividedBy(shares));
        if (Thread.currentThread().isInterrupted()
                || share.filter(time -> time.compareTo(Duration.ZERO) <= 0).isPresent()) {
            isExact = false;
            return Optional.empty();
        }
        ScheduleResult result =
                backend.schedule(one, share.map(options::withTimeLimit).orElse(options));
        isExact &= result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        return result.verdict();
    }
}
