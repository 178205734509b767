package org.palletpool.solvers.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.palletpool.solvers.ResultAssertions.assertProves;
import static org.palletpool.solvers.ResultAssertions.objective;

import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.PlainModel;
import org.palletpool.model.RandomProblems;
import org.palletpool.model.RandomProblems.Shape;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.OrToolsFlow;

class FlowCrossCheckTest {
    private final Backend flow = new FlowBackend();

    @Test
    void matchesBruteForceOnTinyPools() {
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = new RandomProblems(seed).problem(Penalty.LINEAR, 1 + seed % 3, 2);
            long highestDebt = problem.pool().debts().stream()
                    .mapToLong(debt -> debt.pallets())
                    .max()
                    .orElse(0);

            assertProves(flow.solve(problem), new PlainModel(problem).bruteForce(4 + (int) highestDebt / 2), seed);
        }
    }

    @Test
    void matchesOrToolsOnMediumPools() {
        int infeasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            int clients = seed % 40 == 0 ? 300 : 4 + seed % 80;
            Problem problem = new RandomProblems(seed).problem(Penalty.LINEAR, clients, seed % 2 == 0 ? 2 : 500);
            double optimum = OrToolsFlow.optimum(problem);

            assertProves(flow.solve(problem), optimum, seed);
            infeasible += Double.isInfinite(optimum) ? 1 : 0;
        }
        assertThat(infeasible).isPositive();
    }

    @Test
    void aPriceIsWhatOneMorePalletSaves() {
        for (int seed = 0; seed < 40; seed++) {
            Pool drawn = new RandomProblems(seed).pool(seed % 2 == 0 ? Shape.PLANE : Shape.GRID, 8, 3);
            Pool pool = withMore(drawn, 0, Math.max(0, -drawn.totalBalance()));
            Result result = flow.solve(Problem.of(pool, Objective.linear(20)));
            for (int client = 0; client < pool.size(); client++) {
                double richer = objective(flow.solve(Problem.of(withMore(pool, client, 1), Objective.linear(20))));

                assertThat(result.plan().orElseThrow().price(client))
                        .as("seed %d, client %d", seed, client)
                        .isCloseTo(objective(result) - richer, within(1e-6));
            }
        }
    }

    private static Pool withMore(Pool pool, int lucky, long pallets) {
        return pool.withBalances(IntStream.range(0, pool.size())
                .mapToLong(i -> pool.client(i).balance() + (i == lucky ? pallets : 0))
                .toArray());
    }

    @Test
    void givesTheSamePlanOnAnyNumberOfThreads() throws Exception {
        for (Shape shape : new Shape[] {Shape.GRID, Shape.GLOBE, Shape.TABLE}) {
            Pool pool = new RandomProblems(7).pool(shape, shape == Shape.TABLE ? 600 : 3000, 5);
            Plan alone = solveOn(1, pool);
            Plan together = solveOn(7, pool);

            assertThat(together.shipments()).isEqualTo(alone.shipments());
            assertThat(IntStream.range(0, pool.size())).allMatch(i -> together.price(i) == alone.price(i));
        }
    }

    private Plan solveOn(int threads, Pool pool) throws Exception {
        ForkJoinPool workers = new ForkJoinPool(threads);
        try {
            return workers.submit(() -> flow.solve(Problem.of(pool, Objective.linear(5))))
                    .get()
                    .plan()
                    .orElseThrow();
        } finally {
            workers.shutdown();
        }
    }
}
