package org.palletpool.solvers.flow;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.internal.generation.EarlyStopRepair;

/** One of the paper's two methods. They solve a simpler problem than the model, and show what that costs. */
abstract class Baseline extends Backend {
    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.LINEAR_PENALTY);
    }

    @Override
    public final boolean isExact() {
        return false;
    }

    /** The method's plan, with any prices. It leaves clients short if the method cannot serve them. */
    abstract Optional<Plan> attempt(Problem problem, Run run);

    @Override
    protected final Claim search(Problem problem, Run run) {
        Plan attempt = attempt(problem, run)
                .orElseGet(() -> Plan.builder(problem.pool()).build());
        Optional<Limit> limit = run.limitReached();
        if (limit.isEmpty() && Bottleneck.find(problem, attempt).isPresent()) {
            return Claim.infeasible(attempt);
        }
        if (limit.isEmpty()
                && !Verifier.verify(
                                problem,
                                attempt.withPrices(new double[problem.pool().size()]))
                        .isFeasible()) {
            throw new UnsupportedProblemException(
                    (problem.hasTerms() ? "the terms keep backend " : "closed or full lanes keep backend ") + name()
                            + " from serving every client; try flow");
        }
        // The method's own prices belong to its simpler problem, but can be lowered until they bound this one.
        Plan plan =
                new EarlyStopRepair(PoolNetwork.of(problem)).repaired(attempt).orElse(null);
        return limit.isPresent() || plan == null ? Claim.stopped(limit.orElseThrow(), plan) : Claim.heuristic(plan);
    }
}
