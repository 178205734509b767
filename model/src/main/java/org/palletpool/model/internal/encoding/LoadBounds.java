package org.palletpool.model.internal.encoding;

import java.util.BitSet;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Client;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Problem;

/**
 * Loads that some optimal plan stays within, whatever the distances are.
 *
 * <p>Take the optimal plan that moves the fewest pallets. Call a lane <em>light</em> if it carries no more than the
 * minimum lot, or than the load at which it costs least by itself. Any other lane can lose a pallet at no cost, so every
 * cycle of the plan has a light lane, and so has every path that does not end in a need. The light lanes and the needs
 * therefore bound all loads. Alternatively, take the clients that a lane's receiver reaches over heavy lanes: only light
 * lanes leave them, and they keep no more than the others have to give.
 */
public final class LoadBounds {
    private final Problem problem;
    private final double need;
    private final double supply;

    /** What light lanes carry to repay debts. */
    private final double repaid;

    /** What light lanes carry to fill their lots: all of them, and those that leave any one group of clients. */
    private final double inAllLots;

    private final double inLotsAcrossACut;

    /** For plans that use only these lanes. */
    public static LoadBounds on(Problem problem, Pairs lanes) {
        BitSet clients = new BitSet();
        for (int k = 0; k < lanes.size(); k++) {
            clients.set(lanes.first(k));
            clients.set(lanes.second(k));
        }
        Pairs debts = problem.lanes().listedLanes();
        double repaid = 0;
        for (int k = 0; k < debts.size(); k++) {
            if (lanes.find(debts.first(k), debts.second(k)) >= 0) {
                repaid += problem.lanes().listedLane(k).bestLoad(0);
            }
        }
        return new LoadBounds(problem, repaid, lanes.size(), clients.cardinality());
    }

    public static LoadBounds onAllLanes(Problem problem) {
        double repaid = 0;
        for (int k = 0; k < problem.lanes().listedLanes().size(); k++) {
            repaid += problem.lanes().listedLane(k).bestLoad(0);
        }
        return new LoadBounds(
                problem,
                repaid,
                new WholeModel(problem).openLanes(),
                problem.pool().size());
    }

    private LoadBounds(Problem problem, double repaid, long lanes, long clients) {
        this.problem = problem;
        this.repaid = repaid;
        need = (double)
                problem.pool().clients().stream().mapToLong(Client::need).sum();
        supply = need + (double) (problem.pool().totalBalance() + problem.mostUnmet());
        inAllLots = (double) problem.minLot() * (double) lanes;
        inLotsAcrossACut = (double) problem.minLot() * (double) Math.min(lanes, clients * clients / 4);
    }

    /** Whether it can pay to send pallets both ways between two clients, while only the difference is penalised. */
    public static boolean hasFreeRoundTrips(Problem problem) {
        return (problem.minLot() > 0 || problem.hasRows())
                && problem.objective().accounting() == Accounting.NET;
    }

    /** The most pallets for which one unit of a lot variable makes room. With more, a solver's 1e-6 would carry some. */
    public static double mostPerLot(Problem problem) {
        return 1000.0 * (double) problem.minLot();
    }

    /** The most pallets that have to leave any one client, without lots or added rules. */
    public double mostOutflow() {
        return need + repaid;
    }

    /** The most that a lane has to carry, in all types together. An added rule can force any load, so then it is just the lane's limit. */
    public double most(int from, int to, ArcCost lane) {
        if (problem.hasRows()) {
            return problem.pool().hasTypes() ? Double.POSITIVE_INFINITY : lane.limit();
        }
        if (problem.pool().hasTypes()) {
            // A pallet can take the lane once in each type.
            return problem.pool().types().layers() * (repaid + need + inAllLots + (double) problem.minLot());
        }
        double byPaths = need - (double) problem.pool().client(from).need() + inAllLots;
        double byCut = supply - (double) Math.max(0, problem.pool().client(to).balance()) + inLotsAcrossACut;
        double roundTrip = hasFreeRoundTrips(problem) ? (double) problem.minLot() : 0;
        return Math.min(lane.limit(), repaid + Math.min(byPaths, byCut) + roundTrip);
    }
}
