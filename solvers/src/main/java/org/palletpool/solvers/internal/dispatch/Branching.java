package org.palletpool.solvers.internal.dispatch;

import static org.palletpool.model.internal.naming.Symbol.FIXED;

import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.Encoding;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.RuleMagnitudes;

/**
 * The solver's branch and bound on some lanes. Once trucks and lots are fixed a network is left, whose corners are whole.
 * So the solver branches on trucks and lots alone, and the pallets are settled afterwards.
 */
final class Branching {
    private static final int MOST_SETTLING_ROUNDS = 40;

    private final Problem problem;
    private final Pairs lanes;
    private final GeneralSolver solver;
    private final Incumbent best;
    private final RuleMagnitudes magnitudes;
    private final Optional<Tangents> tangents;

    /** The incumbent's plan, if it has one, must use these lanes alone. Its bound will hold for them alone. */
    Branching(Problem problem, Pairs lanes, GeneralSolver solver, Incumbent best) {
        this.problem = problem;
        this.lanes = lanes;
        this.solver = solver;
        this.best = best;
        magnitudes = new RuleMagnitudes(problem);
        tangents = problem.lanes().phi().isLinear() ? Optional.empty() : Optional.of(new Tangents(problem, lanes));
    }

    /**
     * Branches until the incumbent is within the gap, or that gets no further. Returns the solver's last answer.
     *
     * @param afterwards for settling the last plan, once the run for branching has ended
     */
    Solution search(double gap, Run run, Run afterwards) {
        while (true) {
            tangents.ifPresent(curve -> best.plan().ifPresent(curve::refine));
            Formulation formulation =
                    formulate(problem.hasRows() || problem.pool().hasTypes());
            Optional<double[]> start = best.plan()
                    .filter(plan -> !problem.hasRows() && !problem.pool().hasTypes())
                    .map(plan -> StartingPoint.of(plan, formulation, tangents));
            Solution solution = new ProgramScaling(problem, formulation.program()).solve(solver, start, gap, run);
            boolean refined = solution.values()
                    .map(values -> take(formulation, values, afterwards))
                    .orElse(false);
            best.raiseBound(solution.bound());
            if (!refined || best.isWithin(gap) || solution.ending() != Solution.Ending.OPTIMAL) {
                return solution;
            }
        }
    }

    /** With no lane to branch on, a solver states no bound, and its optimum is one. */
    static double bound(Solution solution, Program program) {
        return solution.ending() == Solution.Ending.OPTIMAL && !program.hasIntegers()
                ? program.objective(solution.values().orElseThrow())
                : solution.bound();
    }

    private Formulation formulate(boolean wholePallets) {
        Encoding encoding = tangents.isPresent() ? tangents.get() : Encoding.DEVIATIONS;
        boolean whole = wholePallets && problem.domain() == Domain.INTEGER;
        Formulation formulation =
                new Formulation(magnitudes.relaxed(), new Scope(lanes, encoding, true, whole, OptionalDouble.empty()));
        tangents.ifPresent(curve -> curve.addTo(formulation));
        return formulation;
    }

    /** Returns whether the penalty got more tangents. */
    private boolean take(Formulation formulation, double[] values, Run run) {
        double cost = best.offer(formulation.plan(values));
        boolean refined = refine(formulation, values);
        if (refined || Incumbent.exceeds(cost, formulation.program().objective(values))) {
            settle(formulation.program(), values, run);
        }
        return refined;
    }

    private boolean refine(Formulation formulation, double[] values) {
        return tangents.map(curve -> curve.refine(formulation, values)).orElse(false);
    }

    /** Finds the best loads for the trucks and lots of a solution. */
    private void settle(Program branched, double[] counts, Run run) {
        for (int round = 0; round < MOST_SETTLING_ROUNDS && !run.mustStop(); round++) {
            Formulation formulation = formulate(true);
            Program program = formulation.program();
            for (int column = 0; column < program.columns(); column++) {
                if (branched.isInteger(column) && StartingPoint.isCount(branched.label(column))) {
                    FIXED.require(program, program.variable(column).equalTo(Math.rint(counts[column])), column);
                }
            }
            Optional<double[]> values = solver.solve()
                    .apply(new Task(program, Optional.empty(), 0, run))
                    .values();
            values.ifPresent(settled -> best.offer(formulation.plan(settled)));
            if (values.isEmpty() || !refine(formulation, values.get())) {
                return;
            }
        }
    }
}
