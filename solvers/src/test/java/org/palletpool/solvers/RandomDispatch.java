package org.palletpool.solvers;

import java.util.Random;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** Seeded problems with trucks, lots or both, under every objective, and now and then with limits on lanes. */
public final class RandomDispatch {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER
    };

    private RandomDispatch() {}

    public static Problem problem(long seed, int clients, int pallets) {
        RandomProblems problems = new RandomProblems(seed);
        Random random = problems.random();
        Problem problem = problems.problem(problems.oneOf(PENALTIES), clients, pallets);
        if (random.nextInt(3) == 0) {
            problem = problems.withLimits(problem, 2 * pallets);
        }
        int rules = random.nextInt(3);
        if (rules != 0) {
            double cost = problems.oneOf(new Double[] {0.0, 0.4, 3.0, 20.0});
            problem = problem.withTrucks(1 + random.nextInt(2 * pallets), cost);
        }
        return rules == 1 ? problem : problem.withMinLot(2 + random.nextInt(pallets));
    }
}
