package org.palletpool.model.verify;

import java.util.Arrays;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Offers;
import org.palletpool.model.internal.Pairs;
import org.palletpool.model.internal.Parallel;
import org.palletpool.model.internal.Tariff;
import org.palletpool.model.problem.Lane;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * The ways to change a feasible plan by one pallet, each with its cost. Two nodes follow the clients: one hands out the
 * shortage, and the other takes spare stock. Any client may leave a pallet there for free, which is not listed. Nor are
 * the empty plain lanes, which are too many.
 *
 * @param leeway a fractional load this close to a bend or a bound counts as being there
 */
record ResidualArcs(Problem problem, Plan plan, double leeway) {
    /** Receives the arcs. */
    interface Visitor {
        /** An arc that ships less runs against its lane. */
        void visit(int from, int to, double cost, boolean shipsLess);
    }

    int shortage() {
        return problem.pool().size();
    }

    int spare() {
        return shortage() + 1;
    }

    void forEach(Visitor visitor) {
        visitStock(visitor);
        visitLanes(visitor);
    }

    private void visitStock(Visitor visitor) {
        double[] stock = plan.closingStock();
        for (int i = 0; i < stock.length; i++) {
            if (stock[i] > leeway) {
                visitor.visit(spare(), i, 0, false);
            }
            if (plan.unmet(i) < (double) problem.mostUnmet(i) - leeway) {
                visitor.visit(shortage(), i, 0, false);
            }
            if (plan.unmet(i) > leeway) {
                visitor.visit(i, shortage(), 0, false);
            }
        }
    }

    private void visitLanes(Visitor visitor) {
        Lanes lanes = problem.lanes();
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            Lane lane = lanes.debtLane(k);
            if (lane.isOpen() && lane.limit() > 0 && plan.shipped(debts.first(k), debts.second(k)) == 0) {
                visitor.visit(debts.first(k), debts.second(k), costOfMore(lane, 0), false);
            }
        }
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            Lane lane = lanes.lane(used.first(k), used.second(k));
            if (plan.load(k) < lane.limit() - leeway) {
                visitor.visit(used.first(k), used.second(k), costOfMore(lane, plan.load(k)), false);
            }
            if (plan.load(k) > leeway) {
                visitor.visit(used.second(k), used.first(k), costOfLess(lane, plan.load(k)), true);
            }
        }
    }

    /** The cost of the arc along an empty plain lane. */
    double costOfOpening(int from, int to) {
        return costOfMore(problem.lanes().plainLane(from, to), 0);
    }

    private double costOfMore(Lane lane, double load) {
        return lane.distance()
                + lane.weight() * problem.lanes().phi().slopeAbove(load - (double) lane.target() + leeway);
    }

    private double costOfLess(Lane lane, double load) {
        return -lane.distance()
                + lane.weight() * problem.lanes().phi().slopeAbove((double) lane.target() - load + leeway);
    }

    /** Tells whether an empty plain lane is worth opening. Any thread may ask. */
    interface Wanted {
        boolean test(int from, int to, double cost);
    }

    /** For each client, its wanted empty plain lane that gains most under the tariff, if any gains. */
    LaneList bestOpenings(Tariff tariff, Wanted wanted) {
        LaneSearch search = LaneSearch.outgoing(problem.lanes(), tariff);
        BestOpening[] best = new BestOpening[problem.pool().size()];
        Parallel.forChunks(best.length, (begin, end) -> {
            for (int from = begin; from < end; from++) {
                best[from] = new BestOpening(from, wanted);
                search.at(from, best[from]);
            }
        });
        LaneList lanes = new LaneList();
        Arrays.stream(best).filter(lane -> lane.gain > 0).forEach(lane -> lanes.add(lane.from, lane.to));
        return lanes;
    }

    private final class BestOpening implements Offers {
        private final Wanted wanted;
        final int from;
        int to;
        double gain;

        BestOpening(int from, Wanted wanted) {
            this.from = from;
            this.wanted = wanted;
        }

        @Override
        public double floor() {
            return gain;
        }

        @Override
        public void offer(int partner, double offered) {
            if (plan.shipped(from, partner) == 0 && wanted.test(from, partner, costOfOpening(from, partner))) {
                to = partner;
                gain = offered;
            }
        }
    }
}
