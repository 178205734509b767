package org.palletpool.model.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

class NextPeriodTest {
    private final Pool pool = Pool.builder()
            .client(Client.of("A", 20).atPoint(0, 0).inClass("depot"))
            .client(Client.of("B", -8).atPoint(3, 4))
            .client(Client.of("C", -15).atPoint(6, 8))
            .debt(Debt.of("A", "B", 5).aged(3).weighted(2))
            .debt(Debt.of("B", "C", 4))
            .distance("A", "C", 7)
            .warning("A column was ignored.")
            .build();

    private static Pool after(Plan.Builder plan) {
        return NextPeriod.after(plan.build()).orElseThrow();
    }

    private Plan.Builder ship(String from, String to, double pallets) {
        return Plan.builder(pool).ship(from, to, pallets);
    }

    @Test
    void unmetNeedIsStillNeededAndTheRestOfThePoolStays() {
        Pool next = after(ship("A", "B", 8).ship("A", "C", 12).leaveUnmet("C", 3));

        assertThat(next.clients())
                .containsExactly(
                        Client.of("A", 0).atPoint(0, 0).inClass("depot"),
                        Client.of("B", 0).atPoint(3, 4),
                        Client.of("C", -3).atPoint(6, 8));
        assertThat(next.distance(0, 1)).isEqualTo(5);
        assertThat(next.distance(2, 0)).isEqualTo(7);
        assertThat(next.warnings()).isEmpty();
    }

    @Test
    void aDebtThatStaysOpenGrowsOlderUnlessItsAgeIsUnknown() {
        assertThat(after(ship("A", "B", 1).ship("C", "B", 2)).debts())
                .containsExactly(Debt.of("A", "B", 4).aged(4).weighted(2), Debt.of("B", "C", 6));
    }

    @Test
    void aDebtThatChangesSidesStartsAgainAndKeepsItsWeight() {
        assertThat(after(ship("A", "B", 8).ship("B", "C", 5)).debts())
                .containsExactly(
                        Debt.of("B", "A", 3).aged(1).weighted(2),
                        Debt.of("C", "B", 1).aged(1));
    }

    @Test
    void aPaidDebtGoesAndANewOneIsNetted() {
        Plan.Builder plan =
                ship("A", "B", 5).ship("B", "C", 4).ship("A", "C", 9).ship("C", "A", 2);

        assertThat(after(plan).debts()).containsExactly(Debt.of("C", "A", 7).aged(1));
    }

    @Test
    void aRoundTripDoesNotMakeADebtYoung() {
        assertThat(after(ship("A", "B", 9).ship("B", "A", 9)).debts())
                .contains(Debt.of("A", "B", 5).aged(4).weighted(2));
    }

    @Test
    void anotherRuleAgesOnlyTheDebtsThatStayOpen() {
        Pool next = NextPeriod.after(ship("A", "C", 1).build(), age -> 10 * age).orElseThrow();

        assertThat(next.debts())
                .containsExactly(
                        Debt.of("A", "B", 5).aged(30).weighted(2),
                        Debt.of("B", "C", 4),
                        Debt.of("C", "A", 1).aged(1));
    }

    @Test
    void aSplitPalletLeavesNoPoolButASolversNoiseDoes() {
        assertThat(NextPeriod.after(ship("A", "B", 2.5).build())).isEmpty();
        assertThat(after(ship("A", "B", 2 - 1e-9)).client(1).balance()).isEqualTo(-6);
    }

    @Test
    void everyAccountMovesByWhatWasShippedBetweenThePair() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Plan.Builder builder = Plan.builder(pool);
            for (int k = random.nextInt(8); k > 0; k--) {
                int from = random.nextInt(3);
                builder.ship(from, (from + 1 + random.nextInt(2)) % 3, random.nextInt(7));
            }
            Plan plan = builder.build();

            Pool next = after(builder);

            assertThat((double) next.totalDebt()).as("seed %d", seed).isEqualTo(plan.debtAfter());
            for (int i = 0; i < 3; i++) {
                int j = (i + 1) % 3;
                assertThat((double) next.client(i).balance())
                        .as("seed %d", seed)
                        .isEqualTo(plan.closingStock()[i]);
                assertThat((double) (pool.owed(i, j) - next.owed(i, j)))
                        .as("seed %d", seed)
                        .isEqualTo(plan.shipped(i, j) - plan.shipped(j, i));
            }
        }
    }
}
