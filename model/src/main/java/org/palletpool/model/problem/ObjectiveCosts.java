package org.palletpool.model.problem;

import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.Capacities;
import org.palletpool.model.internal.storage.Ledger;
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
        double creditLimit = problem.creditLimit().isPresent()
                ? (double) problem.creditLimit().getAsLong()
                : Capacities.UNLIMITED;
        return new LaneCosts(
                pool.roads(), phi(problem), share, debtLanes(pool, objective, factor), pool.ledger(), creditLimit);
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

    private static LaneCosts.DebtLanes debtLanes(Pool pool, Objective objective, double[] factor) {
        Ledger ledger = pool.ledger();
        Pairs debts = ledger.pairs();
        boolean net = objective.accounting() == Accounting.NET;
        Pairs lanes = net ? bothWays(pool.size(), debts) : debts;
        long[] target = new long[lanes.size()];
        double[] weight = new double[lanes.size()];
        for (int debt = 0; debt < debts.size(); debt++) {
            int debtor = debts.first(debt);
            int creditor = debts.second(debt);
            int there = net ? lanes.find(debtor, creditor) : debt;
            double age = objective.isAgeWeighted() ? ledger.age(debt) : 1;
            target[there] = ledger.pallets(debt);
            weight[there] = (factor[debtor] + factor[creditor]) * ledger.weight(debt) * age;
            if (net) {
                int back = lanes.find(creditor, debtor);
                target[back] = -target[there];
                weight[back] = weight[there];
            }
        }
        return new LaneCosts.DebtLanes(lanes, target, weight);
    }

    private static Pairs bothWays(int clients, Pairs debts) {
        PairList lanes = PairList.of(debts);
        for (int debt = 0; debt < debts.size(); debt++) {
            lanes.add(debts.second(debt), debts.first(debt));
        }
        return lanes.distinct(clients);
    }
}
