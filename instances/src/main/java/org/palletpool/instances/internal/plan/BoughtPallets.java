package org.palletpool.instances.internal.plan;

import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** The pallets that a saved plan buys under a shortage cost. Unlike a shortage, they do not follow from the pool. */
final class BoughtPallets {
    private static final String UNMET = OutcomeColumn.UNMET.toString();

    /** A smaller deficit is a solver's noise. */
    private static final double NOISE = 1e-9;

    private BoughtPallets() {}

    /** The plan, in which each client also buys the deficit that it ends with. */
    static Plan coveringDeficits(Plan plan) {
        Plan.Builder covered = plan.toBuilder();
        double[] stock = plan.closingStock();
        for (int i = 0; i < stock.length; i++) {
            if (stock[i] < -NOISE && Double.isFinite(stock[i])) {
                covered.leaveUnmet(i, -stock[i]);
            }
        }
        return covered.build().withPricesOf(plan);
    }

    /** The plan with what its clients table says is bought. Where pallets are free, that may exceed a deficit. */
    static Plan statedIn(WrittenTable clients, Plan plan, Errors errors) {
        Pool pool = plan.pool();
        Plan.Builder stated = plan.toBuilder();
        clients.read(entry -> errors.attempt(clients.place(), entry.line(), () -> {
            String id = entry.account(Column.ID.toString(), pool);
            if (pool.contains(id) && !entry.cell(UNMET).isEmpty()) {
                int client = pool.indexOf(id);
                stated.leaveUnmet(client, entry.cell(UNMET).number(UNMET) - plan.unmet(client));
            }
        }));
        return coveringDeficits(stated.build());
    }
}
