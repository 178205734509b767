package org.palletpool.solvers.internal.generation;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.encoding.WholeModel;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.PricedFlow;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.model.verify.Bottleneck;
import org.palletpool.model.verify.Verifier;
import org.palletpool.solvers.Run;

/** A {@link LaneGeneration} on a problem's network, run until there is something to claim. */
public final class PlanSearch {
    /** On only some of the lanes no bottleneck may show, so the ceiling would rise for ever. */
    private static final int RAISES_WITHOUT_PROOF = 4;

    private final PoolNetwork pool;
    private final Problem problem;
    private final Run run;
    private final EarlyStopRepair repair;

    /** The network need not have all of the problem's lanes. */
    public PlanSearch(PoolNetwork pool, Run run) {
        this.pool = pool;
        this.problem = pool.problem();
        this.run = run;
        repair = new EarlyStopRepair(pool);
    }

    /** Whether the problem is infeasible in a way that no search can mend, or even start from. */
    public static boolean isPlainlyInfeasible(Problem problem) {
        return Bottleneck.withoutSearch(problem).isPresent();
    }

    public Claim solve(RestrictedProblem<PricedFlow> restricted) {
        return solve(
                restricted, solution -> pool.priced(pool.plan(solution.flow()).build(), solution.prices()));
    }

    public <S> Claim solve(RestrictedProblem<S> restricted, Function<S, Plan> toPlan) {
        if (isPlainlyInfeasible(problem)) {
            return Claim.infeasible(Plan.builder(problem.pool()).build());
        }
        LaneGeneration generation = new LaneGeneration(pool.network(), restricted, run);
        if (run.options().allLanes()) {
            addAllLanes(pool, restricted);
        }
        Supplier<Plan> plan = () -> toPlan.apply(restricted.solution());
        while (true) {
            LaneGeneration.Round round = generation.nextRound();
            Optional<Claim> claim =
                    switch (round) {
                        case STOPPED -> Optional.of(stopped(plan.get()));
                        case OPTIMAL ->
                            Optional.of(Claim.optimal(IdleConversions.without(
                                    problem, RoundTrips.withoutPointless(problem, plan.get()))));
                        case ARTIFICIAL -> giveUpOrRaiseCeiling(plan.get(), generation);
                        case UNFINISHED -> restricted.usesArtificialArcs() ? Optional.empty() : withinGap(plan);
                    };
            if (claim.isPresent()) {
                return claim.get();
            }
            restricted.checkpoint().ifPresent(kept -> repair.offer(kept.rank(), () -> toPlan.apply(kept.solution())));
        }
    }

    public static void addAllLanes(PoolNetwork pool, RestrictedProblem<?> restricted) {
        Pairs all = new WholeModel(pool.problem()).lanes();
        pool.network()
                .layers()
                .forEach(layer -> restricted.add(layer, pool.clients().lanesIn(layer, all)));
    }

    /** The best plan that this search has seen, the given one included, with a bound made of that one's prices. */
    public Claim stopped(Plan last) {
        return Claim.stopped(
                run.limitReached().orElse(Limit.SOLVER), repair.best(last).orElse(null));
    }

    private Optional<Claim> withinGap(Supplier<Plan> plan) {
        if (run.options().gap() == 0) {
            return Optional.empty();
        }
        return repair.repaired(plan.get())
                .filter(priced ->
                        Verifier.verify(problem, priced).gap() <= run.options().gap())
                .map(Claim::feasible);
    }

    private Optional<Claim> giveUpOrRaiseCeiling(Plan attempt, LaneGeneration generation) {
        // A bottleneck knows no floors. It is for the search for a conflict to prove that they cannot be met.
        boolean isBeyondAnyPrice = problem.clientBounds().hasFloors() && generation.ceiling() > 2 * pool.highestPrice();
        if (isBeyondAnyPrice || Bottleneck.find(problem, attempt).isPresent()) {
            return Optional.of(Claim.infeasible(attempt));
        }
        return generation.raiseCeiling() > RAISES_WITHOUT_PROOF && !pool.hasAllLanes()
                ? Optional.of(Claim.failed("no plan was found on the lanes that it may use"))
                : Optional.empty();
    }
}
