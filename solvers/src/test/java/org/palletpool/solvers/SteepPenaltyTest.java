package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;

/** Trucks under the continuous quadratic penalty, where a large mu makes the solver's tolerances count. */
class SteepPenaltyTest {
    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void twoClientsAreSolvedAtAnyMu(String backend) {
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int owed = 1 + random.nextInt(seed % 2 == 0 ? 20 : 500);
            double distance = 0.5 + random.nextInt(seed % 3 == 0 ? 5 : 100);
            double mu = Math.pow(10, 2 + seed % 5);
            Trucks trucks = new Trucks(1 + random.nextInt(33), random.nextInt(20));
            Pool pool = Pool.builder()
                    .client(Client.of("A", owed + 5).atPoint(0, 0))
                    .client(Client.of("B", 0).atPoint(distance, 0))
                    .debt(Debt.of("A", "B", owed))
                    .build();

            Result result = Backends.named(backend)
                    .solve(Problem.of(pool, Objective.quadratic(mu))
                            .withDomain(Domain.CONTINUOUS)
                            .withTrucks(trucks.capacity(), trucks.cost()));

            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
            assertThat(result.verdict().orElseThrow().objective())
                    .as("seed %d", seed)
                    .isCloseTo(
                            optimum(owed, distance, mu, trucks),
                            within(1e-6 * result.verdict().orElseThrow().objective()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"highs", "scip"})
    void soAreThreeClientsWithNeeds(String backend) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int size = seed % 2 == 0 ? 20 : 500;
            int owed = 1 + random.nextInt(size);
            Pool pool = Pool.builder()
                    .client(Client.of("A", size).atPoint(0, 0))
                    .client(Client.of("B", -random.nextInt(owed + 1)).atPoint(random.nextInt(30), 7))
                    .client(Client.of("C", size).atPoint(3, random.nextInt(30)))
                    .debt(Debt.of("A", "B", owed))
                    .debt(Debt.of("C", "A", 1 + random.nextInt(size)))
                    .build();
            Problem problem = Problem.of(pool, Objective.quadratic(Math.pow(10, 2 + seed % 5)))
                    .withDomain(Domain.CONTINUOUS)
                    .withTrucks(1 + random.nextInt(33), random.nextInt(5));

            assertThat(Backends.named(backend).solve(problem).status())
                    .as("seed %d", seed)
                    .isEqualTo(Status.OPTIMAL);
        }
    }

    /** For each number of trucks, the best load is the unconstrained one, as far as they hold it. */
    private static double optimum(int owed, double distance, double mu, Trucks trucks) {
        return IntStream.rangeClosed(0, owed)
                .mapToDouble(count -> {
                    double load = Math.min(owed - distance / (2 * mu), (double) (count * trucks.capacity()));
                    return distance * (load + trucks.cost() * count) + mu * (owed - load) * (owed - load);
                })
                .min()
                .orElseThrow();
    }
}
