package org.palletpool.solvers.internal.generation;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** A feasible plan and a valid bound for a search that is stopped half way, made in about one round's time. */
public final class EarlyStopRepair {
    private final PoolNetwork pool;
    private final Problem problem;
    private final Incumbent verified;

    /** The cheapest plan of those that are known to be feasible. Few searches ever need it built. */
    private @Nullable Supplier<Plan> cheapest;

    private double rankOfCheapest = Double.POSITIVE_INFINITY;

    public EarlyStopRepair(PoolNetwork pool) {
        this.pool = pool;
        problem = pool.problem();
        verified = new Incumbent(problem);
    }

    /** Takes the plan of a round, with its {@link RestrictedProblem.Checkpoint#rank}. */
    void offer(double rank, Supplier<Plan> plan) {
        if (Double.isNaN(rank)) {
            verified.offer(completed(plan.get()));
        } else if (rank < rankOfCheapest) {
            rankOfCheapest = rank;
            cheapest = plan;
        }
    }

    /** The cheapest of the last plan, those offered and a greedy one, with a bound made of the last one's prices. */
    Optional<Plan> best(Plan last) {
        verified.offer(completed(last));
        if (cheapest != null) {
            verified.offer(cheapest.get());
        }
        verified.offer(completed(Plan.builder(problem.pool()).build()));
        return verified.plan().flatMap(plan -> priced(plan, last));
    }

    /** The plan with everyone served, and its prices lowered. Empty if closed or full lanes are in the way. */
    public Optional<Plan> repaired(Plan partial) {
        return priced(completed(partial), partial);
    }

    private Plan completed(Plan partial) {
        Flow flow = pool.flow(partial);
        GreedyCompletion.complete(flow);
        return pool.plan(flow).setAsIn(partial).build();
    }

    private Optional<Plan> priced(Plan plan, Plan withPrices) {
        double[] prices = pool.prices(withPrices, 0);
        Verdict best = verify(plan, new double[prices.length]);
        if (!best.isFeasible()) {
            return Optional.empty();
        }
        best = better(best, verify(plan, PriceRepair.lowered(pool.flow(withPrices), prices)));
        LaneCosts lanes = problem.lanes();
        if ((lanes.hasLimits() || !lanes.phi().isLinear())
                && pool.network().layers().stream().allMatch(layer -> PriceRepair.fewLanesPay(layer, prices))) {
            // Curved and limited lanes give a bound at any prices.
            best = better(best, verify(plan, prices));
        }
        return Optional.of(best.plan());
    }

    private Verdict verify(Plan plan, double[] prices) {
        return Verifier.verify(problem, pool.priced(plan, prices));
    }

    private static Verdict better(Verdict one, Verdict other) {
        return other.lowerBound() > one.lowerBound() ? other : one;
    }
}
