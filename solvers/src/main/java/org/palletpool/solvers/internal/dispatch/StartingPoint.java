package org.palletpool.solvers.internal.dispatch;

import java.util.Arrays;
import java.util.Optional;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.LoadBounds;
import org.palletpool.model.problem.Lane;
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
        return !label.indexes().isEmpty()
                && (label.family().equals("trucks") || label.family().equals("lot"));
    }

    private static double value(Label label, Plan plan, Problem problem, Optional<Tangents> tangents) {
        int from = label.indexes().get(0);
        if (label.family().equals("unmet")) {
            return plan.unmet(from);
        }
        int to = label.indexes().get(1);
        double load = plan.shipped(from, to);
        double roundTrip = LoadBounds.hasFreeRoundTrips(problem)
                ? Math.min((double) problem.minLot(), Math.min(load, plan.shipped(to, from)))
                : 0;
        Lane lane = problem.lane(from, to);
        double penalty = problem.lanes().phi().at((double) lane.target() - load + roundTrip);
        return switch (label.family()) {
            case "x" -> load - roundTrip;
            case "roundtrip" -> roundTrip;
            case "deviation" -> penalty;
            case "penalty" -> penalty * tangents.orElseThrow().magnification(lane);
            case "idle" -> load > 0 ? 0 : 1;
            case "trucks" -> (double) problem.trucks().orElseThrow().count(load);
            case "lot" -> Math.ceil(load / LoadBounds.mostPerLot(problem));
            default -> throw new IllegalArgumentException("the column " + label + " does not follow from a plan");
        };
    }
}
