package org.palletpool.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backends;

class PlainTruckModelTest {
    @ParameterizedTest
    @ValueSource(longs = {90, 40})
    void hasOurOptimumWithSparePalletsAndWithTooFew(long stock, @TempDir Path scratch) throws IOException {
        Pool pool = Pool.builder()
                .client(Client.of("A", stock).atPoint(0, 0))
                .client(Client.of("B", -45).atPoint(30, 40))
                .client(Client.of("C", -8).atPoint(35, 45))
                .client(Client.of("D", 0).atPoint(10, 0))
                .debt(Debt.of("A", "B", 20))
                .debt(Debt.of("C", "D", 5))
                .distance("C", "D", Pool.CLOSED)
                .distance("A", "B", 50, 30)
                .build();
        Problem problem = Problem.of(pool, Objective.linear(60)).withTrucks(25, 10);
        Path model = scratch.resolve("plain.lp");
        try (Writer out = Files.newBufferedWriter(model)) {
            PlainTruckModel.write(problem, out);
        }

        SolverOutput plain = HighsDriver.solve(model, 1000);

        assertThat(plain.status()).isEqualTo(SolverOutput.OPTIMAL);
        assertThat(Backends.bestFor(problem)
                        .solve(problem)
                        .verdict()
                        .orElseThrow()
                        .objective())
                .isCloseTo(plain.objective(), withinPercentage(1e-4));
    }
}
