package org.palletpool.instances.internal.generate;

import java.util.Arrays;
import java.util.Random;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/**
 * Generator of one synthetic pool. It keeps to {@link StrictMath} and to those methods of {@link Random} whose
 * algorithm is specified, so that a seed means the same everywhere.
 */
public final class PoolGenerator {
    private static final double SIDE_KM = 800;
    private static final double TOWN_RADIUS_KM = 6;
    private static final int CLIENTS_PER_TOWN = 25;
    private static final int CLIENTS_PER_DEPOT = 100;
    private static final double SPARE_SHARE = 0.02;
    private static final int DEBTS_PER_CLIENT = 3;
    private static final int NEIGHBOURS = 25;
    private static final double MEAN_DEBT = 20;
    private static final int OLDEST_AGE = 12;

    private final Shape shape;
    private final int size;
    private final int depots;
    private final Random random;
    private final Pool.Builder pool = Pool.builder();

    /** One for each constant of the public {@code Family}, which describes them. */
    public enum Shape {
        UNIFORM,
        CLUSTERED,
        DRIFT,
        HUBS
    }

    public PoolGenerator(Shape shape, int size, long seed) {
        this.shape = shape;
        this.size = size;
        this.depots = Math.max(1, size / CLIENTS_PER_DEPOT);
        this.random = new Random(seed);
    }

    public Pool pool() {
        Location.Point[] places = shape == Shape.UNIFORM ? anywhere(size) : roundTowns();
        long[] balances = balances(places);
        String[] ids = new String[size];
        for (int i = 0; i < size; i++) {
            ids[i] = "C" + i;
            pool.client(new Client(ids[i], balances[i], places[i], null, null));
        }
        addDebts(ids, tour(places));
        return pool.build();
    }

    private Location.Point[] anywhere(int count) {
        Location.Point[] places = new Location.Point[count];
        for (int i = 0; i < count; i++) {
            places[i] = point(SIDE_KM * random.nextDouble(), SIDE_KM * random.nextDouble());
        }
        return places;
    }

    private Location.Point[] roundTowns() {
        Location.Point[] towns = anywhere(Math.max(3, size / CLIENTS_PER_TOWN));
        double[] sizeUpTo = new double[towns.length];
        double total = 0;
        for (int rank = 0; rank < towns.length; rank++) {
            total += 1.0 / (rank + 3);
            sizeUpTo[rank] = total;
        }
        Location.Point[] places = new Location.Point[size];
        for (int i = 0; i < size; i++) {
            int found = Arrays.binarySearch(sizeUpTo, total * random.nextDouble());
            Location.Point town = towns[found < 0 ? -found - 1 : found];
            places[i] = chance(0.1) ? town : point(normal(town.x(), TOWN_RADIUS_KM), normal(town.y(), TOWN_RADIUS_KM));
        }
        return places;
    }

    /** Four decimals keep the files short. */
    private static Location.Point point(double x, double y) {
        return new Location.Point((double) Math.round(x * 1e4) / 1e4, (double) Math.round(y * 1e4) / 1e4);
    }

    private long[] balances(Location.Point[] places) {
        long[] balances = new long[size];
        for (int i = 0; i < size; i++) {
            balances[i] = switch (shape) {
                case UNIFORM, CLUSTERED -> Math.round(normal(0, 60));
                case DRIFT -> Math.round(normal(80 * (0.5 - places[i].y() / SIDE_KM), 40));
                case HUBS -> i < depots ? between(1500, 3500) : between(-60, 10);
            };
        }
        long need = -Arrays.stream(balances).filter(balance -> balance < 0).sum();
        long shift = Math.round(SPARE_SHARE * (double) need)
                - Arrays.stream(balances).sum();
        for (int i = 0; i < size; i++) {
            balances[i] += Math.floorDiv(shift, size) + (i < Math.floorMod(shift, size) ? 1 : 0);
        }
        return balances;
    }

    /** The clients strip by strip, each from south to north, so that those close in this order are neighbours. */
    private int[] tour(Location.Point[] places) {
        double stripKm = SIDE_KM / Math.max(1, Math.rint(Math.sqrt(size) / 5));
        long[] stops = new long[size];
        for (int i = 0; i < size; i++) {
            double along = Math.floor(places[i].x() / stripKm) * 2 * SIDE_KM + places[i].y();
            stops[i] = Math.round(100 * along) << 32 | i;
        }
        Arrays.sort(stops);
        return Arrays.stream(stops).mapToInt(stop -> (int) stop).toArray();
    }

    private void addDebts(String[] ids, int[] tour) {
        int[] partners = new int[DEBTS_PER_CLIENT * size];
        Arrays.fill(partners, -1);
        for (int stop = 0; stop < size; stop++) {
            int client = tour[stop];
            for (int k = 0; k < DEBTS_PER_CLIENT; k++) {
                int partner = partner(tour, stop);
                if (partner != client && !chose(partners, client, partner) && !chose(partners, partner, client)) {
                    partners[DEBTS_PER_CLIENT * client + k] = partner;
                    pool.debt(chance(0.5) ? debt(ids[client], ids[partner]) : debt(ids[partner], ids[client]));
                }
            }
        }
    }

    private int partner(int[] tour, int stop) {
        if (shape == Shape.HUBS && chance(0.7)) {
            return random.nextInt(depots);
        }
        if (chance(0.2)) {
            return random.nextInt(size);
        }
        return tour[Math.max(0, Math.min(size - 1, stop + between(-NEIGHBOURS, NEIGHBOURS)))];
    }

    private static boolean chose(int[] partners, int client, int partner) {
        for (int k = 0; k < DEBTS_PER_CLIENT; k++) {
            if (partners[DEBTS_PER_CLIENT * client + k] == partner) {
                return true;
            }
        }
        return false;
    }

    private Debt debt(String debtor, String creditor) {
        long pallets = 1 + (long) (-MEAN_DEBT * StrictMath.log(1 - random.nextDouble()));
        return Debt.of(debtor, creditor, pallets).aged(between(1, OLDEST_AGE));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    private double normal(double mean, double deviation) {
        return mean + deviation * random.nextGaussian();
    }
}
