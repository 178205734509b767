package org.palletpool.model.formulation;

import static org.palletpool.model.internal.naming.Symbol.LIMIT;
import static org.palletpool.model.internal.naming.Symbol.ROUNDTRIP;

import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.problem.Problem;

/**
 * Pallets that go there and back under net accounting, to fill two lots or to meet a rule. They load both lanes, and
 * change no balance and no net debt.
 */
final class RoundTripEquations {
    private RoundTripEquations() {}

    static void state(Problem problem, Scope scope, Program program, ProgramIndex index, int i, int j) {
        if (LoadBounds.hasFreeRoundTrips(problem)
                && i < j
                && scope.lanes().find(i, j) >= 0
                && scope.lanes().find(j, i) >= 0) {
            double most = !problem.hasRows() ? (double) problem.minLot() : Double.POSITIVE_INFINITY;
            Variable trip = ROUNDTRIP.in(program, scope.kind()).between(0, most).add(i, j);
            for (int[] ends : new int[][] {{i, j}, {j, i}}) {
                ArcCost lane = problem.lanes().lane(ends[0], ends[1]);
                index.addRoundTrip(scope.lanes().find(ends[0], ends[1]), trip);
                program.minimise(trip.times(lane.unitCost()));
                if (Double.isFinite(lane.limit())) {
                    LIMIT.require(program, index.shipment(ends[0], ends[1]).atMost(lane.limit()), ends);
                }
            }
        }
    }
}
