package org.palletpool.model.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.PlainModel;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The verifier skips most lanes. It must say the same as double loops over all of them. */
class VerifierPropertyTest {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER};

    @Test
    void agreesWithTheDoubleLoopOnObjectiveAndBound() {
        int bounded = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Random random = problems.random();
            Problem problem = problems.problem(problems.oneOf(PENALTIES), seed % 20 == 0 ? 300 : 2 + seed % 70, 30)
                    .withDomain(problems.oneOf(Domain.values()));
            double[][] loads = randomLoads(problem.pool(), random);
            double scale = Math.pow(10, random.nextDouble(-2, 2));
            double[] prices = random.doubles(loads.length, 0, scale).toArray();
            PlainModel plain = new PlainModel(problem);

            Verdict verdict = Verifier.verify(problem, plan(problem, loads).withPrices(prices));

            double objective = plain.objective(loads);
            double bound = plain.lowerBound(prices);
            double tolerance = 1e-9 * (1 + objective + (Double.isFinite(bound) ? Math.abs(bound) : 0));
            assertThat(verdict.objective()).as("seed %d", seed).isCloseTo(objective, within(tolerance));
            assertThat(verdict.lowerBound()).as("seed %d", seed).isCloseTo(bound, within(tolerance));
            bounded += Double.isFinite(bound) ? 1 : 0;
        }
        assertThat(bounded).isBetween(100, 280);
    }

    /** One price just above or just below its cheapest delivery: pruning must not miss that single lane. */
    @Test
    void findsTheOneLaneThatPays() {
        int unreachable = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem problem = problems.problem(Penalty.LINEAR, 200, 30);
            Pool pool = problem.pool();
            PlainModel plain = new PlainModel(problem);
            int dear = problems.random().nextInt(pool.size());
            double delivery = IntStream.range(0, pool.size())
                    .mapToDouble(from -> pool.distance(from, dear) + plain.weight[from][dear])
                    .min()
                    .orElseThrow();
            if (delivery == Pool.CLOSED) {
                unreachable++;
                continue;
            }
            Plan idle = Plan.builder(pool).build();
            double[] prices = new double[pool.size()];
            prices[dear] = delivery;
            Verdict atDelivery = Verifier.verify(problem, idle.withPrices(prices));
            prices[dear] += 2e-7 * Math.max(1, delivery);
            Verdict above = Verifier.verify(problem, idle.withPrices(prices));

            assertThat(atDelivery.priceFlaw()).as("seed %d", seed).isEmpty();
            assertThat(above.priceFlaw()).as("seed %d", seed).isPresent();
        }
        assertThat(unreachable).as("seeds without a lane to test").isLessThan(10);
    }

    private static double[][] randomLoads(Pool pool, Random random) {
        double[][] loads = new double[pool.size()][pool.size()];
        for (int from = 0; from < loads.length; from++) {
            int sender = from;
            Arrays.setAll(
                    loads[from],
                    to -> pool.distance(sender, to) < Pool.CLOSED && random.nextInt(6) == 0 ? random.nextInt(40) : 0);
        }
        return loads;
    }

    private static Plan plan(Problem problem, double[][] loads) {
        Plan.Builder plan = Plan.builder(problem.pool());
        for (int from = 0; from < loads.length; from++) {
            for (int to = 0; to < loads.length; to++) {
                plan.ship(from, to, loads[from][to]);
            }
        }
        return plan.build();
    }
}
