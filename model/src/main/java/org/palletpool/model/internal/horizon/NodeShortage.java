package org.palletpool.model.internal.horizon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.palletpool.model.internal.graph.ExcessFlow;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Shortage;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.ScheduleProblem;

/** The need that is open after a node's period in every schedule: the least if every lane were open. */
final class NodeShortage {
    private final ScheduleProblem problem;
    private final PalletTypes types;

    /** From the node back to the first period. */
    private final int[] path;

    NodeShortage(ScheduleProblem problem, int node) {
        this.problem = problem;
        types = problem.tree().pool().types();
        path = IntStream.iterate(
                        node,
                        step -> step != ScenarioTree.NONE,
                        step -> problem.tree().nodes().get(step).parent())
                .toArray();
    }

    /** By type, the sum of all balances so far. */
    long[] totals() {
        long[] totals = new long[types.layers()];
        for (int node : path) {
            long[] fresh = problem.ofNode(node).pool().types().totals();
            Arrays.setAll(totals, type -> totals[type] + fresh[type]);
        }
        return totals;
    }

    long total() {
        if (problem.settings().shortage() == Shortage.REFUSE) {
            return 0;
        }
        long withOnePeriodsRoom = ExcessFlow.deficitLeft(totals(), types.capacities());
        return withOnePeriodsRoom == 0 || types.conversions().isEmpty() ? withOnePeriodsRoom : throughTime();
    }

    /** Each period has its own capacity, for the pallets that have come by then. Any need can wait until the last. */
    private long throughTime() {
        int layers = types.layers();
        long[] balances = new long[layers * path.length];
        double[][] room = new double[balances.length][balances.length];
        double[][] capacities = types.capacities();
        for (int back = 0; back < path.length; back++) {
            Pool fresh = problem.ofNode(path[back]).pool();
            for (int account = 0; account < fresh.size(); account++) {
                long balance = fresh.client(account).balance();
                balances[(balance > 0 ? back * layers : 0) + types.typeOf(account)] += balance;
            }
            for (int type = 0; type < layers; type++) {
                System.arraycopy(capacities[type], 0, room[back * layers + type], back * layers, layers);
                if (back > 0) {
                    room[back * layers + type][(back - 1) * layers + type] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return ExcessFlow.deficitLeft(balances, room);
    }
}
