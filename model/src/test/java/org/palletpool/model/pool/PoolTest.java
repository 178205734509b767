package org.palletpool.model.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
    private static Pool.Builder unplaced(int clients) {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < clients; i++) {
            pool.client(Client.of(String.valueOf((char) ('A' + i)), 0));
        }
        return pool;
    }

    @Test
    void addsUpAndNetsDebts() {
        Pool pool = unplaced(3)
                .debt(Debt.of("A", "B", 100).aged(2))
                .debt(Debt.of("A", "B", 50).aged(3).weighted(2))
                .debt(Debt.of("B", "A", 30).aged(9))
                .debt(Debt.of("B", "C", -7))
                .debt(Debt.of("A", "C", 4))
                .debt(Debt.of("C", "A", 4))
                .build();

        assertThat(pool.debts()).containsExactly(Debt.of("A", "B", 120).aged(3).weighted(2), Debt.of("C", "B", 7));
        assertThat(pool.owed(1, 0)).isEqualTo(-120);
        assertThat(pool.warnings()).singleElement().asString().contains("netted");
    }

    @Test
    void aListedPairHoldsBothWaysUnlessTheWayBackIsListed() {
        Pool pool = unplaced(4)
                .distance("A", "B", 5)
                .distance("B", "C", 1)
                .distance("C", "B", Pool.CLOSED)
                .build();

        assertThat(pool.distance(1, 0)).isEqualTo(5);
        assertThat(pool.distance(1, 2)).isEqualTo(1);
        assertThat(pool.distance(2, 1)).isEqualTo(Pool.CLOSED);
        assertThat(pool.distance(0, 3)).isEqualTo(Pool.CLOSED);
    }

    @Test
    void anUnlistedPairFallsBackOnTheCoordinates() {
        Pool pool = Pool.builder()
                .client(Client.of("A", 0).atPoint(0, 0))
                .client(Client.of("B", 0).atPoint(3, 4))
                .client(Client.of("C", 0).atPoint(1, 0))
                .distance("C", "A", 70)
                .build();

        assertThat(pool.distance(0, 1)).isEqualTo(5);
        assertThat(pool.distance(0, 2)).isEqualTo(70);
    }

    @Test
    void takesATableInAnyOrder() {
        int size = 150;
        List<Integer> lanes = new ArrayList<>();
        for (int lane = 0; lane < size * size; lane++) {
            lanes.add(lane);
        }
        Collections.shuffle(lanes, new Random(1));
        Pool.Builder builder = unplaced(size);
        for (int lane : lanes) {
            builder.distance(
                    String.valueOf((char) ('A' + lane / size)), String.valueOf((char) ('A' + lane % size)), lane);
        }
        Pool pool = builder.build();

        for (int lane : lanes) {
            assertThat(pool.distance(lane / size, lane % size))
                    .isEqualTo(lane / size == lane % size ? Pool.CLOSED : lane);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 179.5, 0, -179.5, 1",
        "89.9, 10, 89.9, -170, 0.2",
        "50, 7, 50.001, 7, 0.001",
        "0, 0, 11.4, 0, 11.4",
        "0, 0, 11.5, 0, 11.5",
        "0, 350, 0, 100, 110"
    })
    void measuresGreatCircles(double lat, double lon, double otherLat, double otherLon, double degrees) {
        Pool pool = Pool.builder()
                .client(Client.of("A", 0).atLatLon(lat, lon))
                .client(Client.of("B", 0).atLatLon(otherLat, otherLon))
                .build();

        assertThat(pool.distance(0, 1)).isCloseTo(6371.0088 * Math.toRadians(degrees), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2147483647, 2147483.647, 4294967295.0, 999999, 1e9, 1e15})
    void warnsAboutARoutersCodeForNoRoute(double distance) {
        assertThat(unplaced(2).distance("A", "B", distance).build().warnings())
                .singleElement()
                .asString()
                .contains("no route", "'A' to 'B'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 9999, 100000, 2500000, Pool.CLOSED})
    void takesOrdinaryDistancesQuietly(double distance) {
        assertThat(unplaced(2).distance("A", "B", distance).build().warnings()).isEmpty();
    }

    @Test
    void aFormerClientHasNoLanesEvenIfTheyAreListed() {
        Pool pool = unplaced(1)
                .client(Client.of("B", 1).atPoint(0, 0))
                .client(Client.of("C", -1).atPoint(3, 4))
                .distance("A", "B", 7)
                .build()
                .withClients(List.of(Client.of("D", 2).atPoint(0, 9)));

        assertThat(new double[] {pool.distance(0, 1), pool.distance(2, 0), pool.distance(3, 0)})
                .containsOnly(Pool.CLOSED);
        assertThat(pool.distance(1, 2)).isEqualTo(5);
        assertThat(pool.distance(1, pool.indexOf("D"))).isEqualTo(9);
    }

    @Test
    void refusesWhatMakesNoSense() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unplaced(1).client(Client.of("A", 1)))
                .withMessageContaining("twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pool.builder()
                        .client(Client.of("A", 1))
                        .client(Client.of("B", 1).atPoint(0, 0)))
                .withMessageContaining("same way");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unplaced(2).distance("A", "B", 1).distance("A", "B", 2))
                .withMessageContaining("as 1 and again as 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unplaced(2).distance("A", "B", Double.NaN))
                .withMessageContaining("NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> unplaced(2).debt(Debt.of("A", "Z", 1)))
                .withMessageContaining("'Z'");
        assertThatIllegalArgumentException().isThrownBy(() -> Debt.of("A", "A", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> unplaced(0).build());
    }

    @Test
    void refusesMorePalletsThanADoubleCounts() {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < 9; i++) {
            pool.client(Client.of("C" + i, 1_000_000_000_000_000L));
        }

        assertThatIllegalArgumentException().isThrownBy(() -> pool.client(Client.of("X", -1_000_000_000_000_000L)));
    }
}
