package org.palletpool.model.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

class TrucksAndLotsCheckTest {
    private static final Pool POOL = Pool.builder()
            .client(Client.of("A", 100).atPoint(0, 0))
            .client(Client.of("B", -66).atPoint(10, 0))
            .client(Client.of("C", -1).atPoint(0, 4))
            .build();
    private static final Problem PLAIN = Problem.of(POOL, Objective.linear(2));
    private static final Plan PLAN =
            Plan.builder(POOL).ship("A", "B", 66).ship("A", "C", 1).build();

    @Test
    void trucksFollowFromTheShipments() {
        Problem problem = PLAIN.withTrucks(33, 5);
        Trucks trucks = problem.trucks().orElseThrow();

        Verdict verdict = Verifier.verify(problem, PLAN);

        assertThat(trucks.count(PLAN)).isEqualTo(3);
        assertThat(trucks.fill(PLAN)).isEqualTo(67.0 / 99);
        assertThat(verdict.truckCost()).isEqualTo(5 * (2 * 10 + 4));
        assertThat(verdict.objective()).isEqualTo(664 + 120 + 2 * 67);
        assertThat(verdict.isOptimal()).isFalse();
    }

    @Test
    void onePalletMoreTakesATruckAndNoiseDoesNot() {
        Trucks trucks = new Trucks(33, 1);

        assertThat(trucks.count(0)).isZero();
        assertThat(trucks.count(66 + 1e-9)).isEqualTo(2);
        assertThat(trucks.count(66.01)).isEqualTo(3);
        assertThat(trucks.count(33e12 + 1)).isEqualTo(1_000_000_000_001L);
        assertThat(trucks.fill(66 + 1e-9)).isEqualTo(1);
    }

    @Test
    void namesALaneBelowTheLot() {
        for (Domain domain : Domain.values()) {
            assertThat(Verifier.verify(PLAIN.withDomain(domain).withMinLot(66), PLAN)
                            .violations())
                    .map(Violation::toString)
                    .containsExactly("lane[A -> C]: carries 1 pallet, but the minimum lot is 66");
        }
    }

    @Test
    void pricesOfTheNetworkProveAPlanThatKeepsTheLotButNotItsTrucks() {
        Plan priced = Verifier.verify(PLAIN, PLAN).plan();

        assertThat(Verifier.verify(PLAIN.withMinLot(1), priced).isOptimal()).isTrue();
        assertThat(Verifier.verify(PLAIN.withTrucks(33, 5), priced).lowerBound())
                .isEqualTo(664 + 2 * 67);
    }

    @Test
    void refusesSettingsOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLAIN.withTrucks(0, 1))
                .withMessageStartingWith("the truck capacity 0 is not between 1 and");
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.withTrucks(1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.withMinLot(-1));
    }
}
