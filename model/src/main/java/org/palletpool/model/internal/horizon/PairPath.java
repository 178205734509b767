package org.palletpool.model.internal.horizon;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.schedule.ScenarioTree;

/**
 * One pair's best path through the tree at given prices: its debt after each node, such that the reduced costs of its loads and
 * the expected penalty are least. One object serves pair after pair, on one thread.
 *
 * <p>This is total variation on a tree (Kolmogorov, Pock and Rolinek, 2016). The slope of the cost to come at a node is
 * its own penalty's plus its children's, each clipped to what a load either way costs there. From the root down, the debt stays as it
 * is while that slope lies within those two, and otherwise moves until it does.
 */
public final class PairPath {
    /** Of a fractional debt, in halvings of the way to it. */
    private static final int BISECTIONS = 64;

    /** A debt that gets this far is taken to grow without end. */
    private static final double FAR = (double) Numbers.MOST_PALLETS;

    private final Horizon horizon;
    private final int nodes;

    /** By node, the reduced cost of a pallet there, and of one back. The caller sets them. */
    public final double[] there;

    public final double[] back;

    private final double[] debt;

    /** The slopes of the cost to come just above one debt, and just above another, which is lower. */
    private final double[][] slopes;

    private final double[] slopesAt = new double[2];

    public PairPath(Horizon horizon) {
        this.horizon = horizon;
        nodes = horizon.nodes();
        there = new double[nodes];
        back = new double[nodes];
        debt = new double[nodes];
        slopes = new double[2][nodes];
    }

    /** Finds the path and returns its cost, which is negative infinity if ever more pallets pay. */
    public double solve(PairCost pair) {
        Arrays.fill(slopesAt, Double.NaN);
        boolean isUnbounded = false;
        for (int node = 0; node < nodes; node++) {
            debt[node] = best(
                    pair,
                    node,
                    horizon.parent(node) == ScenarioTree.NONE ? pair.opening() : debt[horizon.parent(node)]);
            isUnbounded |= Math.abs(debt[node]) >= FAR || there[node] + back[node] < 0;
        }
        return isUnbounded ? Double.NEGATIVE_INFINITY : cost(pair, this::debt);
    }

    /** What any path costs, given its debt after each node. */
    public double cost(PairCost pair, IntToDoubleFunction debtAfter) {
        double cost = 0;
        for (int node = 0; node < nodes; node++) {
            double after = debtAfter.applyAsDouble(node);
            double rise = after
                    - (horizon.parent(node) == ScenarioTree.NONE
                            ? pair.opening()
                            : debtAfter.applyAsDouble(horizon.parent(node)));
            cost += rise == 0 ? 0 : rise < 0 ? -rise * there[node] : rise * back[node];
            cost += horizon.probability(node) * pair.penalty(after);
        }
        return cost;
    }

    /** After a node, on the last path. */
    public double debt(int node) {
        return debt[node];
    }

    private double best(PairCost pair, int node, double before) {
        double step = pair.lane().phi().isSmooth() ? 0 : 1;
        if (before < Math.min(FAR, pair.most()) && slope(pair, node, before, 0) < -back[node]) {
            return first(pair, before, Math.min(FAR, pair.most()), at -> slope(pair, node, at, 0) >= -back[node]);
        }
        if (before > Math.max(-FAR, pair.least()) && slope(pair, node, before - step, 1) > there[node]) {
            return first(
                    pair, before, Math.max(-FAR, pair.least()), at -> slope(pair, node, at - step, 1) <= there[node]);
        }
        return before;
    }

    /** The first debt after the start that is far enough, or the end. */
    private static double first(PairCost pair, double start, double end, DoublePredicate isEnough) {
        if (pair.isStraight()) {
            return start * end < 0 && isEnough.test(0) ? 0 : end;
        }
        double near = start;
        double reached = end;
        for (double jump = Math.signum(end - start); Math.abs(jump) < Math.abs(end - start); jump *= 2) {
            if (isEnough.test(start + jump)) {
                reached = start + jump;
                break;
            }
            near = start + jump;
        }
        boolean isSmooth = pair.lane().phi().isSmooth();
        for (int k = 0; k < BISECTIONS && (isSmooth || Math.abs(reached - near) > 1); k++) {
            double middle = isSmooth ? (near + reached) / 2 : Math.floor((near + reached) / 2);
            if (isEnough.test(middle)) {
                reached = middle;
            } else {
                near = middle;
            }
        }
        return reached;
    }

    /** Most nodes leave the debt as it is, so the last slopes on each side are kept. */
    private double slope(PairCost pair, int node, double at, int side) {
        double[] slope = slopes[side];
        if (slopesAt[side] != at) {
            slopesAt[side] = at;
            double own = pair.slopeAbove(at);
            for (int k = 0; k < nodes; k++) {
                slope[k] = horizon.probability(k) * own;
            }
            for (int k = nodes - 1; k >= 0 && horizon.parent(k) != ScenarioTree.NONE; k--) {
                slope[horizon.parent(k)] += Math.max(-back[k], Math.min(there[k], slope[k]));
            }
        }
        return slope[node];
    }
}
