package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.model.pool.Debt;

/** Reader of the debts with which a ledger starts. Their stated ages are those on its first day. */
final class OpeningDebts {
    private OpeningDebts() {}

    /** Netted, and with the ages that they reach if they are still open at the ledger's end. */
    static List<Debt> read(RowSource source, PartialPool partial, int periodDays, long start, long end, Errors errors) {
        PartialPool scratch = PartialPool.forDebts(partial.index());
        AgeRule atEnd = new AgeRule(periodDays, Optional.of(LocalDate.ofEpochDay(end)));
        double elapsed = Math.ceil((double) (end - start) / periodDays);
        new DebtRows(scratch, atEnd, elapsed, errors).read(source);
        return scratch.pool().build().debts();
    }
}
