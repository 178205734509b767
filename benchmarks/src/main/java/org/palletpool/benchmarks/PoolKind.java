package org.palletpool.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.palletpool.instances.Family;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Location;
import org.palletpool.model.pool.Pool;

/** The generator's families, and two pools that measure distance in other ways. */
enum PoolKind {
    UNIFORM(Family.UNIFORM),
    CLUSTERED(Family.CLUSTERED),
    HUBS(Family.HUBS),
    DRIFT(Family.DRIFT),
    /** Clustered, in latitude and longitude. */
    GLOBE(Family.CLUSTERED),
    /** Clustered, with a full, asymmetric distance table and no coordinates. */
    ROADS(Family.CLUSTERED);

    static final List<PoolKind> FAMILIES = List.of(UNIFORM, CLUSTERED, HUBS, DRIFT);

    private static final int LARGEST_TABLE = 5_000;
    private static final Location.LatLon SOUTH_WEST = new Location.LatLon(47.5, 5);
    private static final double KM_PER_DEGREE_NORTH = 111;
    private static final double KM_PER_DEGREE_EAST = 70;
    private static final double LONGEST_ACCESS_KM = 3;
    private static final double LEAST_DETOUR = 1.2;
    private static final double MOST_DETOUR = 1.4;

    private final Family family;

    PoolKind(Family family) {
        this.family = family;
    }

    /** The wanted sizes, as far as this kind goes. */
    List<Integer> sizes(List<Integer> wanted) {
        return wanted.stream()
                .map(clients -> this == ROADS ? Math.min(clients, LARGEST_TABLE) : clients)
                .distinct()
                .toList();
    }

    Pool generate(int clients, long seed) {
        Pool plane = family.generate(clients, seed);
        return switch (this) {
            case UNIFORM, CLUSTERED, HUBS, DRIFT -> plane;
            case GLOBE -> copy(plane, PoolKind::onGlobe).build();
            case ROADS -> onRoads(plane, new Random(seed));
        };
    }

    /** A builder with the pool's debts and its clients, changed. */
    static Pool.Builder copy(Pool pool, UnaryOperator<Client> change) {
        Pool.Builder builder = Pool.builder();
        pool.clients().stream().map(change).forEach(builder::client);
        pool.debts().forEach(builder::debt);
        return builder;
    }

    private static Client onGlobe(Client client) {
        Location.Point point = (Location.Point) Objects.requireNonNull(client.location());
        return client.atLatLon(
                SOUTH_WEST.lat() + point.y() / KM_PER_DEGREE_NORTH, SOUTH_WEST.lon() + point.x() / KM_PER_DEGREE_EAST);
    }

    /** Each client lies some way off the main road, and each direction makes a detour of its own. */
    private static Pool onRoads(Pool plane, Random random) {
        Pool.Builder roads = copy(plane, client -> Client.of(client.id(), client.balance()));
        double[] access = random.doubles(plane.size(), 0, LONGEST_ACCESS_KM).toArray();
        for (int from = 0; from < plane.size(); from++) {
            for (int to = 0; to < plane.size(); to++) {
                if (to != from) {
                    double km = access[from]
                            + plane.distance(from, to) * random.nextDouble(LEAST_DETOUR, MOST_DETOUR)
                            + access[to];
                    roads.distance(plane.client(from).id(), plane.client(to).id(), Math.rint(1000 * km) / 1000);
                }
            }
        }
        return roads.build();
    }

    String label() {
        return "`" + this + "`";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
