package org.palletpool.model.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.warning.Warnings;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** The outcome of a solve. Its status and figures are the verifier's, never the backend's. */
public final class Result {
    private final Problem problem;
    private final String backend;
    private final Claim claim;
    private final @Nullable Verdict verdict;
    private final @Nullable Bottleneck bottleneck;
    private final Duration solveTime;
    private final Duration verifyTime;
    private final @Nullable SetOff setOff;
    private final @Nullable Result withoutSetOff;
    private final @Nullable SearchEffort effort;

    /** Verifies the claim. */
    @Internal
    public Result(Problem problem, String backend, Claim claim, Duration solveTime) {
        long start = System.nanoTime();
        this.problem = problem;
        this.backend = backend;
        this.claim = claim;
        this.solveTime = solveTime;
        Plan plan = claim.plan;
        boolean infeasible = claim.status == Status.INFEASIBLE;
        bottleneck = plan != null && infeasible ? Bottleneck.find(problem, plan).orElse(null) : null;
        verdict = plan != null && !infeasible ? judge(plan) : null;
        verifyTime = Duration.ofNanos(System.nanoTime() - start);
        setOff = null;
        withoutSetOff = null;
        effort = null;
    }

    private Result(
            Result result, @Nullable SetOff setOff, @Nullable Result withoutSetOff, @Nullable SearchEffort effort) {
        problem = result.problem;
        backend = result.backend;
        claim = result.claim;
        verdict = result.verdict;
        bottleneck = result.bottleneck;
        solveTime = result.solveTime;
        verifyTime = result.verifyTime;
        this.setOff = setOff;
        this.withoutSetOff = withoutSetOff;
        this.effort = effort;
    }

    /** This result, with the set-off that left its pool. */
    @Internal
    public Result after(SetOff setOff, @Nullable Result withoutSetOff) {
        return new Result(this, setOff, withoutSetOff, effort);
    }

    @Internal
    public Result withEffort(SearchEffort effort) {
        return new Result(this, setOff, withoutSetOff, effort);
    }

    /** Present if the backend reported its progress. */
    @Internal
    public Optional<SearchEffort> effort() {
        return Optional.ofNullable(effort);
    }

    private Verdict judge(Plan plan) {
        Verdict judged = Verifier.verify(problem, plan);
        if (!problem.hasTrucksOrLots()
                && claim.status == Status.OPTIMAL
                && judged.isFeasible()
                && !judged.isOptimal()
                && plan.hasPrices()) {
            // The plan may be right and only its prices too rough, so let the verifier derive its own.
            Verdict again = Verifier.verify(problem, plan.toBuilder().build());
            judged = again.isOptimal() ? again : judged;
        }
        return problem.hasRules() ? judged.withSolversBound(claim.bound) : judged;
    }

    public Problem problem() {
        return problem;
    }

    /** The name of the backend that did the work. */
    public String backend() {
        return backend;
    }

    public Status status() {
        if (verdict != null && verdict.isFeasible()) {
            return verdict.isOptimal() && claim.aim != Claim.Aim.HEURISTIC ? Status.OPTIMAL : Status.FEASIBLE;
        }
        boolean onSolversWord = problem.hasRules() && claim.status == Status.INFEASIBLE;
        return bottleneck != null || onSolversWord ? Status.INFEASIBLE : Status.UNKNOWN;
    }

    /** Present if the status is optimal or feasible. */
    public Optional<Plan> plan() {
        return verdict().map(Verdict::plan);
    }

    /** The plan's objective and bound. Present if the {@link #plan} is. */
    public Optional<Verdict> verdict() {
        return Optional.ofNullable(verdict).filter(Verdict::isFeasible);
    }

    /** Present if the status is infeasible, unless only lots or added rules make it so. */
    public Optional<Bottleneck> bottleneck() {
        return Optional.ofNullable(bottleneck);
    }

    /** Present if added rules make the problem infeasible, unless a limit came before the search for the reason ended. */
    public Optional<Conflict> conflict() {
        return Optional.ofNullable(claim.conflict);
    }

    /** Present if debts were set off first. The problem and the plan are then for the pool after it. */
    public Optional<SetOff> setOff() {
        return Optional.ofNullable(setOff);
    }

    /** The same solve on the pool before the {@link #setOff}. Present if that is, unless an interrupt came first. */
    public Optional<Result> withoutSetOff() {
        return Optional.ofNullable(withoutSetOff);
    }

    /** Present if a limit ended the solve, and the plan is not optimal all the same. */
    public Optional<Limit> limit() {
        return status() == Status.OPTIMAL ? Optional.empty() : Optional.ofNullable(claim.limit);
    }

    /** Whether the backend gave up, or the verifier could not confirm what it claimed. */
    public boolean isUnconfirmed() {
        return claim.failure != null || (status() != claim.status && status() != Status.OPTIMAL);
    }

    /** What the status rests on, in a sentence or two. */
    public String explanation() {
        if (bottleneck != null) {
            return bottleneck.explanation();
        }
        if (claim.conflict != null) {
            return claim.conflict.explanation();
        }
        String stop = limit().map(Explanations::of).orElse("");
        if (verdict != null && verdict.isFeasible() && !verdict.isOptimal() && claim.aim == Claim.Aim.FIRST_PERIOD) {
            return "The plan is feasible. It is the first period of a schedule, and costs more now where that saves later.";
        }
        if (verdict != null && verdict.isFeasible() && claim.aim == Claim.Aim.HEURISTIC) {
            return "The plan is feasible. Backend " + backend + " is a heuristic, and does not seek the optimum.";
        }
        if (verdict != null) {
            return stop + Explanations.of(verdict, backend);
        }
        if (claim.failure != null) {
            return "Backend " + backend + " gave up: " + claim.failure + ".";
        }
        if (claim.status == Status.INFEASIBLE) {
            return status() == Status.INFEASIBLE
                    ? Explanations.ofNoPlan(problem, claim.plan) + " That is the word of backend " + backend
                            + ", and has no proof."
                    : "Backend " + backend + " claims that no plan exists, but the verifier found no proof.";
        }
        return stop + "No feasible plan had been found.";
    }

    /** What the user should know about the pool, the settings and the plan. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Warnings.about(problem));
        plan().ifPresent(plan -> warnings.addAll(Warnings.about(problem, plan)));
        if (status() == Status.INFEASIBLE
                && withoutSetOff().flatMap(Result::plan).isPresent()) {
            warnings.add("The pool has a plan without the set-off. Under a credit limit, a lane may carry more "
                    + "if that repays a debt, and the set-off cancels such debts.");
        }
        return List.copyOf(warnings);
    }

    /** All work between the parsed pool and the finished plan, indexes included. */
    public Duration solveTime() {
        return solveTime;
    }

    public Duration verifyTime() {
        return verifyTime;
    }
}
