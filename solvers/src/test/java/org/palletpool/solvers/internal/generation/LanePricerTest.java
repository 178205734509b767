package org.palletpool.solvers.internal.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.pricing.ReducedCosts;

class LanePricerTest {
    private static final int CLIENTS = 150;

    @Test
    void runsDryOnlyOnceEveryPayingLaneIsTaken() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Geometry places = Geometry.plane(
                    random.doubles(CLIENTS, 0, 100).toArray(),
                    random.doubles(CLIENTS, 0, 100).toArray());
            boolean[][] taken = new boolean[CLIENTS][CLIENTS];
            LanePricer pricer = new LanePricer(
                    LaneCosts.plain(places, new double[CLIENTS]),
                    1 + seed % 5,
                    (from, to) -> taken[from][to],
                    () -> false);
            double[] prices = new double[CLIENTS];
            for (int change = 0; change < 8; change++) {
                prices = shiftedRegion(prices, places, random);
                // Every other change comes while senders still have more to offer.
                int rounds = change % 2 == 0 ? 1 : Integer.MAX_VALUE;
                while (rounds > 0 && take(pricer.payingLanes(new ReducedCosts(prices), 1e-9), taken, prices, places)) {
                    rounds--;
                }
                if (change % 2 == 1) {
                    assertThat(missed(taken, prices, places))
                            .as("seed %d", seed)
                            .isZero();
                }
            }
        }
    }

    private static double[] shiftedRegion(double[] prices, Geometry places, Random random) {
        double[] shifted = prices.clone();
        int centre = random.nextInt(CLIENTS);
        double change = random.nextDouble(-40, 40);
        for (int client = 0; client < CLIENTS; client++) {
            shifted[client] += places.distance(centre, client) < 30 ? change : 0;
        }
        return shifted;
    }

    private static boolean take(PairList lanes, boolean[][] taken, double[] prices, Geometry places) {
        for (int k = 0; k < lanes.size(); k++) {
            int from = lanes.from(k);
            int to = lanes.to(k);
            assertThat(taken[from][to]).as("offered twice").isFalse();
            assertThat(prices[to] - prices[from]).isGreaterThan(places.distance(from, to));
            taken[from][to] = true;
        }
        return lanes.size() > 0;
    }

    private static int missed(boolean[][] taken, double[] prices, Geometry places) {
        int missed = 0;
        for (int from = 0; from < CLIENTS; from++) {
            for (int to = 0; to < CLIENTS; to++) {
                missed += !taken[from][to] && prices[to] - prices[from] - places.distance(from, to) > 1e-8 ? 1 : 0;
            }
        }
        return missed;
    }
}
