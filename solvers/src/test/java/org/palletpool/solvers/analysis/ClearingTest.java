package org.palletpool.solvers.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.SetOff;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.SolveOptions;

class ClearingTest {
    private final Backend flow = Backends.named("flow");

    private final Pool ring = clients(3)
            .debt(Debt.of("0", "1", 10).aged(4).weighted(2))
            .debt(Debt.of("1", "2", 7).aged(1))
            .debt(Debt.of("2", "0", 12))
            .warning("A remark.")
            .build();

    @Test
    void aRingFallsByItsSmallestDebtAndTheRestKeepsItsAgeAndWeight() {
        SetOff setOff = Clearing.greatest(ring);

        assertThat(setOff.cancelled()).isEqualTo(21);
        assertThat(setOff.after().debts())
                .containsExactly(Debt.of("0", "1", 3).aged(4).weighted(2), Debt.of("2", "0", 5));
        assertThat(setOff.after().warnings()).contains("A remark.");
    }

    @Test
    void ofTwoRingsThatShareADebtTheLongerIsCancelled() {
        Pool.Builder pool = clients(5);
        for (String pair : new String[] {"01", "12", "20", "13", "34", "40"}) {
            pool.debt(Debt.of(pair.substring(0, 1), pair.substring(1), 5));
        }

        assertThat(Clearing.greatest(pool.build()).after().debts())
                .containsExactly(Debt.of("1", "2", 5), Debt.of("2", "0", 5));
    }

    @Test
    void itCancelsAsMuchAsALinearProgramAndChangesNoPosition() {
        int withRings = 0;
        for (int seed = 0; seed < 150; seed++) {
            Pool pool = random(new Random(seed), 1 + seed % 25, seed % 3 == 0 ? 2 : 500);

            SetOff setOff = Clearing.greatest(pool);

            assertThat((double) setOff.cancelled()).as("seed %d", seed).isCloseTo(linearProgram(pool), within(1e-6));
            assertThat(positions(setOff.after())).as("seed %d", seed).isEqualTo(positions(pool));
            assertThat(setOff.after().debts())
                    .allMatch(debt ->
                            debt.pallets() <= pool.owed(pool.indexOf(debt.debtor()), pool.indexOf(debt.creditor())));
            assertThat(Clearing.greatest(setOff.after()).notices()).isEmpty();
            assertThat(Clearing.greatest(pool).notices()).isEqualTo(setOff.notices());
            withRings += setOff.cancelled() > 0 ? 1 : 0;
        }
        assertThat(withRings).isGreaterThan(75);
    }

    @Test
    void aLongRingOfHugeDebtsIsExact() {
        int size = 3000;
        long huge = 999_999_999_990L;
        Pool.Builder pool = clients(size);
        for (int i = 0; i < size; i++) {
            pool.debt(Debt.of("" + i, "" + (i + 1) % size, i == 7 ? huge : huge + 1));
        }

        assertThat(Clearing.greatest(pool.build()).cancelled()).isEqualTo(size * huge);
    }

    @Test
    void aSolveAfterTheSetOffKnowsThePlanWithoutIt() {
        Problem problem = Problem.of(ring, Objective.linear(50));
        SetOff setOff = Clearing.greatest(ring);

        Result result = Clearing.solve(problem, setOff, flow, SolveOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.setOff()).containsSame(setOff);
        assertThat(result.plan().orElseThrow().pool()).isSameAs(setOff.after());
        assertThat(result.withoutSetOff().orElseThrow().problem()).isSameAs(problem);
        assertThatThrownBy(() -> Clearing.solve(result.problem(), setOff, flow, SolveOptions.defaults()))
                .hasMessageContaining("another pool");
    }

    @Test
    void anInterruptSparesTheSecondSolve() {
        SetOff setOff = Clearing.greatest(ring);
        Thread.currentThread().interrupt();
        try {
            Result result =
                    Clearing.solve(Problem.of(ring, Objective.linear(50)), setOff, flow, SolveOptions.defaults());

            assertThat(result.withoutSetOff()).isEmpty();
        } finally {
            Thread.interrupted();
        }
    }

    private static Pool.Builder clients(int size) {
        Pool.Builder pool = Pool.builder();
        IntStream.range(0, size).forEach(i -> pool.client(Client.of("" + i, 0).atPoint(i, 0)));
        return pool;
    }

    private static Pool random(Random random, int size, int largestDebt) {
        Pool.Builder pool = clients(size);
        for (int left = random.nextInt(5 * size); left > 0; left--) {
            int debtor = random.nextInt(size);
            int creditor = random.nextInt(size);
            if (debtor != creditor) {
                pool.debt(Debt.of("" + debtor, "" + creditor, 1 + random.nextInt(largestDebt)));
            }
        }
        return pool.build();
    }

    private static double linearProgram(Pool pool) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        pool.clients().forEach(client -> model.addExpression(client.id()).level(0));
        for (Debt debt : pool.debts()) {
            Variable cancelled =
                    model.addVariable().lower(0).upper(debt.pallets()).weight(1);
            model.getExpression(debt.debtor()).set(cancelled, 1);
            model.getExpression(debt.creditor()).set(cancelled, -1);
        }
        return pool.debts().isEmpty() ? 0 : model.maximise().getValue();
    }

    private static long[] positions(Pool pool) {
        long[] positions = new long[pool.size()];
        for (Debt debt : pool.debts()) {
            positions[pool.indexOf(debt.debtor())] -= debt.pallets();
            positions[pool.indexOf(debt.creditor())] += debt.pallets();
        }
        return positions;
    }
}
