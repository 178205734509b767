package org.palletpool.solvers;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScheduleProblem;

/**
 * A way to solve problems. A backend only searches; {@link #solve} refuses what it cannot take, and sends what it finds
 * through the verifier. Backends hold no state, so threads may share one.
 */
public abstract class Backend {
    protected Backend() {}

    /** A short name in lower case, by which users choose it. */
    public abstract String name();

    public abstract Set<Ability> abilities();

    /** False for a heuristic, which is never chosen or recommended in place of another backend. */
    public boolean isExact() {
        return true;
    }

    /** Whether it starts another program. Such a backend is recommended only where no other fits. */
    public boolean isExternal() {
        return false;
    }

    /** The solver behind it and its version. Ask only if it is available. */
    public String version() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "unknown");
    }

    /** Why it cannot run here, such as a native library that is missing. */
    public Optional<String> whyUnavailable() {
        return Optional.empty();
    }

    /** Whether many small solves gain by running side by side. */
    @Internal
    public boolean solvesInParallel() {
        return false;
    }

    /** Whether it keeps the lower bounds that rules set on clients, without being given the rules. */
    @Internal
    public boolean keepsFloors() {
        return false;
    }

    /** Looks for the best plan of a problem that is within this backend's abilities. */
    protected abstract Claim search(Problem problem, Run run);

    /** Why this backend cannot take the problem, if it cannot. */
    public final Optional<String> refusal(Problem problem) {
        Optional<Ability> lacking = lacking(problem);
        // A backend with no abilities at all could not be loaded, and the reason for that says more.
        if (lacking.isPresent() && !(abilities().isEmpty() && whyUnavailable().isPresent())) {
            return Optional.of("backend " + name() + " does not support " + inWords(lacking.get(), problem));
        }
        return whyUnavailable().map(reason -> "backend " + name() + " is unavailable: " + reason);
    }

    private String inWords(Ability lacking, Problem problem) {
        if (!lacking.isForRules()) {
            return lacking.description();
        }
        if (!problem.hasAddedRules()) {
            return "limits that count all types together"
                    + (abilities().contains(Ability.LINEAR_RULES) ? " in whole pallets" : "");
        }
        return lacking.description()
                + (abilities().contains(Ability.TERMS) ? ", apart from plain bounds on one lane or one client" : "");
    }

    /** The first ability that the problem needs in vain. */
    final Optional<Ability> lacking(Problem problem) {
        boolean asTerms = takesRulesAsTerms(problem);
        for (Ability ability : Ability.neededFor(problem)) {
            if (!has(ability, problem) && !(asTerms && ability.isForRules())) {
                return Optional.of(ability);
            }
        }
        return Optional.empty();
    }

    boolean has(Ability ability, Problem problem) {
        return abilities().contains(ability);
    }

    private boolean takesRulesAsTerms(Problem problem) {
        return problem.hasRows()
                && abilities().contains(Ability.TERMS)
                && boundsOf(problem).isComplete();
    }

    private RuleBounds boundsOf(Problem problem) {
        return keepsFloors() ? RuleBounds.of(problem) : RuleBounds.asTerms(problem);
    }

    /** Searches, with rules that are only bounds as terms. */
    final Claim searchAsPosed(Problem problem, Run run) {
        return takesRulesAsTerms(problem)
                ? Claim.underBounds(problem, boundsOf(problem), network -> search(network, run))
                : search(problem, run);
    }

    /** The same, with the conflict if added rules leave no plan. */
    final Claim claim(Problem problem, Run run) {
        Claim claim = searchAsPosed(problem, run);
        return claim.status() == Status.INFEASIBLE
                        && problem.hasRows()
                        && run.options().diagnoses()
                ? Backends.diagnosed(claim, problem, run.part(SolveOptions.defaults()))
                : claim;
    }

    /** Solves with the default options. */
    public final Result solve(Problem problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * Solves and verifies. If the thread is interrupted, this returns the best plan so far and leaves the flag set.
     *
     * @throws UnsupportedProblemException if there is a {@link #refusal}, the model is too large for this backend, or
     *     the solver does not take an option
     */
    public final Result solve(Problem problem, SolveOptions options) {
        Optional<String> refusal = refusal(problem);
        if (refusal.isPresent()) {
            throw new UnsupportedProblemException(refusal.get() + Backends.adviceFor(problem));
        }
        Run run = new Run(options);
        Claim claim = claim(problem, run);
        Result result = new Result(problem, name(), claim, run.elapsed());
        return run.effort().map(result::withEffort).orElse(result);
    }

    /** Why this backend cannot take a schedule, if it cannot. Running debts are no network, so it takes a general solver. */
    public final Optional<String> refusalOf(ScheduleProblem problem) {
        if (!(this instanceof ProgramBackend)) {
            return Optional.of("backend " + name() + " plans one period at a time");
        }
        return refusal(problem.settings());
    }

    /**
     * Plans all periods of all scenarios in one model, and verifies that. A limit or an interrupt leaves the best schedule so
     * far with its bound.
     *
     * @throws UnsupportedProblemException as {@link #solve(Problem, SolveOptions)} does
     */
    public final ScheduleResult schedule(ScheduleProblem problem, SolveOptions options) {
        Optional<String> refusal = refusalOf(problem);
        if (refusal.isPresent()) {
            throw new UnsupportedProblemException(refusal.get() + "; try highs");
        }
        Run run = new Run(options);
        ScheduleResult.Findings findings = ((ProgramBackend) this).search(problem, run);
        return new ScheduleResult(problem, name(), findings, run.elapsed());
    }
}
