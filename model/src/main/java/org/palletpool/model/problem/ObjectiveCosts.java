package org.palletpool.model.problem;

import java.util.Arrays;
import java.util.List;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Pool;

/** The step from a problem's objective and limits to the cost of each lane. */
final class ObjectiveCosts {
    private ObjectiveCosts() {}

    static LaneCosts of(Problem problem) {
        Pool pool = problem.pool();
        Objective objective = problem.objective();
        double[] factor = new double[pool.size()];
        double[] share = new double[pool.size()];
        for (int i = 0; i < share.length; i++) {
            String className = pool.client(i).className();
            factor[i] = objective.mu()
                    * (className == null ? 1 : objective.classWeights().getOrDefault(className, 1.0))
                    / 2;
            share[i] = factor[i] * (objective.isAgeWeighted() ? objective.newDebtAge() : 1);
        }
        LaneCosts.Ends ends = new LaneCosts.Ends(share, new double[share.length], new double[share.length]);
        for (int i = 0; i < share.length; i++) {
            ends.risk()[i] = pool.terms(i).risk();
            ends.creditLimit()[i] = problem.creditLimit(i);
        }
        boolean net = objective.accounting() == Accounting.NET;
        LaneCosts.Listed listed = listed(pool, net);
        addContracts(pool, net, share, listed);
        addDebts(pool, objective, factor, listed);
        return new LaneCosts(pool.roads(), phi(problem), ends, listed, pool.ledger(), net);
    }

    private static PenaltyFunction phi(Problem problem) {
        Penalty penalty = problem.objective().penalty();
        if (penalty.equals(Penalty.QUADRATIC)) {
            return PenaltyFunction.quadratic(problem.domain() == Domain.CONTINUOUS);
        }
        return penalty.equals(Penalty.LINEAR)
                ? PenaltyFunction.LINEAR
                : PenaltyFunction.custom(penalty.name(), penalty::of, penalty::step);
    }

    private static LaneCosts.Listed listed(Pool pool, boolean net) {
        Pairs lanes = pool.ledger().pairs();
        if (net || !pool.contracts().isEmpty()) {
            PairList all = new PairList();
            for (Pairs some : List.of(lanes, pool.contractLanes())) {
                for (int k = 0; k < some.size(); k++) {
                    all.add(some.first(k), some.second(k));
                    if (net) {
                        all.add(some.second(k), some.first(k));
                    }
                }
            }
            lanes = all.distinct(pool.size());
        }
        int agreed = pool.contracts().isEmpty() ? 0 : lanes.size();
        double[] upper = new double[agreed];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        return new LaneCosts.Listed(
                lanes, new long[lanes.size()], new double[lanes.size()], new long[agreed], upper, new double[agreed]);
    }

    /** A lane has the weight of a plain one, until it turns out to have a debt. */
    private static void addContracts(Pool pool, boolean net, double[] share, LaneCosts.Listed listed) {
        for (int k = 0; k < pool.contracts().size(); k++) {
            Contract contract = pool.contracts().get(k);
            int from = pool.contractLanes().first(k);
            int to = pool.contractLanes().second(k);
            int there = listed.pairs().find(from, to);
            listed.lower()[there] = contract.atLeast();
            listed.upper()[there] = Problem.orInfinity(contract.atMost());
            listed.surcharge()[there] = contract.surcharge();
            listed.weight()[there] = share[from] + share[to];
            if (net) {
                int back = listed.pairs().find(to, from);
                listed.target()[back] += contract.atLeast();
                listed.weight()[back] = listed.weight()[there];
            }
        }
    }

    private static void addDebts(Pool pool, Objective objective, double[] factor, LaneCosts.Listed listed) {
        Ledger ledger = pool.ledger();
        Pairs debts = ledger.pairs();
        for (int debt = 0; debt < debts.size(); debt++) {
            int debtor = debts.first(debt);
            int creditor = debts.second(debt);
            int there = listed.pairs().size() == debts.size()
                    ? debt
                    : listed.pairs().find(debtor, creditor);
            double age = objective.isAgeWeighted() ? ledger.age(debt) : 1;
            listed.target()[there] += ledger.pallets(debt);
            listed.weight()[there] = (factor[debtor] + factor[creditor]) * ledger.weight(debt) * age;
            if (objective.accounting() == Accounting.NET) {
                int back = listed.pairs().find(creditor, debtor);
                listed.target()[back] -= ledger.pallets(debt);
                listed.weight()[back] = listed.weight()[there];
            }
        }
    }
}
