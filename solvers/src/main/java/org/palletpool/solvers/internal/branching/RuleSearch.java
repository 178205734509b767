package org.palletpool.solvers.internal.branching;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.Task;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;
import org.palletpool.solvers.internal.program.RuleMagnitudes;

/**
 * The search for a plan under added rules, without trucks or lots. Each step is taken only if those before it leave a gap:
 *
 * <ol>
 *   <li>The network's plan, which may meet the rules as it is.
 *   <li>{@link BranchAndPrice} for a number of nodes, if the solver has duals. The verifier can check its proof.
 *   <li>The solver's own branching, which has cuts but leaves no proof: on all lanes if they fit, or else on those so far.
 *   <li>More branch and price, if that was not on all lanes.
 * </ol>
 */
public final class RuleSearch {
    /** Beyond this, branching on all lanes gets nowhere. */
    private static final long MOST_COLUMNS_TO_BRANCH_ON = 300_000;

    /** The second step's nodes times the clients, within the two limits after it. */
    private static final int FIRST_WORK = 100_000;

    private static final int FEWEST_FIRST_NODES = 30;
    private static final int MOST_FIRST_NODES = 500;

    /** For the last two steps together, unless the user sets a limit or the lanes fit. */
    private static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(60);

    private final Problem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final BiFunction<Problem, Run, Claim> flow;
    private final WholeModel whole;
    private final Incumbent best;

    /** @param flow solves a problem without rules */
    public RuleSearch(Problem problem, Run run, GeneralSolver solver, BiFunction<Problem, Run, Claim> flow) {
        this.problem = problem;
        this.run = run;
        this.solver = solver;
        this.flow = flow;
        whole = new WholeModel(problem);
        best = new Incumbent(problem);
    }

    public Claim claim() {
        solver.checkOptions(run);
        boolean onAllLanes = run.options().allLanes();
        if (onAllLanes) {
            solver.requireRoom(whole, run);
        }
        RuleStart start = new RuleStart(problem, network -> flow.apply(network, run.part(SolveOptions.defaults())));
        Plan first = start.claim().plan().orElse(null);
        if (first == null || start.claim().status() == Status.INFEASIBLE) {
            return start.claim();
        }
        start.offerTo(best, solver, run);
        best.raiseBound(Verifier.lowerBound(problem, first));
        UnaryOperator<Plan> priced = plan -> plan.hasPrices() ? plan : plan.withPricesOf(first);
        if ((isDone() && !onAllLanes) || run.mustStop()) {
            return conclude(priced, run, Optional.empty());
        }
        if (!solver.hasDuals() || (onAllLanes && takesWholeModel())) {
            solver.requireRoom(whole, run);
            return branchOnAllLanes(priced);
        }
        return branchAndPrice(new BranchAndPrice(problem, first, solver, best, run));
    }

    private Claim branchAndPrice(BranchAndPrice tree) {
        int firstNodes = Math.max(
                FEWEST_FIRST_NODES,
                Math.min(MOST_FIRST_NODES, FIRST_WORK / problem.pool().size()));
        tree.search(solved -> solved >= firstNodes);
        Run rest = run;
        if (!isDone() && !run.mustStop() && tree.bound() < Double.POSITIVE_INFINITY) {
            if (takesWholeModel()
                    && whole.columns()
                            <= Math.min(
                                    MOST_COLUMNS_TO_BRANCH_ON,
                                    solver.mostColumns().applyAsLong(whole.rows()))) {
                return branchOnAllLanes(tree::proved);
            }
            rest = run.remaining().isPresent() ? run : run.part(run.options().withTimeLimit(USUAL_TIME_LIMIT));
            improve(tree, rest);
        }
        return tree.bound() == Double.POSITIVE_INFINITY && best.plan().isEmpty()
                ? infeasible()
                : conclude(tree::proved, rest, tree.failure());
    }

    private void improve(BranchAndPrice tree, Run rest) {
        if (!tree.isExhausted()) {
            Duration half = rest.remaining().orElseThrow().dividedBy(2);
            Solution unused =
                    branch(problem, tree.scope(), rest.part(rest.options().withTimeLimit(half)));
            tree.search(solved -> rest.mustStop());
        }
    }

    /** On all lanes, the quadratic penalty is stated with squares, which not every solver takes beside whole numbers. */
    private boolean takesWholeModel() {
        return solver.backend().abilities().containsAll(Ability.neededFor(problem));
    }

    private Claim branchOnAllLanes(UnaryOperator<Plan> proved) {
        RuleMagnitudes magnitudes = new RuleMagnitudes(problem);
        Solution solution = branch(magnitudes.relaxed(), whole.scope(true), run);
        if (magnitudes.areModerate()) {
            if (solution.ending() == Solution.Ending.INFEASIBLE && best.plan().isEmpty()) {
                return infeasible();
            }
            best.raiseBound(solution.bound());
        }
        // A linear program's own duals are a proof.
        UnaryOperator<Plan> priced = plan -> solution.duals().isPresent() && plan.hasPrices()
                ? plan
                : proved.apply(plan.toBuilder().build());
        return conclude(priced, run, Optional.of(solution.reason()).filter(reason -> !reason.isEmpty()));
    }

    /** Offers what the solver finds. The bound holds for the scope's lanes. */
    private Solution branch(Problem stated, Scope scope, Run part) {
        Formulation formulation = new Formulation(stated, scope);
        run.report(1, scope.lanes().size(), 0);
        Solution solution = solver.solve()
                .apply(new Task(
                        formulation.program(), Optional.empty(), run.options().gap(), part));
        solution.values().ifPresent(values -> {
            Plan plan = solution.duals()
                    .map(duals -> formulation.plan(values, duals))
                    .orElseGet(() -> formulation.plan(values));
            best.offer(plan);
            if (solution.ending() == Solution.Ending.OPTIMAL
                    && !formulation.program().hasIntegers()) {
                solution.withBound(formulation.program().objective(values));
            }
        });
        return solution;
    }

    private boolean isDone() {
        return best.isWithin(run.options().gap());
    }

    private Claim infeasible() {
        return Claim.infeasible(Plan.builder(problem.pool()).build());
    }

    private Claim conclude(UnaryOperator<Plan> proved, Run limited, Optional<String> failure) {
        return best.claim(limited, Optional.empty(), failure.orElse("no plan that meets the added rules was found"))
                .mapPlan(proved);
    }
}
