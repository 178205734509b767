package org.palletpool.solvers.flow;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.LaneGeneration;
import org.palletpool.solvers.internal.RestrictedProblem;

/** Solves the problem as the min-cost flow that it is, in pure Java. */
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
                Ability.CUSTOM_PENALTY);
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        return new LaneGeneration(problem, run).solve(network(problem, run));
    }

    private RestrictedProblem network(Problem problem, Run run) {
        int lanesPerRound = FlowOptions.check(this, problem, run);
        if (!problem.lanes().phi().isLinear()) {
            return new CurvedFlow(problem, lanesPerRound);
        }
        Optional<Plan> earlier = run.options().start();
        return earlier.isPresent()
                ? LinearFlow.startingFrom(earlier.get(), problem, lanesPerRound)
                : LinearFlow.of(problem, lanesPerRound, run);
    }
}
