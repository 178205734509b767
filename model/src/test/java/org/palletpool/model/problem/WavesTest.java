package org.palletpool.model.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Waves.Part;

class WavesTest {
    private static Plan.Builder among(long... balances) {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < balances.length; i++) {
            pool.client(new Client("c" + i, balances[i], new Location.Point(i, 0), null, null));
        }
        return Plan.builder(pool.build());
    }

    @Test
    void aRelayWaitsUntilItCanSendTheWholeShipment() {
        Waves waves = among(5, 2, -7).ship(0, 1, 5).ship(1, 2, 7).build().waves();

        assertThat(waves.parts()).containsExactly(new Part(1, "c0", "c1", 5), new Part(2, "c1", "c2", 7));
        assertThat(waves.totals()).containsExactly(new Waves.Total(1, 1, 5), new Waves.Total(2, 1, 7));
    }

    @Test
    void aRingWithFewPalletsGoesRoundTwiceBeforeTheyLeave() {
        Waves waves = among(3, 0, -3)
                .ship(0, 1, 5)
                .ship(1, 0, 5)
                .ship(0, 2, 3)
                .build()
                .waves();

        assertThat(waves.parts("c0", "c1")).containsExactly(new Part(1, "c0", "c1", 3), new Part(3, "c0", "c1", 2));
        assertThat(waves.parts("c0", "c2")).containsExactly(new Part(5, "c0", "c2", 3));
        assertThat(waves.blockedRings()).isEmpty();
    }

    @Test
    void aRingWithoutPalletsNeverStarts() {
        Plan plan = among(0, 0, 0, 1, -1)
                .ship(0, 1, 4)
                .ship(1, 2, 4)
                .ship(2, 0, 4)
                .ship(3, 4, 1)
                .build();

        assertThat(plan.waves().count()).isEqualTo(1);
        assertThat(plan.waves().blockedRings())
                .containsExactly(new Waves.Ring(plan.pool().clients().subList(0, 3), 12, false));
    }

    @Test
    void anEndlessRingIsCutShortAndStillDelivers() {
        Plan plan = among(1, 0, -1)
                .ship(0, 1, 1e15)
                .ship(1, 0, 1e15 - 1)
                .ship(1, 2, 1)
                .build();

        assertThat(plan.waves().blockedRings()).singleElement().matches(Waves.Ring::starts);
        assertThat(plan.waves().parts("c1", "c2").get(0).wave()).isBetween(2, 102);
        assertRuns(plan);
    }

    @Test
    void whatAClientLacksBeyondItsNeedCountsAsItsOwn() {
        Waves waves = among(0, -4).ship(0, 1, 4).leaveUnmet(0, 4).build().waves();

        assertThat(waves.parts()).containsExactly(new Part(1, "c0", "c1", 4));
    }

    @Test
    void aLongChainHasOnePartForEachLane() {
        long[] balances = new long[100_000];
        Arrays.fill(balances, 1);
        Plan.Builder plan = among(balances);
        IntStream.range(1, balances.length).forEach(i -> plan.ship(i - 1, i, i));

        assertThat(plan.build().waves().parts().count()).isEqualTo(balances.length - 1);
    }

    /** Walks that each start at a stock, and rings through them, can always be carried out. */
    @Test
    void randomPlansRunWithoutAnOverdraft() {
        Random random = new Random(14);
        for (int round = 0; round < 1500; round++) {
            int size = 2 + random.nextInt(8);
            double unit = round % 3 == 0 ? 1 / 3.0 : 1;
            int most = round % 5 == 0 ? 400 : 4;
            long[] balances = new long[size];
            balances[0] = 1L + random.nextInt(3);
            Plan.Builder builder = among(balances);
            int at = 0;
            for (int step = 0; step < 6; step++) {
                int other = (at + 1 + random.nextInt(size - 1)) % size;
                int third = random.nextInt(size);
                double load = unit * (1 + random.nextInt(most));
                if (random.nextBoolean()) {
                    builder.ship(at, other, (double) balances[0]);
                    at = other;
                } else if (third == at || third == other) {
                    builder.ship(at, other, load).ship(other, at, load);
                } else {
                    builder.ship(at, other, load).ship(other, third, load).ship(third, at, load);
                }
            }
            Plan plan = builder.build();

            assertRuns(plan);
            if (most == 4) {
                assertThat(plan.waves().blockedRings()).as("round %d", round).isEmpty();
            }
        }
    }

    private static void assertRuns(Plan plan) {
        Pool pool = plan.pool();
        double[] held = pool.clients().stream()
                .mapToDouble(client -> (double) Math.max(0, client.balance()))
                .toArray();
        List<Part> parts =
                plan.waves().parts().sorted(Comparator.comparingInt(Part::wave)).toList();
        int first = 0;
        for (Waves.Total total : plan.waves().totals()) {
            List<Part> wave = parts.subList(first, first + total.shipments());
            first += wave.size();
            if (total.wave() != Waves.NEVER) {
                wave.forEach(part -> held[pool.indexOf(part.from())] -= part.pallets());
                assertThat(Arrays.stream(held).min().orElseThrow()).isGreaterThan(-1e-5);
                wave.forEach(part -> held[pool.indexOf(part.to())] += part.pallets());
            }
        }
        double[] closing = plan.closingStock();
        for (int i = 0; i < held.length; i++) {
            assertThat(held[i] - (double) pool.client(i).need()).isCloseTo(closing[i], within(1e-5));
        }
        for (Shipment shipment : plan.shipments()) {
            assertThat(plan.waves().parts(shipment.from(), shipment.to()).stream()
                            .mapToDouble(Part::pallets)
                            .sum())
                    .isCloseTo(shipment.pallets(), within(1e-5));
        }
    }
}
