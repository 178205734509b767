package org.palletpool.cli.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.palletpool.cli.output.Accounts;
import org.palletpool.model.pool.Pool;
import org.palletpool.solvers.analysis.Sensitivity;
import org.palletpool.solvers.analysis.Sensitivity.LanePrice;

/**
 * The lanes that the user wants priced.
 *
 * @param ends each lane's sender and then its receiver, or none for the unused lanes that have a debt
 * @param types none for a pool without types
 */
record LaneChoice(Pool pool, List<String> ends, List<String> types) {
    /** Without any types, it takes all that the pool has. Throws {@link IllegalArgumentException} for an unknown one. */
    static LaneChoice of(Pool pool, List<String> ends, List<String> types) {
        if (!types.isEmpty() && !pool.hasTypes()) {
            throw new IllegalArgumentException("--lane-type has no effect here, since the pool has no types");
        }
        types.forEach(pool.types()::only);
        return new LaneChoice(
                pool,
                ends,
                types.isEmpty()
                        ? pool.types().names()
                        : types.stream().distinct().toList());
    }

    List<LanePrice> priced(Sensitivity sensitivity) {
        if (ends.isEmpty()) {
            return unusedDebtLanes(sensitivity);
        }
        List<LanePrice> lanes = new ArrayList<>();
        for (int k = 0; k < ends.size(); k += 2) {
            List<String> senders = accountsOf(ends.get(k));
            List<String> receivers = accountsOf(ends.get(k + 1));
            for (int type = 0; type < senders.size(); type++) {
                sensitivity.lane(senders.get(type), receivers.get(type)).ifPresent(lanes::add);
            }
        }
        return lanes;
    }

    private List<String> accountsOf(String client) {
        return pool.hasTypes()
                ? types.stream()
                        .map(type ->
                                pool.client(pool.types().account(client, type)).id())
                        .toList()
                : List.of(client);
    }

    /** The nearest to paying first. */
    private List<LanePrice> unusedDebtLanes(Sensitivity sensitivity) {
        Accounts accounts = new Accounts(pool);
        return pool.debts().stream()
                .filter(debt ->
                        accounts.type(debt.debtor()).map(types::contains).orElse(true))
                .flatMap(debt -> sensitivity.lane(debt.debtor(), debt.creditor()).stream())
                .filter(lane -> lane.pallets() == 0)
                .sorted(Comparator.comparingDouble(LanePrice::reducedCost))
                .toList();
    }
}
