package org.palletpool.solvers.ojalgo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.UpdatableSolver;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.structure.Access1D;
import org.palletpool.model.algebra.Program;

/**
 * An estimate of a QP's optimal values and duals, from ojAlgo's ADMM solver. They may be off by a tenth of a
 * percent even where ojAlgo calls them optimal. Where it has none, they are all 0.
 */
final class AdmmEstimate {
    /** ojAlgo's set-up takes time quadratic in the columns, and cannot be stopped. At this size it takes a second. */
    private static final int MOST_COLUMNS = 10_000;

    private static final int MOST_ITERATIONS = 500;

    final double[] values;
    final double[] duals;

    private AdmmEstimate(Program program) {
        values = new double[program.columns()];
        duals = new double[program.rows()];
    }

    static AdmmEstimate of(Program program, OjAlgoOptions limits) {
        AdmmEstimate estimate = new AdmmEstimate(program);
        if (program.columns() <= MOST_COLUMNS) {
            Optimisation.Options options = limits.forSolver();
            options.iterations_abort = Math.min(options.iterations_abort, MOST_ITERATIONS);
            options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
            estimate.solve(model(program, options));
        }
        return estimate;
    }

    /** A row's name is its number. */
    private static ExpressionsBasedModel model(Program program, Optimisation.Options options) {
        ExpressionsBasedModel model = new ExpressionsBasedModel(options);
        Expression objective = model.addExpression("objective").weight(1);
        for (int column = 0; column < program.columns(); column++) {
            Variable variable =
                    model.addVariable().lower(finite(program.lower(column))).upper(finite(program.upper(column)));
            objective.set(variable, program.cost(column)).set(variable, variable, program.squareCost(column));
        }
        for (int row = 0; row < program.rows(); row++) {
            Expression sum = model.addExpression(Integer.toString(row))
                    .lower(finite(program.rowLower(row)))
                    .upper(finite(program.rowUpper(row)));
            for (int term = program.rowStart(row); term < program.rowStart(row + 1); term++) {
                sum.set(program.column(term), program.coefficient(term));
            }
        }
        return model;
    }

    private static @Nullable Double finite(double bound) {
        return Double.isFinite(bound) ? bound : null;
    }

    private void solve(ExpressionsBasedModel model) {
        ConvexSolver solver = ConvexSolver.INTEGRATION.build(model);
        Optimisation.Result result = solver.solve();
        if (result.getState().isFeasible()) {
            Arrays.setAll(values, ConvexSolver.INTEGRATION.toModelState(result, model)::doubleValue);
            result.getDualSolution().ifPresent(scaled -> readDuals(model, (UpdatableSolver) solver, scaled.get()));
        }
    }

    /** The solver has the rows in an order of its own, and has scaled them and the objective by powers of ten. */
    private void readDuals(ExpressionsBasedModel model, UpdatableSolver solver, Access1D<?> scaled) {
        ExpressionsBasedModel.EntityMap entities = solver.getEntityMap().orElseThrow();
        double objectiveScale = model.objective().getAdjustmentFactor();
        for (int k = 0; k < scaled.size(); k++) {
            if (entities.getConstraint(k).getKey() instanceof Expression row) {
                duals[Integer.parseInt(row.getName())] =
                        -scaled.doubleValue(k) * row.getAdjustmentFactor() / objectiveScale;
            }
        }
    }
}
