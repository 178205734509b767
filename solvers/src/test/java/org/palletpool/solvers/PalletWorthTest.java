package org.palletpool.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.pool.Client;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;

/** What one more pallet is worth, against solving again with that pallet. */
class PalletWorthTest {
    private static final Penalty[] PENALTIES = {Penalty.LINEAR, Penalty.QUADRATIC, RandomProblems.HUBER};

    @ParameterizedTest
    @CsvSource({"flow, 150", "highs, 40"})
    void isTheFiniteDifferenceOfTheOptimum(String backend, int seeds) {
        int costly = 0;
        int saving = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomProblems problems = new RandomProblems(seed);
            Problem plain = problems.problem(problems.oneOf(PENALTIES), 2 + seed % 12, 20);
            Problem problem = seed % 4 == 0 ? problems.withLimits(plain, 20) : plain;
            Optional<Verdict> optimum = Backends.named(backend).solve(problem).verdict();

            for (int client = 0; client < problem.pool().size() && optimum.isPresent(); client++) {
                double before = optimum.get().objective();
                OptionalDouble worth = optimum.get().worthOfOneMorePallet(client);
                Optional<Verdict> after = withOneMorePallet(problem, client);

                assertThat(worth.isPresent())
                        .as("seed %d, client %d", seed, client)
                        .isEqualTo(after.isPresent());
                if (after.isPresent()) {
                    assertThat(worth.getAsDouble())
                            .as("seed %d, client %d", seed, client)
                            .isCloseTo(before - after.get().objective(), within(1e-7 * (1 + before)));
                    costly += worth.getAsDouble() < 0 ? 1 : 0;
                    saving += worth.getAsDouble() > 0 ? 1 : 0;
                }
            }
        }
        assertThat(Math.min(costly, saving)).isGreaterThan(seeds / 2);
    }

    private static Optional<Verdict> withOneMorePallet(Problem problem, int client) {
        long[] balances =
                problem.pool().clients().stream().mapToLong(Client::balance).toArray();
        balances[client]++;
        return Backends.named("flow")
                .solve(problem.withPool(problem.pool().withBalances(balances)))
                .verdict();
    }

    @Test
    void isUnknownForAPlanThatIsNotProvedOptimal() {
        Problem problem =
                Problem.of(new RandomProblems(1).pool(RandomProblems.Shape.PLANE, 30, 50), Objective.linear(50));

        Result stopped =
                Backends.named("flow").solve(problem, SolveOptions.defaults().withTimeLimit(Duration.ZERO));

        assertThat(stopped.verdict().orElseThrow().worthOfOneMorePallet(0)).isEmpty();
    }
}
