package org.palletpool.model.internal.encoding;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Roads;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** A problem on all its open lanes, and how large that is before anything is built. */
public final class WholeModel {
    /** A program and what it takes to build it, with room to spare. */
    private static final long BYTES_PER_COLUMN = 320;

    private static final long MOST_COLUMNS = 200_000_000;

    private final Problem problem;
    private final Roads roads;
    private final int clients;
    private final Penalty penalty;

    public WholeModel(Problem problem) {
        this.problem = problem;
        this.roads = problem.pool().roads();
        this.clients = problem.pool().size();
        this.penalty = problem.objective().penalty();
    }

    /** The most columns that a program may have in this heap. */
    public static long mostColumns() {
        return Math.min(MOST_COLUMNS, Runtime.getRuntime().maxMemory() / BYTES_PER_COLUMN);
    }

    public long openLanes() {
        int types = problem.pool().types().layers();
        return types * openLanes(clients / types);
    }

    private long openLanes(int clients) {
        long placed = roads.geometry() == null ? 0 : clients - roads.placeless().cardinality();
        long open = placed * (placed - 1);
        for (int from = 0; from < clients; from++) {
            int[] to = roads.table().destinations(from);
            double[] distances = roads.table().distances(from);
            for (int k = 0; k < to.length; k++) {
                boolean counted = placed > 0
                        && !roads.placeless().get(from)
                        && !roads.placeless().get(to[k]);
                open += (Double.isFinite(distances[k]) ? 1 : 0) - (counted ? 1 : 0);
            }
        }
        return open;
    }

    /** About the number of columns, and no fewer. */
    public long columns() {
        double pieces = isStandard() ? 1 : Math.min(2.0 * straightFrom(), (double) highestLoad()) + 2;
        long others = (long) problem.pool().debts().size()
                + 2L * problem.pool().contracts().size()
                + clients
                + problem.pool().types().arcs().steps().size()
                + problem.rules().program().columns();
        return (long) ((pieces + dispatchColumns()) * (double) openLanes() + (double) others);
    }

    /** About the number of rows, and no fewer. */
    public long rows() {
        long deviations = penalty.equals(Penalty.LINEAR)
                ? problem.pool().debts().size() + problem.pool().contracts().size()
                : 0;
        long dispatchRows = 2 * dispatchColumns() * (openLanes() + clients);
        return dispatchRows
                + (problem.hasTerms() ? 3L : 1L) * clients
                + 1
                + 2 * deviations
                + problem.rules().program().rows()
                + problem.rules().program().columns();
    }

    /** The columns that trucks and lots add to a lane at most. Each comes with up to two rows. */
    private long dispatchColumns() {
        return (problem.trucks().isPresent() ? 1L : 0)
                + (problem.minLot() > 0 ? 1 : 0)
                + (LoadBounds.hasFreeRoundTrips(problem) ? 1 : 0);
    }

    /** A phrase such as "the model has about 999,000 columns and 1,001 rows". */
    public static String size(long columns, long rows) {
        return String.format(Locale.ROOT, "the model has about %,d columns and %,d rows", columns, rows);
    }

    public boolean isStandard() {
        return penalty.equals(Penalty.LINEAR) || penalty.equals(Penalty.QUADRATIC);
    }

    public Scope scope(boolean integral) {
        if (columns() > mostColumns()) {
            throw new IllegalArgumentException(size(columns(), rows())
                    + " on all lanes, which is too large for this heap; raise it with -Xmx in JAVA_OPTS");
        }
        return scope(lanes(), integral);
    }

    /** The exact model on some of the lanes. */
    public Scope scope(Pairs lanes, boolean integral) {
        return new Scope(lanes, encoding(), integral, problem.domain() == Domain.INTEGER, OptionalDouble.empty());
    }

    public Pairs lanes() {
        int[] from = new int[Math.toIntExact(openLanes())];
        int[] to = new int[from.length];
        int size = 0;
        for (int i = 0; i < clients; i++) {
            for (int j : roads.partners(i).toArray()) {
                if (roads.isOpen(i, j)) {
                    from[size] = i;
                    to[size++] = j;
                }
            }
        }
        return new Pairs(clients, from, to);
    }

    private Encoding encoding() {
        if (isStandard()) {
            return penalty.equals(Penalty.LINEAR) ? Encoding.DEVIATIONS : Encoding.SQUARES;
        }
        long highestLoad = highestLoad();
        long straightFrom = straightFrom();
        return new Secants((from, to, lane) -> bends(lane, straightFrom, highestLoad));
    }

    /** Every load at which the lane's cost bends. */
    private static long[] bends(ArcCost lane, long straightFrom, long highestLoad) {
        LongStream loads = LongStream.rangeClosed(
                        Math.max(1, lane.target() - straightFrom), Math.min(highestLoad, lane.target() + straightFrom))
                .filter(load -> lane.marginalCost(load) != lane.marginalCost(load - 1));
        return LongStream.concat(loads, LongStream.of(Secants.ENDLESS)).toArray();
    }

    /** Some optimal plan has no lane above this, since each of its pallets meets a need or repays a debt. */
    private long highestLoad() {
        return problem.pool().clients().stream().mapToLong(Client::need).sum()
                + problem.pool().totalDebt()
                + 2
                        * problem.pool().contracts().stream()
                                .mapToLong(Contract::atLeast)
                                .sum();
    }

    /** The deviation from which the penalty runs straight, as far as any lane can get. */
    private long straightFrom() {
        PenaltyFunction phi = problem.lanes().phi();
        long farthest = highestLoad() + problem.pool().totalDebt();
        return (long) Math.min((double) farthest, Math.max(0, phi.whereSlopeIs(phi.step(farthest))));
    }
}
