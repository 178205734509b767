package org.palletpool.solvers.flow;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.palletpool.model.internal.WholeModel;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.internal.LaneGeneration;
import org.palletpool.solvers.internal.SizeLimit;

/** Solves the problem as the min-cost flow that it is, in pure Java. */
public final class FlowBackend extends Backend {
    private static final String LANES_PER_ROUND = "lanes_per_round";

    @Override
    public String name() {
        return "flow";
    }

    @Override
    public Set<Ability> abilities() {
        return EnumSet.of(Ability.LINEAR_PENALTY);
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        int lanesPerRound = lanesPerRound(run.options().solverOptions());
        if (run.options().allLanes()) {
            WholeModel whole = new WholeModel(problem);
            SizeLimit.require(this, whole.openLanes(), problem.pool().size(), WholeModel.mostColumns(), true);
        }
        return new LaneGeneration(problem, run).solve(new LinearFlow(problem, lanesPerRound));
    }

    private static int lanesPerRound(Map<String, String> options) {
        for (Map.Entry<String, String> option : options.entrySet()) {
            if (!option.getKey().equals(LANES_PER_ROUND) || !option.getValue().matches("[1-9][0-9]?")) {
                throw new UnsupportedProblemException("backend flow does not take the option " + option
                        + "; its only one is " + LANES_PER_ROUND + ", from 1 to 99");
            }
        }
        return Integer.parseInt(options.getOrDefault(LANES_PER_ROUND, "3"));
    }
}
