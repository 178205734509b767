package org.palletpool.solvers.internal.dispatch;

import java.util.Arrays;
import java.util.Optional;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.LoadBounds;
import org.palletpool.model.internal.naming.Symbol;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/** A plan as a value for each column of a formulation without added rules, for a solver to start from. */
final class StartingPoint {
    private StartingPoint() {}

    static double[] of(Plan plan, Formulation formulation, Optional<Tangents> tangents) {
        Program program = formulation.program();
        double[] values = new double[program.columns()];
        Arrays.setAll(values, column -> value(program.label(column), plan, formulation.problem(), tangents));
        return values;
    }

    /** Whether a column counts trucks or lots. */
    static boolean isCount(Label label) {
        return Symbol.TRUCKS.is(label) || Symbol.LOT.is(label);
    }

    private static double value(Label label, Plan plan, Problem problem, Optional<Tangents> tangents) {
        int from = label.indexes().get(0);
        if (Symbol.UNMET.is(label)) {
            return plan.unmet(from);
        }
        int to = label.indexes().get(1);
        double load = plan.shipped(from, to);
        ArcCost lane = problem.lanes().lane(from, to);
        double roundTrip = LoadBounds.hasFreeRoundTrips(problem)
                ? Math.min(
                        (double) problem.minLot(),
                        Math.min(
                                load - (double) lane.lower(),
                                plan.shipped(to, from)
                                        - (double)
                                                problem.lanes().lane(to, from).lower()))
                : 0;
        double penalty = lane.shape().penalty(load - roundTrip);
        return switch (Symbol.of(label).orElseThrow()) {
            case X -> load - roundTrip;
            case ROUNDTRIP -> roundTrip;
            case DEVIATION -> penalty;
            case PENALTY -> penalty * tangents.orElseThrow().magnification(lane);
            case IDLE -> load > 0 ? 0 : 1;
            case TRUCKS -> (double) problem.trucks().orElseThrow().count(load);
            case LOT -> Math.ceil(load / LoadBounds.mostPerLot(problem));
            default -> throw new IllegalArgumentException("the column " + label + " does not follow from a plan");
        };
    }
}
