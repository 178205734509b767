package org.palletpool.solvers.flow;

import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.internal.LaneList;
import org.palletpool.solvers.internal.RestrictedProblem;

/**
 * The linear penalty as a network. A lane is up to two arcs: a cheap one for the pallets that are owed, and an
 * unbounded one for the rest. One extra node holds the pool's shortage, and hands it to the clients for free.
 */
final class LinearFlow implements RestrictedProblem {
    private final Problem problem;
    private final Lanes lanes;
    private final int lanesPerRound;

    /** Nodes are numbered along the tour, so that neighbours share cache lines. */
    private final int[] clientAt;

    private final int[] nodeOf;
    private final int shortageNode;
    private final double[] costBeyondDebt;
    private final NetworkSimplex simplex;

    LinearFlow(Problem problem, int lanesPerRound) {
        this.lanesPerRound = lanesPerRound;
        this.problem = problem;
        this.lanes = problem.lanes();
        clientAt = lanes.tour();
        nodeOf = new int[clientAt.length];
        shortageNode = clientAt.length;
        long[] supply = new long[shortageNode + 1];
        for (int node = 0; node < shortageNode; node++) {
            nodeOf[clientAt[node]] = node;
            supply[node] = problem.pool().client(clientAt[node]).balance();
        }
        supply[shortageNode] = problem.totalUnmet();
        costBeyondDebt = new double[lanes.debtLanes().size()];
        simplex = new NetworkSimplex(supply);
        for (int client : clientAt) {
            addDebtsOf(client);
            if (problem.mostUnmet(client) > 0) {
                simplex.addArc(shortageNode, nodeOf[client], 0, problem.mostUnmet(client));
            }
        }
    }

    private void addDebtsOf(int debtor) {
        Pairs debts = lanes.debtLanes();
        for (int k = debts.start(debtor); k < debts.start(debtor + 1); k++) {
            Lane lane = lanes.debtLane(k);
            costBeyondDebt[k] = costBeyondDebt(lane);
            if (lane.target() > 0 && lane.isOpen()) {
                simplex.addArc(nodeOf[debtor], nodeOf[debts.second(k)], lane.marginalCost(0), lane.target());
            }
        }
    }

    @Override
    public void add(LaneList more) {
        for (int k = 0; k < more.size(); k++) {
            int from = more.from(k);
            int to = more.to(k);
            simplex.addArc(nodeOf[from], nodeOf[to], costBeyondDebt(lanes.lane(from, to)), Arcs.UNBOUNDED);
        }
    }

    @Override
    public boolean widen() {
        int before = simplex.arcs();
        double resolution = resolution();
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            int tail = nodeOf[debts.first(k)];
            int head = nodeOf[debts.second(k)];
            if (simplex.price(head) - simplex.price(tail) - costBeyondDebt[k] > resolution) {
                simplex.addArc(tail, head, costBeyondDebt[k], Arcs.UNBOUNDED);
            }
        }
        return simplex.arcs() > before;
    }

    private static double costBeyondDebt(Lane lane) {
        return lane.marginalCost(Math.max(0, lane.target()));
    }

    @Override
    public void setCeiling(double price) {
        simplex.setCeiling(price);
    }

    @Override
    public void optimise(BooleanSupplier stop) {
        simplex.optimise(stop);
    }

    @Override
    public Tariff tariff() {
        return new Tariff(prices());
    }

    /** A plain lane is one unbounded arc, so it stops paying once it is here. */
    @Override
    public boolean has(int from, int to) {
        return false;
    }

    @Override
    public int lanesPerRound() {
        return lanesPerRound;
    }

    private double[] prices() {
        double[] prices = new double[nodeOf.length];
        for (int client = 0; client < prices.length; client++) {
            prices[client] = simplex.price(nodeOf[client]);
        }
        return prices;
    }

    @Override
    public double resolution() {
        return simplex.resolution();
    }

    @Override
    public boolean buysPallets() {
        return simplex.buys();
    }

    @Override
    public Plan plan() {
        Plan.Builder plan = Plan.builder(problem.pool());
        simplex.forEachFlow((tail, head, flow) -> {
            if (tail == shortageNode) {
                plan.leaveUnmet(clientAt[head], (double) flow);
            } else {
                plan.ship(clientAt[tail], clientAt[head], (double) flow);
            }
        });
        return plan.build().withPrices(prices());
    }

    @Override
    public int size() {
        return simplex.arcs();
    }

    @Override
    public long iterations() {
        return simplex.pivots();
    }
}
