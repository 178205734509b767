package org.palletpool.model;

import java.util.Random;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;

/** Seeded problems of every shape that the model allows. */
public final class RandomProblems {
    /** Quadratic up to three pallets, and straight beyond. */
    public static final Penalty HUBER = new Penalty("huber") {
        @Override
        public double of(long pallets) {
            return pallets <= 3 ? (double) (pallets * pallets) : 6.0 * pallets - 9;
        }

        @Override
        public double step(long pallets) {
            return (double) Math.min(2 * pallets + 1, 6);
        }
    };

    /** How the distances come about. */
    public enum Shape {
        PLANE,
        /** Few distinct places, so ties everywhere. */
        GRID,
        /** The whole earth, with many clients on the date line and at the poles. */
        GLOBE,
        /** Asymmetric and far from metric. */
        TABLE,
        /** Most lanes are closed, so the problem may be infeasible. */
        SPARSE,
        /** Coordinates, with some lanes listed or closed. */
        MIXED
    }

    private final Random random;

    public RandomProblems(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public Random random() {
        return random;
    }

    /** Any shape, weights, accounting and shortage mode but the refusing one. */
    public Problem problem(Penalty penalty, int clients, int pallets) {
        Pool pool = pool(oneOf(Shape.values()), clients, pallets);
        return Problem.of(pool, objective(penalty))
                .withShortage(oneOf(new Shortage[] {Shortage.RATION, Shortage.DUMMY, Shortage.REVERSE}));
    }

    /** The problem with a credit limit, capacities on some lanes, or both. They often bind, or cannot be met. */
    public Problem withLimits(Problem problem, int pallets) {
        int kind = random.nextInt(3);
        Problem limited = kind == 0 ? problem : problem.withPool(withCapacities(problem.pool(), pallets));
        Integer[] limits = {0, 1, pallets / 5, pallets / 2, pallets, 1_000_000_000};
        return kind == 1 ? limited : limited.withCreditLimit(oneOf(limits));
    }

    private Pool withCapacities(Pool pool, int pallets) {
        Pool.Builder copy = Pool.builder();
        pool.clients().forEach(copy::client);
        pool.debts().forEach(copy::debt);
        double share = oneOf(new Double[] {0.1, 0.6, 1.0});
        for (int from = 0; from < pool.size(); from++) {
            for (int to = 0; to < pool.size(); to++) {
                double distance = pool.distance(from, to);
                if (random.nextDouble() < share) {
                    copy.distance("C" + from, "C" + to, distance, random.nextInt(pallets));
                } else if (pool.client(0).location() == null) {
                    copy.distance("C" + from, "C" + to, distance);
                }
            }
        }
        return copy.build();
    }

    public Objective objective(Penalty penalty) {
        Double[] mus = penalty.equals(Penalty.LINEAR)
                ? new Double[] {0.0, 0.7, 10.0, 50.0, 3000.0}
                : new Double[] {0.0, 0.05, 1.0, 2.3, 40.0};
        Objective objective = Objective.of(penalty, oneOf(mus)).withAccounting(oneOf(Accounting.values()));
        if (random.nextInt(3) == 0) {
            objective = objective.withAgeWeights(random.nextInt(3));
        }
        if (random.nextInt(3) == 0) {
            objective = objective.withClassWeight("A", 3.5).withClassWeight("B", random.nextInt(2) * 0.25);
        }
        return objective;
    }

    public Pool pool(Shape shape, int clients, int pallets) {
        Pool.Builder pool = Pool.builder();
        for (int i = 0; i < clients; i++) {
            long balance = random.nextInt(5) == 0 ? 0 : random.nextInt(2 * pallets + 1) - pallets;
            pool.client(placed(Client.of("C" + i, balance).inClass(oneOf(new String[] {"A", "B", "C"})), shape));
        }
        for (int k = random.nextInt(3 * clients); k > 0; k--) {
            int debtor = random.nextInt(clients);
            int creditor = random.nextInt(clients);
            if (debtor != creditor) {
                pool.debt(Debt.of("C" + debtor, "C" + creditor, 1 + random.nextInt(pallets))
                        .aged(1 + random.nextInt(6))
                        .weighted(oneOf(new Double[] {1.0, 1.0, 1.0, 0.0, 0.5, 4.0})));
            }
        }
        listDistances(pool, shape, clients);
        return pool.build();
    }

    private Client placed(Client client, Shape shape) {
        return switch (shape) {
            case PLANE, MIXED -> client.atPoint(random.nextDouble() * 200, random.nextDouble() * 200);
            case GRID -> client.atPoint(random.nextInt(3) * 0.1, random.nextInt(3) * 0.1);
            case GLOBE ->
                client.atLatLon(
                        oneOf(new Double[] {90.0, -89.9, random.nextDouble(-90, 90), random.nextDouble(50, 52)}),
                        oneOf(new Double[] {180.0, -179.9, random.nextDouble(-180, 180), random.nextDouble(6, 9)}));
            case TABLE, SPARSE -> client;
        };
    }

    private void listDistances(Pool.Builder pool, Shape shape, int clients) {
        double share =
                switch (shape) {
                    case TABLE -> 1;
                    case SPARSE, MIXED -> Math.min(0.6, 4.0 / clients);
                    case PLANE, GRID, GLOBE -> 0;
                };
        for (int from = 0; from < clients && share > 0; from++) {
            for (int to = 0; to < clients; to++) {
                if (random.nextDouble() < share) {
                    boolean closed = shape != Shape.TABLE && random.nextInt(5) == 0;
                    pool.distance("C" + from, "C" + to, closed ? Pool.CLOSED : random.nextInt(1500) / 10.0);
                }
            }
        }
    }

    public <T> T oneOf(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
