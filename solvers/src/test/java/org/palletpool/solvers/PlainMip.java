package org.palletpool.solvers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import org.palletpool.model.PlainModel;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Penalty;
import org.palletpool.model.problem.Problem;

/** Trucks and lots in whole pallets as a textbook states them, with a generous big-M and none of the product's code. */
public final class PlainMip {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Pool pool;
    private final PlainModel plain;
    private final int bigM;
    private final MPSolver solver = MPSolver.createSolver("CBC");
    private final MPVariable[][] x;

    private PlainMip(Problem problem, int bigM) {
        this.problem = problem;
        this.bigM = bigM;
        pool = problem.pool();
        plain = new PlainModel(problem);
        x = new MPVariable[pool.size()][pool.size()];
    }

    /** Infinite if there is no plan. */
    public static double optimum(Problem problem, int bigM) {
        Loader.loadNativeLibraries();
        PlainMip mip = new PlainMip(problem, bigM);
        try {
            return mip.solve();
        } finally {
            mip.solver.delete();
        }
    }

    private double solve() {
        boolean net = problem.objective().accounting() == Accounting.NET;
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                addLane(i, j);
            }
        }
        MPConstraint shortage = solver.makeConstraint((double) problem.totalUnmet(), (double) problem.totalUnmet());
        for (int i = 0; i < x.length; i++) {
            MPVariable unmet = solver.makeIntVar(0, (double) problem.mostUnmet(i), "");
            MPConstraint balance =
                    solver.makeConstraint((double) -pool.client(i).balance(), FREE);
            shortage.setCoefficient(unmet, 1);
            balance.setCoefficient(unmet, 1);
            for (int j = 0; j < x.length; j++) {
                balance.setCoefficient(x[j][i], 1);
                balance.setCoefficient(x[i][j], -1);
                if (i < j || (i > j && !net)) {
                    addPenalty(i, j, net);
                }
            }
        }
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        MPSolver.ResultStatus status = solver.solve(exact);
        return switch (status) {
            case OPTIMAL -> solver.objective().value();
            case INFEASIBLE -> FREE;
            default -> throw new IllegalStateException("the plain model ended as " + status);
        };
    }

    private void addLane(int i, int j) {
        boolean open = pool.distance(i, j) != Pool.CLOSED;
        double distance = open ? pool.distance(i, j) : 0;
        x[i][j] = solver.makeIntVar(0, open ? Math.min(bigM, plain.limit(i, j)) : 0, "");
        solver.objective().setCoefficient(x[i][j], distance);
        problem.trucks().ifPresent(trucks -> {
            MPVariable n = solver.makeIntVar(0, bigM, "");
            solver.objective().setCoefficient(n, trucks.cost() * distance);
            require(-FREE, x[i][j], n, (double) -trucks.capacity(), 0);
        });
        if (problem.minLot() > 0) {
            MPVariable used = solver.makeBoolVar("");
            require(-FREE, x[i][j], used, -bigM, 0);
            require(0, x[i][j], used, (double) -problem.minLot(), FREE);
        }
    }

    /** Above the secant between any two neighbouring deviations. */
    private void addPenalty(int i, int j, boolean net) {
        Penalty phi = problem.objective().penalty();
        MPVariable penalty = solver.makeNumVar(0, FREE, "");
        solver.objective().setCoefficient(penalty, plain.weight[i][j]);
        for (int size = 0; size < 2 * bigM; size++) {
            for (int sign = -1; sign <= 1 && (size == 0 || phi.step(size) > phi.step(size - 1)); sign += 2) {
                double slope = sign * phi.step(size);
                double atZero = phi.of(size) - phi.step(size) * size - slope * plain.owed[i][j];
                require(atZero, penalty, x[i][j], -slope, FREE).setCoefficient(x[j][i], net ? slope : 0);
            }
        }
    }

    private MPConstraint require(double least, MPVariable first, MPVariable second, double factor, double most) {
        MPConstraint row = solver.makeConstraint(least, most);
        row.setCoefficient(first, 1);
        row.setCoefficient(second, factor);
        return row;
    }
}
