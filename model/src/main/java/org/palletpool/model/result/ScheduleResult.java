package org.palletpool.model.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.warning.Warnings;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.ScheduleVerifier;

/** The outcome of a search for a schedule. Its status and figures are the verifier's, never the backend's. */
public final class ScheduleResult {
    /**
     * What a search says that it found.
     *
     * @param periodByPeriod the schedule in which each period is planned blind to the next
     * @param bound the solver's own over all pairs, or negative infinity; it is positive infinity if there is no schedule
     * @param reason why there is none
     */
    @Internal
    public record Findings(
            Optional<Schedule> best,
            Optional<Schedule> periodByPeriod,
            double bound,
            Optional<Limit> limit,
            String reason) {}

    private final ScheduleProblem problem;
    private final String backend;
    private final Findings findings;
    private final Optional<ScheduleVerdict> verdict;
    private final Optional<ScheduleVerdict> periodByPeriod;
    private final Duration solveTime;
    private final Duration verifyTime;

    /** Verifies the findings. */
    @Internal
    public ScheduleResult(ScheduleProblem problem, String backend, Findings findings, Duration solveTime) {
        long start = System.nanoTime();
        this.problem = problem;
        this.backend = backend;
        this.findings = findings;
        this.solveTime = solveTime;
        verdict = findings.best().map(best -> ScheduleVerifier.verify(best).withSolversBound(findings.bound()));
        periodByPeriod = findings.periodByPeriod()
                .map(blind -> ScheduleVerifier.check(new Horizon(problem), blind))
                .filter(ScheduleVerdict::isFeasible);
        verifyTime = Duration.ofNanos(System.nanoTime() - start);
    }

    public ScheduleProblem problem() {
        return problem;
    }

    /** The name of the backend that did the work. */
    public String backend() {
        return backend;
    }

    public Status status() {
        return verdict()
                .map(found -> found.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
                .orElse(findings.bound() == Double.POSITIVE_INFINITY ? Status.INFEASIBLE : Status.UNKNOWN);
    }

    /** Present if the status is optimal or feasible. */
    public Optional<ScheduleVerdict> verdict() {
        return verdict.filter(ScheduleVerdict::isFeasible);
    }

    /** What planning each period blind to the next comes to, without a bound. Empty if that runs into a period without a plan. */
    public Optional<ScheduleVerdict> periodByPeriod() {
        return periodByPeriod;
    }

    /** How much less the schedule costs than that. */
    public OptionalDouble saving() {
        return verdict().flatMap(found -> periodByPeriod.map(blind -> blind.objective() - found.objective())).stream()
                .mapToDouble(saved -> saved)
                .findFirst();
    }

    /**
     * The first period as an ordinary plan, to carry out and to book. By itself it need not be optimal. Empty without a
     * schedule, or if the scenarios already differ in it.
     */
    public Optional<Result> firstPeriod() {
        return verdict().filter(found -> problem.tree().hasOneRoot()).map(found -> {
            Pool pool = problem.ofNode(0)
                    .pool()
                    .withWarning("This is the first period of a schedule over "
                            + Phrases.count(problem.tree().periods().size(), "period")
                            + ". By itself, another plan may be cheaper.");
            Plan plan = found.schedule().plans().get(0);
            Result first = alone(problem.ofNode(0).withPool(pool), plan);
            return first.plan().isPresent()
                    ? first
                    : alone(
                            first.problem()
                                    .withPool(
                                            pool.withWarning(
                                                    "It is without the rules, since it does not meet those over periods by itself."))
                                    .withoutAddedRules(),
                            plan);
        });
    }

    private Result alone(Problem period, Plan plan) {
        return new Result(period, backend, Claim.firstPeriod(plan.forPool(period.pool())), solveTime);
    }

    /** Present if a limit ended the search, and the schedule is not optimal all the same. */
    public Optional<Limit> limit() {
        return status() == Status.OPTIMAL ? Optional.empty() : findings.limit();
    }

    /** Whether the search gave up, or the verifier rejected what it found. */
    public boolean isUnconfirmed() {
        return status() == Status.UNKNOWN
                && (verdict.isPresent() || findings.limit().isEmpty());
    }

    /** What the status rests on, in a sentence or two. */
    public String explanation() {
        String stop = limit().map(Explanations::of).orElse("");
        if (verdict.isPresent()) {
            return stop + Explanations.of(verdict.get(), backend);
        }
        return limit().isPresent() ? stop + "No feasible schedule had been found." : findings.reason();
    }

    /** What the user should know about the pool and the settings. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Warnings.about(problem.settings()));
        long[] own = problem.tree().pool().clients().stream()
                .mapToLong(Client::balance)
                .toArray();
        if (Arrays.stream(own).anyMatch(balance -> balance != 0)
                && !Arrays.equals(own, problem.tree().balances(0))) {
            warnings.add(
                    "The periods stand in place of the clients' own balances. If those are an opening stock, add them to the first period.");
        }
        return List.copyOf(warnings);
    }

    /** All work between the parsed tree and the finished schedule. */
    public Duration solveTime() {
        return solveTime;
    }

    public Duration verifyTime() {
        return verifyTime;
    }
}
