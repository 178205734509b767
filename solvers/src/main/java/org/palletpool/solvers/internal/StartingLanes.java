package org.palletpool.solvers.internal;

import java.util.function.BooleanSupplier;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.internal.WholeModel;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** The lanes that a restricted problem gets before there are any prices. */
final class StartingLanes {
    private static final int NEAR_LANES = 2;

    private StartingLanes() {}

    /**
     * The nearest lanes between surplus and need, which are those that pay best if need alone has a price; and the
     * lanes of a greedy plan, so that the first prices already come from a feasible one.
     */
    static LaneList nearest(Problem problem, LanePricer.Known known, BooleanSupplier stop) {
        Lanes lanes = problem.lanes();
        double[] stock = stockAfterCheapRepayments(problem);
        double[] prices = new double[stock.length];
        double highPrice = lanes.beyondDearestLane();
        for (int i = 0; i < prices.length; i++) {
            prices[i] = stock[i] < 0 ? highPrice : 0;
        }
        LaneList start = new LanePricer(lanes, NEAR_LANES, known, stop).payingLanes(new Tariff(prices), 0);
        GreedyMatching.match(
                lanes, Plan.builder(problem.pool()).build(), stock, (from, to, pallets) -> start.add(from, to));
        return start;
    }

    static LaneList all(Problem problem) {
        return LaneList.of(new WholeModel(problem).lanes());
    }

    private static double[] stockAfterCheapRepayments(Problem problem) {
        double[] stock = new double[problem.pool().size()];
        for (int i = 0; i < stock.length; i++) {
            stock[i] = (double) problem.pool().client(i).balance();
        }
        Pairs debts = problem.lanes().debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            double load = problem.lanes().debtLane(k).bestLoad(0);
            stock[debts.first(k)] -= load;
            stock[debts.second(k)] += load;
        }
        return stock;
    }
}
