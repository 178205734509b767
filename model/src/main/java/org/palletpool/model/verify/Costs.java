package org.palletpool.model.verify;

import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

/**
 * The terms of a plan's objective.
 *
 * @param laneByLane the objective with each lane penalised by itself, on which the bound is built. It leaves out
 *     the trucks, and is higher only under net accounting, for a plan with round trips.
 */
record Costs(double transport, double trucks, double penalty, double rules, double laneByLane) {
    double objective() {
        return transport + trucks + penalty + rules;
    }

    static Costs of(Problem problem, Plan plan, double ruleCost) {
        LaneCosts lanes = problem.lanes();
        boolean net = problem.objective().accounting() == Accounting.NET;
        double transport = 0;
        Trucks fleet = problem.trucks().orElse(null);
        double trucks = 0;
        double penalty = 0;
        double roundTripExcess = 0;
        Pairs used = plan.lanes();
        for (int k = 0; k < used.size(); k++) {
            int from = used.first(k);
            int to = used.second(k);
            ArcCost lane = lanes.lane(from, to);
            double load = plan.load(k);
            transport += lane.length() * load;
            if (fleet != null && lane.isOpen()) {
                trucks += fleet.cost() * lane.length() * (double) fleet.count(load);
            }
            double back = net ? plan.shipped(to, from) : 0;
            // A pair's penalty is counted on its debt's lane, or else on the first of its used lanes.
            if (lane.target() == 0 && (back == 0 || from < to)) {
                penalty += lane.penaltyChange(load - back);
            }
            if (back != 0) {
                roundTripExcess += lane.penaltyChange(load) - lane.penaltyChange(load - back) / 2;
            }
        }
        // Summed afresh, since subtracting what was repaid from all debts would cancel digits.
        Pairs debts = lanes.debtLanes();
        for (int k = 0; k < debts.size(); k++) {
            ArcCost lane = lanes.debtLane(k);
            if (lane.target() > 0) {
                double back = net ? plan.shipped(debts.second(k), debts.first(k)) : 0;
                double left = (double) lane.target() - plan.shipped(debts.first(k), debts.second(k)) + back;
                penalty += lane.weight() * lanes.phi().at(left);
            }
        }
        double laneByLane = transport + penalty + roundTripExcess + ruleCost;
        // A rule can force a round trip, which the formulation then penalises on both lanes. With lots it does not.
        boolean bothLanes = !problem.rules().isEmpty() && problem.minLot() == 0;
        return new Costs(transport, trucks, penalty + (bothLanes ? roundTripExcess : 0), ruleCost, laneByLane);
    }
}
