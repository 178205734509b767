package org.palletpool.solvers.flow;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.flow.network.SimplexFlow;
import org.palletpool.solvers.flow.start.StartingFlow;
import org.palletpool.solvers.internal.generation.PlanSearch;

/** Our reading of the paper's matching: the best plan that ships only from a surplus client straight to a needy one. */
public final class MatchingBackend extends Baseline {
    @Override
    public String name() {
        return "matching";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.LINEAR_PENALTY, Ability.TERMS);
    }

    @Override
    Optional<Plan> attempt(Problem problem, Run run) {
        PoolNetwork direct = PoolNetwork.fromSurplusToNeed(problem);
        int lanesPerRound = FlowOptions.check(this, problem, run);
        return new PlanSearch(direct, run)
                .solve(new SimplexFlow(StartingFlow.cold(direct.network()), lanesPerRound))
                .plan();
    }
}
