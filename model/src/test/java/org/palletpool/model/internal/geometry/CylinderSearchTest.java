package org.palletpool.model.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.pricing.ReducedCosts;

/** Cylinders may be laid along any trips, and must never hide a lane. */
class CylinderSearchTest {
    private static final int PLACES = 300;
    private static final double FLOOR = 1e-9;

    @Test
    void findsExactlyWhatPaysWhateverTheShapeAndTheTraffic() {
        int found = 0;
        for (int seed = 0; seed < 240; seed++) {
            Random random = new Random(seed);
            Geometry places = places(seed % 6, random).withDetour(random.nextBoolean() ? 1 : 1.4);
            boolean risesAhead = random.nextBoolean();
            double[] worth = risingFromPlace0(places, random);
            GainSearch map = new CylinderSearch(corridors(places, random), risesAhead, worth, null);
            for (int from = seed % 11; from < PLACES - 1; from += 11) {
                List<Integer> paying = paying(places, worth, from, to -> true);

                assertThat(offered(map, from, worth[from])).as("seed %d", seed).isEqualTo(paying);
                found += paying.size();
            }
        }
        assertThat(found).isGreaterThan(50_000);
    }

    @Test
    void findsEveryLaneWhosePricesMovedApart() {
        int found = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Geometry places = places(seed % 5, random);
            double[] now = risingFromPlace0(places, random);
            double[] before = now.clone();
            random.ints(10, 0, PLACES).forEach(risen -> before[risen] = now[risen] - 1);
            PriceChanges moves = new ReducedCosts(now).changesSince(new ReducedCosts(before), due -> false);
            GainSearch map = new CylinderSearch(corridors(places, random), true, now, moves);
            for (int from = 0; from < PLACES; from += 3) {
                boolean stayed = before[from] == now[from];
                List<Integer> wanted = paying(places, now, from, to -> stayed && before[to] < now[to]);

                assertThat(offered(map, from, now[from])).as("seed %d", seed).containsAll(wanted);
                found += wanted.size();
            }
        }
        assertThat(found).isGreaterThan(1000);
    }

    private static Geometry places(int kind, Random random) {
        double[] first = random.doubles(PLACES, -80, 80).toArray();
        double[] second = random.doubles(PLACES, -10, 10).toArray();
        for (int k = 0; k < PLACES; k++) {
            switch (kind) {
                case 1 -> second[k] = 0.3 * first[k];
                case 2 -> {
                    first[k] = Math.rint(first[k] / 20);
                    second[k] = Math.rint(second[k] / 10);
                }
                case 3 -> first[k] = 50 + first[k] / 20;
                case 4 -> second[k] *= 18;
                case 5 -> first[PLACES - 1] = 1e15;
                default -> {}
            }
        }
        return kind == 3 || kind == 4 ? Geometry.globe(first, second) : Geometry.plane(first, second);
    }

    private static double[] risingFromPlace0(Geometry places, Random random) {
        double noise = Math.pow(10, random.nextDouble(-5, 1));
        return IntStream.range(0, PLACES)
                .mapToDouble(place -> Math.min(1e5, places.distance(0, place)) + noise * random.nextDouble())
                .toArray();
    }

    /** Away from place 0, towards it, at random, or none at all. */
    private static CylinderTree corridors(Geometry places, Random random) {
        int kind = random.nextInt(4);
        PairList trips = new PairList();
        for (int place = 1; place < PLACES && kind < 3; place++) {
            int other = kind == 2 ? random.nextInt(PLACES) : 0;
            trips.add(kind == 1 ? place : other, kind == 1 ? other : place);
        }
        return new CylinderTree(places.index(), trips);
    }

    private static List<Integer> paying(Geometry places, double[] worth, int from, IntPredicate counts) {
        return IntStream.range(0, PLACES)
                .filter(to -> to != from && counts.test(to))
                .filter(to -> worth[to] - places.distance(from, to) - worth[from] > FLOOR)
                .boxed()
                .toList();
    }

    private static List<Integer> offered(GainSearch map, int from, double cost) {
        return Partners.above(FLOOR, offers -> map.search(from, cost, offers));
    }
}
