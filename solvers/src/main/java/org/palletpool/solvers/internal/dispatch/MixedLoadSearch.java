package org.palletpool.solvers.internal.dispatch;

import java.util.Optional;
import java.util.function.BiFunction;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.Solution;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.internal.cuts.StepCosts;
import org.palletpool.solvers.internal.generation.Incumbent;
import org.palletpool.solvers.internal.program.GeneralSolver;

/**
 * The search for a plan whose trucks and lots carry several types. The network in which each pallet pays its share of a full truck
 * gives a first plan and a bound. The solver then branches: on all lanes if they fit, and otherwise on those that
 * this plan uses in any type, where its bound does not count.
 */
public final class MixedLoadSearch {
    private final Problem problem;
    private final Run run;
    private final GeneralSolver solver;
    private final BiFunction<Problem, Run, Claim> flow;
    private final Incumbent best;

    /** @param flow solves a problem without trucks or lots */
    public MixedLoadSearch(Problem problem, Run run, GeneralSolver solver, BiFunction<Problem, Run, Claim> flow) {
        this.problem = problem;
        this.run = DispatchSearch.limited(run, problem);
        this.solver = solver;
        this.flow = flow;
        best = new Incumbent(problem);
    }

    public Claim claim() {
        solver.checkOptions(run);
        double stretch = 1 + new StepCosts(problem).truckShare();
        Problem relaxed = stretched(stretch);
        Claim first = flow.apply(relaxed, run.part(SolveOptions.defaults()));
        Plan plan = first.plan().orElse(null);
        if (plan == null || first.status() == Status.INFEASIBLE) {
            return first.mapPlan(attempt -> attempt.forPool(problem.pool()));
        }
        best.offer(plan.forPool(problem.pool()));
        if (!problem.rules().hasCosts()) {
            best.raiseBound(stretch * Verifier.lowerBound(relaxed, plan));
        }
        if (best.isWithin(run.options().gap()) || run.mustStop()) {
            return best.claim(run, Optional.empty(), "no plan was found");
        }
        long most = run.options().allLanes() ? Long.MAX_VALUE : DispatchSearch.lanesToBranchOn(problem, solver);
        Optional<Pairs> all = CandidateLanes.all(problem, most, run::mustStop);
        Incumbent found = all.isPresent() ? best : new Incumbent(problem);
        BoundSearch proof = new BoundSearch(problem, found, run);
        Solution solution = proof.branchOnItsThread(all.orElseGet(() -> inEveryType(plan)), solver);
        found.plan().ifPresent(best::offer);
        if (best.plan().isEmpty() && all.isPresent() && solution.ending() == Solution.Ending.INFEASIBLE) {
            return Claim.infeasible(Plan.builder(problem.pool()).build());
        }
        return best.claim(run, proof.stoppedBy(), "no plan that keeps the lots and all limits was found");
    }

    /** Stretching all distances is the same as shrinking every other cost. */
    private Problem stretched(double stretch) {
        Problem relaxed = problem.withoutTrucksOrLots()
                .withPool(problem.pool().withChargesTimes(1 / stretch))
                .withObjective(problem.objective().withMu(problem.objective().mu() / stretch));
        return problem.shortageCost().isPresent()
                ? relaxed.withShortageCost(problem.shortageCost().getAsDouble() / stretch)
                : relaxed;
    }

    private Pairs inEveryType(Plan plan) {
        PalletTypes types = problem.pool().types();
        Pairs used = plan.merged().lanes();
        Pairs roads = problem.minLot() > 0
                ? CandidateLanes.bothWays(used, types.merged().size())
                : used;
        PairList lanes = new PairList();
        for (int type = 0; type < types.layers(); type++) {
            for (int k = 0; k < roads.size(); k++) {
                if (types.merged().roads().isOpen(roads.first(k), roads.second(k))) {
                    lanes.add(types.account(roads.first(k), type), types.account(roads.second(k), type));
                }
            }
        }
        return lanes.distinct(problem.pool().size());
    }
}
