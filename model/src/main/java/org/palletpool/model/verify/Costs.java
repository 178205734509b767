package org.palletpool.model.verify;

import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;

/** The terms of a plan's objective. */
final class Costs {
    final double rules;
    double transport;
    double surcharges;
    double trucks;
    double penalty;
    double purchases;
    double conversions;

    /** Under net accounting, by how much the lanes by themselves overstate the penalty on round trips. */
    private double roundTripExcess;

    private final LaneCosts lanes;
    private final Plan plan;
    private final boolean net;

    Costs(Problem problem, Plan plan, double ruleCost) {
        this.plan = plan;
        lanes = problem.lanes();
        net = problem.objective().accounting() == Accounting.NET;
        rules = ruleCost;

        for (int k = 0; k < plan.lanes().size(); k++) {
            addLoad(plan.lanes().first(k), plan.lanes().second(k), plan.load(k));
        }
        problem.trucks().ifPresent(fleet -> addTrucks(fleet, plan.merged()));
        ConversionArcs arcs = plan.pool().types().arcs();
        double[] converted = arcs.poured(plan::converted);
        for (int step = 0; step < converted.length; step++) {
            conversions += arcs.steps().get(step).cost() * converted[step];
        }
        // Summed afresh, since subtracting what was repaid from all debts would cancel digits.
        for (int k = 0; k < lanes.listedLanes().size(); k++) {
            if (lanes.countsPenalty(k)) {
                addPenalty(lanes.listedLanes().first(k), lanes.listedLanes().second(k), lanes.listedLane(k));
            }
        }
        for (int i = 0; i < lanes.clients() && problem.shortageCost().isPresent(); i++) {
            purchases += problem.shortageCost().getAsDouble() * plan.unmet(i);
        }
    }

    double objective() {
        return transport + surcharges + trucks + penalty + purchases + conversions + rules;
    }

    /** The objective without trucks and with each lane penalised by itself, on which the bound is built. */
    double laneByLane() {
        return transport + surcharges + penalty + roundTripExcess + purchases + conversions + rules;
    }

    private void addTrucks(Trucks fleet, Plan hauled) {
        for (int k = 0; k < hauled.lanes().size(); k++) {
            double distance = hauled.pool()
                    .distance(hauled.lanes().first(k), hauled.lanes().second(k));
            trucks += Double.isFinite(distance) ? fleet.cost() * distance * (double) fleet.count(hauled.load(k)) : 0;
        }
    }

    private void addLoad(int from, int to, double load) {
        int listed = lanes.listedLanes().find(from, to);
        ArcCost lane = listed < 0 ? lanes.plainLane(from, to) : lanes.listedLane(listed);
        transport += lane.length() * load;
        surcharges += lane.surcharge() * load;

        if (listed < 0 && (!net || from <= to || plan.shipped(to, from) == 0)) {
            addPenalty(from, to, lane);
        }
    }

    private void addPenalty(int from, int to, ArcCost lane) {
        double load = plan.shipped(from, to);
        if (!net) {
            penalty += lane.penalty(load);
            return;
        }
        ArcCost back = lanes.lane(to, from);
        double returned = plan.shipped(to, from);
        double netLoad = load - (returned - (double) back.lower());
        penalty += lane.penalty(netLoad);
        if (load != (double) lane.lower() && returned != (double) back.lower()) {
            roundTripExcess += lane.penaltyChange(netLoad, load) + back.penaltyChange((double) back.lower(), returned);
        }
    }
}
