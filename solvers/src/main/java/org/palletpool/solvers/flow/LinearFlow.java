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
 * unbounded one for the rest.
 */
final class LinearFlow implements RestrictedProblem {
    private final Problem problem;
    private final Lanes lanes;
    private final int lanesPerRound;
    private final boolean directOnly;
    private final Nodes nodes;
    private final double[] costBeyondDebt;
    private final NetworkSimplex simplex;

    LinearFlow(Problem problem, int lanesPerRound) {
        this(problem, lanesPerRound, false);
    }

    private LinearFlow(Problem problem, int lanesPerRound, boolean directOnly) {
        this.directOnly = directOnly;
        this.lanesPerRound = lanesPerRound;
        this.problem = problem;
        this.lanes = problem.lanes();
        nodes = new Nodes(problem);
        costBeyondDebt = new double[lanes.debtLanes().size()];
        simplex = new NetworkSimplex(nodes.supplies());
        for (int client : lanes.tour()) {
            addDebtsOf(client);
            if (problem.mostUnmet(client) > 0) {
                simplex.addArc(nodes.shortage, nodes.of(client), 0, problem.mostUnmet(client));
            }
        }
    }

    /** The network without relays: it has only the lanes from a client with a surplus to one with a need. */
    static LinearFlow fromSurplusToNeed(Problem problem, int lanesPerRound) {
        return new LinearFlow(problem, lanesPerRound, true);
    }

    private boolean sends(int client) {
        return !directOnly || problem.pool().client(client).balance() > 0;
    }

    private boolean receives(int client) {
        return !directOnly || problem.pool().client(client).balance() < 0;
    }

    private void addDebtsOf(int debtor) {
        Pairs debts = lanes.debtLanes();
        for (int k = debts.start(debtor); k < debts.start(debtor + 1); k++) {
            Lane lane = lanes.debtLane(k);
            boolean usable = lane.isOpen() && sends(debtor) && receives(debts.second(k));
            costBeyondDebt[k] = usable ? costBeyondDebt(lane) : Double.POSITIVE_INFINITY;
            if (usable && lane.target() > 0) {
                simplex.addArc(nodes.of(debtor), nodes.of(debts.second(k)), lane.marginalCost(0), lane.target());
            }
        }
    }

    @Override
    public void add(LaneList more) {
        for (int k = 0; k < more.size(); k++) {
            int from = more.from(k);
            int to = more.to(k);
            if (sends(from) && receives(to)) {
                simplex.addArc(nodes.of(from), nodes.of(to), costBeyondDebt(lanes.lane(from, to)), Arcs.UNBOUNDED);
            }
        }
    }

    @Override
    public boolean widen() {
        int before = simplex.arcs();
        double resolution = resolution();
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            int tail = nodes.of(debts.first(k));
            int head = nodes.of(debts.second(k));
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
        double[] prices = nodes.prices(simplex::price);
        return directOnly ? Tariff.between(prices, this::sends, this::receives) : new Tariff(prices);
    }

    @Override
    public boolean isNetwork() {
        return !directOnly;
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
        simplex.forEachFlow((tail, head, flow) -> nodes.record(tail, head, (double) flow, plan));
        return plan.build().withPrices(tariff().prices());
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
