package org.palletpool.model.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.internal.graph.BellmanFord;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.Network;
import org.palletpool.model.internal.network.ResidualArcs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * Prices for a feasible plan that has none, from shortest paths in its residual network. If that has a negative cycle,
 * the cycle refutes the plan instead.
 */
final class DerivedPrices {
    /**
     * How much noise to forgive, tried in this order: in the prices, relatively; and in fractional loads, in pallets.
     * Whatever is forgiven still counts in the gap.
     */
    private static final double[][] LEEWAYS = {{1e-12, 1e-6}, {1e-9, 1e-4}, {2e-8, 1e-3}, {2e-8, 1e-2}};

    private final PoolNetwork pool;
    private final Plan plan;
    private final BellmanFord paths;
    private final BitSet shipsLess = new BitSet();
    private List<Integer> cycle = List.of();

    private DerivedPrices(PoolNetwork pool, Plan plan, Flow flow, double[] leeway) {
        this.pool = pool;
        this.plan = plan;
        ResidualArcs residual = new ResidualArcs(flow, leeway[1]);
        BellmanFord search = new BellmanFord(residual.root() + 1, pool.network()::keepsSurplus, leeway[0]);
        paths = search;
        ResidualArcs.Visitor add = (from, to, cost, lessens) -> shipsLess.set(search.addArc(from, to, cost), lessens);
        residual.forEach(add);
        double[] prices;
        do {
            cycle = paths.settle();
            prices = paths.prices(residual.root());
        } while (cycle.isEmpty() && residual.forBestOpenings(prices, prices, paths::pays, add));
    }

    /** The plan, with its prices if it was not refuted. */
    record Outcome(Plan plan, Optional<String> refutation) {}

    /** Added rules count as far as they are bounds. If there are others, a cycle refutes nothing. */
    static Outcome of(Problem problem, Plan plan) {
        if (!problem.hasRows()) {
            return ofNetwork(problem, plan);
        }
        RuleBounds bounds = RuleBounds.of(problem);
        return bounds.network()
                .map(network -> ofNetwork(network, plan.forPool(network.pool())))
                .map(found -> new Outcome(
                        bounds.restored(found.plan()), found.refutation().filter(cycle -> bounds.isComplete())))
                .orElse(new Outcome(plan, Optional.empty()));
    }

    private static Outcome ofNetwork(Problem problem, Plan plan) {
        PoolNetwork pool = PoolNetwork.of(problem);
        Flow flow = pool.flow(plan);
        DerivedPrices derived = new DerivedPrices(pool, plan, flow, LEEWAYS[0]);
        for (int k = 1; k < LEEWAYS.length && !derived.cycle.isEmpty(); k++) {
            derived = new DerivedPrices(pool, plan, flow, LEEWAYS[k]);
        }
        return new Outcome(derived.plan(), derived.refutation());
    }

    private Plan plan() {
        return cycle.isEmpty() ? pool.priced(plan, paths.prices(pool.network().nodes())) : plan;
    }

    private Optional<String> refutation() {
        if (cycle.isEmpty()) {
            return Optional.empty();
        }
        List<String> steps = new ArrayList<>();
        double saving = 0;
        for (int arc : cycle) {
            saving -= paths.cost(arc);
            int from = client(paths.tail(arc));
            int to = client(paths.head(arc));
            if (from != Network.NONE && to != Network.NONE && from != to) {
                steps.add(shipsLess.get(arc) ? "fewer " + between(to, from) : "more " + between(from, to));
            }
        }
        return Optional.of("shipping " + Phrases.some(steps) + " saves " + Numbers.rounded(saving) + " per pallet");
    }

    private int client(int node) {
        return node < pool.network().nodes() ? pool.clients().clientAt(node) : Network.NONE;
    }

    private String between(int from, int to) {
        return "from '" + plan.pool().client(from).id() + "' to '"
                + plan.pool().client(to).id() + "'";
    }
}
