package org.palletpool.solvers.flow;

import java.util.EnumSet;
import java.util.Set;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Status;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.flow.network.ConvexFlow;
import org.palletpool.solvers.flow.network.SimplexFlow;
import org.palletpool.solvers.flow.quadratic.NewtonStart;
import org.palletpool.solvers.flow.start.StartingFlow;
import org.palletpool.solvers.internal.generation.PlanSearch;

/** The backend that solves the problem as the min-cost flow that it is, in pure Java. */
public final class FlowBackend extends Backend {
    @Override
    public String name() {
        return "flow";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(
                Ability.LINEAR_PENALTY,
                Ability.WHOLE_QUADRATIC_PENALTY,
                Ability.CONTINUOUS_QUADRATIC_PENALTY,
                Ability.CUSTOM_PENALTY,
                Ability.TERMS,
                Ability.TYPES);
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        int lanesPerRound = FlowOptions.check(this, problem, run);
        PoolNetwork pool = PoolNetwork.of(problem);
        PlanSearch search = new PlanSearch(pool, run);
        if (!problem.lanes().phi().isLinear()) {
            ConvexFlow convex = new ConvexFlow(pool.network(), lanesPerRound);
            if (problem.lanes().phi().isQuadratic() && !PlanSearch.isPlainlyInfeasible(problem)) {
                NewtonStart.find(pool.network(), lanesPerRound, run).ifPresent(convex::startFrom);
            }
            return search.solve(convex);
        }
        SimplexFlow simplex = run.options()
                .start()
                .map(earlier -> new WarmStart(earlier, pool))
                .filter(WarmStart::isNear)
                .map(warm -> warm.simplex(lanesPerRound, run))
                .orElseGet(() -> new SimplexFlow(start(pool, run), lanesPerRound));
        Claim claim = search.solve(simplex);
        return claim.status() == Status.OPTIMAL
                ? Claim.optimal(claim.plan().orElseThrow().withBasis(simplex.basis()))
                : claim;
    }

    static StartingFlow start(PoolNetwork pool, Run run) {
        if (PlanSearch.isPlainlyInfeasible(pool.problem())) {
            return StartingFlow.cold(pool.network());
        }
        return StartingFlow.planned(pool.network(), run);
    }

    @Override
    @Internal
    public boolean solvesInParallel() {
        return true;
    }

    @Override
    @Internal
    public boolean keepsFloors() {
        return true;
    }
}
