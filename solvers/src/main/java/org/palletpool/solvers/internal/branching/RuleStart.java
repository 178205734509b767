package org.palletpool.solvers.internal.branching;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.PlanDuals;
import org.palletpool.model.internal.encoding.RuleBounds;
import org.palletpool.model.internal.rules.RuleChange;
import org.palletpool.model.internal.rules.Rules;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;

/**
 * The start of a search under added rules: the best plan under those that are {@link RuleBounds}, with the best values
 * that the rules' own variables can have beside it. Often that meets all rules, and then nothing is left to do.
 */
public final class RuleStart {
    private final Problem problem;
    private final Claim claim;

    /** @param search solves a problem without added rules */
    public RuleStart(Problem problem, Function<Problem, Claim> search) {
        this.problem = problem;
        claim = Claim.underBounds(problem, RuleBounds.of(problem), search);
    }

    /** What was found under the bounds alone. If that is infeasible, so is the problem. */
    public Claim claim() {
        return claim;
    }

    /** The search's own bound, and the least that the rules could add to it. */
    public double bound() {
        Program program = problem.rules().program();
        double bound = claim.bound() + program.constant();
        for (int column = 0; column < program.columns(); column++) {
            double cost = program.cost(column);
            double lower = problem.rules().isOwn(column) ? program.lower(column) : 0;
            bound += cost == 0 ? 0 : cost * (cost > 0 ? lower : program.upper(column));
        }
        return bound;
    }

    /** Offers the plan with its variables at rest, and with the values that the solver finds. */
    public void offerTo(Incumbent best, GeneralSolver solver, Run run) {
        claim.plan().ifPresent(plan -> offer(problem, plan, best, solver, run));
    }

    /** The same for any plan. It keeps its prices. */
    static void offer(Problem problem, Plan plan, Incumbent best, GeneralSolver solver, Run run) {
        Rules rules = problem.rules();
        Program program = rules.program();
        best.offer(
                withValues(rules, plan, column -> Math.max(program.lower(column), Math.min(program.upper(column), 0))));
        if (rules.ownColumns().findAny().isEmpty() || run.mustStop()) {
            return;
        }
        double[] ofPlan = new PlanDuals(problem, plan).values();
        RuleChange fixed = new RuleChange(rules);
        IntStream.range(0, ofPlan.length)
                .filter(column -> !rules.isOwn(column))
                .forEach(column -> fixed.between(column, ofPlan[column], ofPlan[column]));
        solver.solve()
                .apply(new Task(fixed.build().program(), Optional.empty(), 0, run.part(run.options())))
                .values()
                .ifPresent(values -> best.offer(withValues(
                        rules, plan, column -> Formulation.cleaned(values[column], program.isInteger(column)))));
    }

    private static Plan withValues(Rules rules, Plan plan, IntToDoubleFunction value) {
        Plan.Builder builder = plan.toBuilder();
        rules.ownColumns()
                .forEach(column -> builder.set(rules.program().label(column).family(), value.applyAsDouble(column)));
        return builder.build().withPricesOf(plan);
    }
}
