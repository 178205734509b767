package org.palletpool.instances.internal.pool;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.table.RowSource;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;

/** Reader of the debts with which a ledger starts. Their stated ages are those on its first day. */
final class OpeningDebts {
    private OpeningDebts() {}

    /** Netted, and with the ages that they reach if they are still open at the ledger's end. */
    static List<Debt> read(RowSource source, PartialPool partial, int periodDays, long start, long end, Errors errors) {
        Pool.Builder scratch = Pool.builder();
        IntStream.range(0, partial.index().size())
                .forEach(client -> scratch.client(Client.of(partial.index().id(client), 0)));
        AgeRule atEnd = new AgeRule(periodDays, Optional.of(LocalDate.ofEpochDay(end)));
        double elapsed = Math.ceil((double) (end - start) / periodDays);
        new DebtRows(new PartialPool(scratch, partial.index()), atEnd, elapsed, errors).read(source);
        return scratch.build().debts();
    }
}
