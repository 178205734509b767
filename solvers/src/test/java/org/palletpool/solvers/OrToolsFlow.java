package org.palletpool.solvers;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase.Status;
import org.palletpool.model.PlainModel;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Problem;

/** The optimum under the linear penalty by another solver: OR-Tools' min-cost flow on all lanes. */
public final class OrToolsFlow {
    private static final double SCALE = 1e7;
    private static final long PLENTY = 1_000_000;

    private OrToolsFlow() {}

    /** Infinite if the problem is infeasible. */
    public static double optimum(Problem problem) {
        Loader.loadNativeLibraries();
        Pool pool = problem.pool();
        PlainModel plain = new PlainModel(problem);
        int size = pool.size();
        int shortage = size;
        int spare = size + 1;
        MinCostFlow flow = new MinCostFlow();
        flow.setNodeSupply(shortage, problem.totalUnmet());
        flow.setNodeSupply(spare, -pool.totalBalance() - problem.totalUnmet());
        for (int i = 0; i < size; i++) {
            flow.setNodeSupply(i, pool.client(i).balance());
            flow.addArcWithCapacityAndUnitCost(shortage, i, problem.mostUnmet(i), 0);
            flow.addArcWithCapacityAndUnitCost(i, spare, PLENTY, 0);
            for (int j = 0; j < size; j++) {
                double distance = pool.distance(i, j);
                if (distance < Pool.CLOSED) {
                    long limit = (long) Math.min((double) PLENTY, plain.limit(i, j));
                    long owed = Math.min(limit, (long) Math.max(0, plain.owed[i][j]));
                    flow.addArcWithCapacityAndUnitCost(i, j, owed, Math.round(SCALE * (distance - plain.weight[i][j])));
                    flow.addArcWithCapacityAndUnitCost(
                            i, j, limit - owed, Math.round(SCALE * (distance + plain.weight[i][j])));
                }
            }
        }
        Status status = flow.solve();
        if (status == Status.INFEASIBLE) {
            return Double.POSITIVE_INFINITY;
        }
        if (status != Status.OPTIMAL) {
            throw new AssertionError("OR-Tools ended with " + status);
        }
        double[][] loads = new double[size][size];
        for (int arc = 0; arc < flow.getNumArcs(); arc++) {
            if (flow.getTail(arc) < size && flow.getHead(arc) < size) {
                loads[flow.getTail(arc)][flow.getHead(arc)] += (double) flow.getFlow(arc);
            }
        }
        return plain.objective(loads);
    }
}
