package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** No prices, however they are bent, lift the bound above the optimum; and honest ones still prove it. */
class SoundBoundTest {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER
    };
    private final Backend flow = Backends.named("flow");

    @Test
    void noPricesLiftTheBoundAboveTheOptimum() {
        int finite = 0;
        for (int seed = 0; seed < 400; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Random random = problems.random();
            Problem problem =
                    problems.problem(problems.oneOf(PENALTIES), 2 + seed % 25, seed % 3 == 0 ? 1_000_000 : 30);
            Optional<Verdict> optimum = flow.solve(problem).verdict();
            // The optimum at another mu is dearer here, and its prices nearly fit it.
            double factor = 1 + Math.pow(10, random.nextDouble(-9, 0));
            Objective other = problem.objective().withMu(problem.objective().mu() * factor + factor - 1);
            Optional<Plan> dearer = flow.solve(problem.withObjective(other)).plan();

            for (int attempt = 0; attempt < 10 && optimum.isPresent(); attempt++) {
                Plan plan = dearer.orElseThrow();
                double offset = attempt == 0 ? 0 : Math.pow(10, random.nextDouble(0, 20));
                double[] prices = IntStream.range(0, problem.pool().size())
                        .mapToDouble(i -> offset + plan.price(i))
                        .toArray();

                double bound = Verifier.verify(problem, plan.withPrices(prices)).lowerBound();

                assertThat(bound)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum.get().objective() * (1 + 1e-9));
                finite += bound > 0 ? 1 : 0;
            }
        }
        assertThat(finite).isGreaterThan(500);
    }

    @Test
    void manyFreeLanesBetweenDearClientsLeaveTheProofWhole() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 20_000; i++) {
            pool.client(Client.of("C" + i, i % 2 == 0 ? 7 : -5).atPoint(i % 2 * 123.456, 0));
        }

        assertThat(flow.solve(Problem.of(pool.build(), Objective.linear(0))).status())
                .isEqualTo(Status.OPTIMAL);
    }
}
