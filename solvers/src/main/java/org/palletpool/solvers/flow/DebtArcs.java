package org.palletpool.solvers.flow;

import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.problem.Lane;

/** The open debt lanes under the linear penalty, between {@link Nodes} and in their order. */
final class DebtArcs {
    int size;
    final int[] tail;
    final int[] head;

    /** As far as the lane's limit lets it be repaid. Zero on the way back that net accounting adds. */
    final long[] owed;

    final double[] distance;
    final double[] weight;

    private final Nodes nodes;
    private final Pairs debts;

    /** By debt lane. NONE if that is closed. */
    private final int[] arcOf;

    DebtArcs(Lanes lanes, Nodes nodes) {
        this.nodes = nodes;
        debts = lanes.debtLanes();
        arcOf = new int[debts.size()];
        tail = new int[debts.size()];
        head = new int[debts.size()];
        owed = new long[debts.size()];
        distance = new double[debts.size()];
        weight = new double[debts.size()];
        for (int debtor : lanes.tour()) {
            addDebtsOf(debtor, lanes);
        }
    }

    private void addDebtsOf(int debtor, Lanes lanes) {
        for (int k = debts.start(debtor); k < debts.start(debtor + 1); k++) {
            Lane lane = lanes.debtLane(k);
            arcOf[k] = lane.isOpen() ? size : SpanningTree.NONE;
            if (lane.isOpen()) {
                tail[size] = nodes.of(debtor);
                head[size] = nodes.of(debts.second(k));
                owed[size] = Math.min(Math.max(0, lane.target()), (long) lane.limit());
                distance[size] = lane.distance();
                weight[size++] = lane.weight();
            }
        }
    }

    /** NONE if there is no such arc. */
    int find(int from, int to) {
        int lane = debts.find(nodes.client(from), nodes.client(to));
        return lane < 0 ? SpanningTree.NONE : arcOf[lane];
    }

    double costOfRepaying(int debt) {
        return distance[debt] - weight[debt];
    }

    double costBeyondDebt(int debt) {
        return distance[debt] + weight[debt];
    }
}
