package org.palletpool.solvers.flow;

import java.util.Arrays;
import java.util.Optional;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.UnsupportedProblemException;
import org.palletpool.solvers.flow.network.SimplexFlow;
import org.palletpool.solvers.internal.generation.PlanSearch;
import org.palletpool.solvers.internal.simplex.NetworkSimplex;

/** The paper's first method: a maximum flow from surplus to need along the debts, then the rest by distance alone. */
public final class TwoStepBackend extends Baseline {
    @Override
    public String name() {
        return "two-step";
    }

    @Override
    Optional<Plan> attempt(Problem problem, Run run) {
        if (problem.lanes().hasLimits()) {
            throw new UnsupportedProblemException("backend two-step knows no credit limit or capacities; try flow");
        }
        int lanesPerRound = FlowOptions.check(this, problem, run);
        Plan repayments = maximumFlowAlongDebts(problem, run);
        long[] left =
                Arrays.stream(repayments.closingStock()).mapToLong(Math::round).toArray();
        Problem rest = Problem.of(problem.pool().withBalances(left), Objective.linear(0))
                .withShortage(problem.shortage());
        PoolNetwork network = PoolNetwork.of(rest);
        return new PlanSearch(network, run)
                .solve(new SimplexFlow(FlowBackend.start(network, run), lanesPerRound))
                .plan()
                .map(hauls -> together(repayments, hauls).withPricesOf(hauls));
    }

    /** Each step costs 1 and a missing pallet more than any path, so of all maximum flows this has the fewest steps. */
    private static Plan maximumFlowAlongDebts(Problem problem, Run run) {
        Pool pool = problem.pool();
        NetworkSimplex simplex = new NetworkSimplex(
                pool.clients().stream().mapToLong(client -> client.balance()).toArray(),
                pool.debts().size());
        Ledger ledger = pool.ledger();
        Pairs debts = ledger.pairs();
        for (int k = 0; k < debts.size(); k++) {
            if (pool.roads().isOpen(debts.first(k), debts.second(k))) {
                simplex.addArc(debts.first(k), debts.second(k), 1, ledger.pallets(k), 0);
            }
        }
        simplex.setCeiling(pool.size());
        simplex.optimise(run::mustStop);
        Plan.Builder plan = Plan.builder(pool);
        if (!run.mustStop()) {
            simplex.forEachFlow((arc, debtor, creditor, pallets) -> plan.ship(debtor, creditor, (double) pallets));
        }
        return plan.build();
    }

    private static Plan together(Plan repayments, Plan hauls) {
        Plan.Builder plan = repayments.toBuilder();
        Pairs lanes = hauls.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            plan.ship(lanes.first(k), lanes.second(k), hauls.load(k));
        }
        for (int client = 0; client < hauls.pool().size(); client++) {
            plan.leaveUnmet(client, hauls.unmet(client));
        }
        return plan.build();
    }
}
