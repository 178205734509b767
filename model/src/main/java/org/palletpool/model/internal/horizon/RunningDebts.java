package org.palletpool.model.internal.horizon;

import java.util.stream.Stream;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;

/** The debts of a schedule after each node, for the pairs that have one at the start, or a load at any time. */
public final class RunningDebts {
    private final Pairs pairs;
    private final int nodes;

    /** By pair and node. */
    private final double[] debts;

    public RunningDebts(Schedule schedule) {
        ScenarioTree tree = schedule.problem().tree();
        Pool pool = tree.pool();
        PairList all = new PairList();
        Stream.concat(
                        Stream.of(pool.ledger().pairs()),
                        schedule.plans().stream().map(Plan::lanes))
                .forEach(lanes -> {
                    for (int k = 0; k < lanes.size(); k++) {
                        all.add(Math.min(lanes.first(k), lanes.second(k)), Math.max(lanes.first(k), lanes.second(k)));
                    }
                });
        pairs = all.distinct(pool.size());
        nodes = tree.nodes().size();
        debts = new double[pairs.size() * nodes];
        for (int node = 0; node < nodes; node++) {
            int parent = tree.nodes().get(node).parent();
            Plan plan = schedule.plans().get(node);
            for (int pair = 0; pair < pairs.size(); pair++) {
                int i = pairs.first(pair);
                int j = pairs.second(pair);
                debts[pair * nodes + node] =
                        (parent == ScenarioTree.NONE ? (double) pool.owed(i, j) : debt(pair, parent))
                                - plan.shipped(i, j)
                                + plan.shipped(j, i);
            }
        }
    }

    /** Each with its lower client first. */
    public Pairs pairs() {
        return pairs;
    }

    /** What the pair's first client owes the second after a node. */
    public double debt(int pair, int node) {
        return debts[pair * nodes + node];
    }
}
