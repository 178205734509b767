package org.palletpool.model.internal.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.geometry.Geometry;
import org.palletpool.model.internal.geometry.Partners;
import org.palletpool.model.internal.graph.PairList;

/** The solver and the verifier share this search, so neither would notice a lane that it misses. */
class LaneSearchTest {
    private static final int PLACES = 1200;

    @Test
    void findsExactlyTheLanesThatPayWherePricesRiseAcrossTheCountry() {
        int found = 0;
        int inCorridors = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Geometry places = places(seed % 3, random).withDetour(seed % 2 == 0 ? 1 : 1.4);
            LaneCosts lanes = LaneCosts.plain(places, new double[PLACES]);
            // Every trip away from place 0 breaks even, but for the noise.
            double noise = Math.pow(10, random.nextDouble(-7, -2));
            double[] prices = IntStream.range(0, PLACES)
                    .mapToDouble(place -> places.distance(0, place) * (1 + noise * random.nextDouble()))
                    .toArray();
            ReducedCosts tariff = new ReducedCosts(prices).along(everyTripFrom(seed % 5 == 0 ? 1 : 0, places, prices));
            LaneSearch out = LaneSearch.outgoing(lanes, tariff);
            LaneSearch in = seed % 7 < 3 ? LaneSearch.incoming(lanes, tariff) : out.reversed(tariff);
            inCorridors += out.hasLongHauls() ? 1 : 0;
            double floor = seed % 4 == 0 ? -0.5 : 1e-9;
            for (int place = 0; place < PLACES; place += 19) {
                int here = place;
                List<Integer> receivers = others(here)
                        .filter(to -> prices[to] - prices[here] - places.distance(here, to) > floor)
                        .boxed()
                        .toList();
                List<Integer> senders = others(here)
                        .filter(from -> prices[here] - prices[from] - places.distance(from, here) > floor)
                        .boxed()
                        .toList();

                assertThat(offered(out, here, floor)).as("seed %d", seed).isEqualTo(receivers);
                assertThat(offered(in, here, floor)).as("seed %d", seed).isEqualTo(senders);
                found += receivers.size() + senders.size();
            }
        }
        assertThat(found).isGreaterThan(10_000);
        assertThat(inCorridors).isBetween(10, 50);
    }

    @Test
    void aSearchSinceEarlierPricesMissesNoLaneThatBeganToPay() {
        int begun = 0;
        int skipped = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Geometry places = places(seed % 3, random);
            LaneCosts lanes = LaneCosts.plain(places, new double[PLACES]);
            double reach = places.distance(0, 1);
            double[] before = random.doubles(PLACES, 0, reach).toArray();
            double[] now = IntStream.range(0, PLACES)
                    .mapToDouble(place -> before[place] + (places.distance(2, place) < reach / 2 ? reach / 3 : 0))
                    .toArray();
            now[random.nextInt(PLACES)] += reach;
            LaneSearch whole = LaneSearch.outgoing(lanes, new ReducedCosts(now));
            LaneSearch earlier = LaneSearch.outgoing(lanes, new ReducedCosts(before));
            LaneSearch since = LaneSearch.outgoingSince(
                    new ReducedCosts(before), due -> due % 9 == 0, lanes, new ReducedCosts(now));
            for (int place = 0; place < PLACES; place += 11) {
                List<Integer> paying = offered(whole, place, 0);
                List<Integer> wanted = new ArrayList<>(paying);
                if (place % 9 != 0) {
                    wanted.removeAll(offered(earlier, place, 0));
                }
                List<Integer> found = offered(since, place, 0);

                assertThat(found.containsAll(wanted) && paying.containsAll(found))
                        .as("seed %d", seed)
                        .isTrue();
                begun += wanted.size();
                skipped += paying.size() - found.size();
            }
        }
        assertThat(begun).isGreaterThan(1000);
        assertThat(skipped).isGreaterThan(1000);
    }

    @Test
    void findsALaneIntoABoxThatReachesAbsurdlyFar() {
        for (int seed = 0; seed < 50; seed++) {
            double[] x =
                    IntStream.range(0, 24).mapToDouble(k -> k < 12 ? k : 88 + k).toArray();
            x[11] = new Random(seed).nextDouble(80, 90) + seed / 7.0;
            x[23] = 1e15;
            double[] prices = new double[x.length];
            prices[12] = x[12] - x[11] + 1e-3;
            LaneCosts lanes = LaneCosts.plain(Geometry.plane(x, new double[x.length]), new double[x.length]);

            assertThat(offered(LaneSearch.outgoing(lanes, new ReducedCosts(prices)), 11, 0))
                    .containsExactly(12);
        }
    }

    private static Geometry places(int kind, Random random) {
        double[] first = random.doubles(PLACES, -1, 1).toArray();
        double[] second = random.doubles(PLACES, -1, 1).toArray();
        return switch (kind) {
            case 0 -> Geometry.plane(scaled(first, 0, 400), scaled(second, 0, 60));
            case 1 -> Geometry.globe(scaled(first, 51, 4), scaled(second, 10, 1));
            default -> Geometry.globe(scaled(first, 0, 90), scaled(second, 0, 180));
        };
    }

    private static double[] scaled(double[] values, double centre, double reach) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> centre + reach * values[k])
                .toArray();
    }

    /** From the source, and onwards to each place that lies nearly straight behind another. */
    private static PairList everyTripFrom(int source, Geometry places, double[] prices) {
        PairList trips = new PairList();
        for (int from = 0; from < PLACES; from++) {
            for (int to = 0; to < PLACES; to++) {
                if (from == source || prices[to] - prices[from] > 0.999 * places.distance(from, to)) {
                    trips.add(from, to);
                }
            }
        }
        return trips;
    }

    private static IntStream others(int place) {
        return IntStream.range(0, PLACES).filter(other -> other != place);
    }

    private static List<Integer> offered(LaneSearch search, int place, double floor) {
        return Partners.above(floor, offers -> search.at(place, offers));
    }
}
