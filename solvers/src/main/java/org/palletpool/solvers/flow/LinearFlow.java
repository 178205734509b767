package org.palletpool.solvers.flow;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.SpatialIndex;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.internal.Checkpoint;
import org.palletpool.solvers.internal.LaneGeneration;
import org.palletpool.solvers.internal.RestrictedProblem;

/**
 * The linear penalty as a network. A lane is up to two arcs: a cheap one for the pallets that are owed, and one
 * for the rest, which is unbounded unless the lane has a limit.
 */
final class LinearFlow implements RestrictedProblem {
    /** Per client, to size the arrays. */
    private static final int EXPECTED_LANES = 7;

    private final Problem problem;
    private final Lanes lanes;
    private final int lanesPerRound;
    private final boolean directOnly;
    private final Nodes nodes;
    private final DebtArcs debts;
    private final NetworkSimplex simplex;

    /** The lanes that have their second arc, and a limit. */
    private final LaneSet limited = new LaneSet();

    private boolean hasHauls;

    private LinearFlow(Problem problem, int lanesPerRound, boolean directOnly) {
        this.directOnly = directOnly;
        this.lanesPerRound = lanesPerRound;
        this.problem = problem;
        this.lanes = problem.lanes();
        nodes = new Nodes(problem);
        debts = new DebtArcs(lanes, nodes);
        simplex = new NetworkSimplex(nodes.supplies(), debts.size + EXPECTED_LANES * lanes.clients());
    }

    /** Starts from a {@link Sketch}, if there are coordinates and the pool can be served at all. */
    static LinearFlow of(Problem problem, int lanesPerRound, Run run) {
        LinearFlow flow = new LinearFlow(problem, lanesPerRound, false);
        SpatialIndex index = flow.lanes.index();
        flow.startFrom(
                index == null || LaneGeneration.lacksPallets(problem)
                        ? Start.cold(flow.nodes, flow.debts)
                        : Sketch.of(flow.lanes, index.places(), flow.nodes, flow.debts, run));
        return flow;
    }

    static LinearFlow startingFrom(Plan earlier, Problem problem, int lanesPerRound) {
        LinearFlow flow = new LinearFlow(problem, lanesPerRound, false);
        flow.startFrom(Start.from(earlier, problem.pool(), flow.nodes, flow.debts));
        return flow;
    }

    /** The network without relays: it has only the lanes from a client with a surplus to one with a need. */
    static LinearFlow fromSurplusToNeed(Problem problem, int lanesPerRound) {
        LinearFlow flow = new LinearFlow(problem, lanesPerRound, true);
        flow.startFrom(Start.cold(flow.nodes, flow.debts));
        return flow;
    }

    private void startFrom(Start start) {
        for (int debt = 0; debt < debts.size; debt++) {
            if (debts.owed[debt] > 0) {
                addArc(
                        debts.tail[debt],
                        debts.head[debt],
                        debts.costOfRepaying(debt),
                        debts.owed[debt],
                        start.repaid[debt]);
            }
        }
        for (int haul = 0; haul < start.hauls.size(); haul++) {
            addLane(start.hauls.from(haul), start.hauls.to(haul), start.hauls.pallets(haul));
        }
        for (int node = 0; node < nodes.shortage; node++) {
            settle(node, start.left[node]);
        }
        hasHauls = start.hauls.size() > 0;
    }

    private void settle(int node, long left) {
        long mostUnmet = problem.mostUnmet(nodes.client(node));
        if (mostUnmet > 0) {
            simplex.addArc(nodes.shortage, node, 0, mostUnmet, -left);
        }
        if (left > 0) {
            simplex.anchor(node);
        }
    }

    @Override
    public boolean needsStartingLanes() {
        return !hasHauls;
    }

    private boolean sends(int client) {
        return problem.pool().client(client).balance() > 0;
    }

    private boolean receives(int client) {
        return problem.pool().client(client).balance() < 0;
    }

    private void addArc(int tail, int head, double cost, long capacity, long flow) {
        if (!directOnly || (sends(nodes.client(tail)) && receives(nodes.client(head)))) {
            simplex.addArc(tail, head, cost, capacity, flow);
        }
    }

    /** Adds the arc for the pallets beyond what is owed. */
    private void addLane(int tail, int head, long flow) {
        Lane lane = lanes.lane(nodes.client(tail), nodes.client(head));
        long room = lane.limit() == Double.POSITIVE_INFINITY
                ? Arcs.UNBOUNDED
                : (long) lane.limit() - Math.max(0, lane.target());
        if (lane.isOpen() && room > 0 && (room == Arcs.UNBOUNDED || limited.add(tail, head))) {
            addArc(tail, head, lane.distance() + lane.weight(), room, flow);
        }
    }

    @Override
    public void add(LaneList more) {
        for (int k = 0; k < more.size(); k++) {
            addLane(nodes.of(more.from(k)), nodes.of(more.to(k)), 0);
        }
    }

    @Override
    public boolean widen() {
        int before = simplex.arcs();
        double resolution = resolution();
        double[] prices = simplex.prices();
        for (int debt = 0; debt < debts.size; debt++) {
            if (prices[debts.head[debt]] - prices[debts.tail[debt]] - debts.costBeyondDebt(debt) > resolution) {
                addLane(debts.tail[debt], debts.head[debt], 0);
            }
        }
        return simplex.arcs() > before;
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
        Tariff tariff = directOnly ? Tariff.between(prices, this::sends, this::receives) : new Tariff(prices);
        return tariff.along(simplex.treeArcs(nodes.shortage, nodes::client));
    }

    @Override
    public boolean isNetwork() {
        return !directOnly;
    }

    /** A lane without a limit stops paying once it is here. */
    @Override
    public boolean has(int from, int to) {
        return limited.contains(nodes.of(from), nodes.of(to));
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

    /** The simplex only ever improves. But it may go back to buying pallets, which closed lanes can make final. */
    @Override
    public Optional<Checkpoint> checkpoint() {
        if (buysPallets()
                || (lanes.index() != null
                        && !lanes.hasLimits()
                        && lanes.roads().table().isEmpty())) {
            return Optional.empty();
        }
        Plan plan = plan();
        return Optional.of(new Checkpoint((double) -simplex.pivots(), () -> plan));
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
