package org.palletpool.solvers.flow;

import java.util.Optional;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.LaneGeneration;

/** Our reading of the paper's matching: the best plan that ships only from a surplus client straight to a needy one. */
public final class MatchingBackend extends Baseline {
    @Override
    public String name() {
        return "matching";
    }

    @Override
    Optional<Plan> attempt(Problem problem, Run run) {
        LinearFlow direct = LinearFlow.fromSurplusToNeed(problem, FlowOptions.check(this, problem, run));
        return new LaneGeneration(problem, run).solve(direct).plan();
    }
}
