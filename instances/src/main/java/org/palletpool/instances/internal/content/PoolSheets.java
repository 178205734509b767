package org.palletpool.instances.internal.content;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.PeriodBalance;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.ListedDistance;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;

/** A pool's tables, each with the columns that it needs. */
public final class PoolSheets {
    private PoolSheets() {}

    /** The tables that have rows. */
    public static List<Sheet<?>> of(Pool pool) {
        return Stream.<Sheet<?>>concat(
                        Stream.of(clients(pool), debts(pool), distances(pool), contracts(pool)),
                        pool.rules().map(RuleSheet::of).stream())
                .filter(sheet -> !sheet.isEmpty())
                .toList();
    }

    public static Sheet<Client> clients(Pool pool) {
        Sheet<Client> clients = TableKind.CLIENTS.sheet(pool, pool.clients()::stream);
        return pool.hasTerms() || pool.rules().isPresent() ? VersionMark.on(clients, Column.BALANCE) : clients;
    }

    public static Sheet<Debt> debts(Pool pool) {
        return TableKind.DEBTS.sheet(pool, pool.debts()::stream);
    }

    public static Sheet<ListedDistance> distances(Pool pool) {
        return TableKind.DISTANCES.sheet(pool, pool::listedDistances);
    }

    public static Sheet<Contract> contracts(Pool pool) {
        return TableKind.CONTRACTS.sheet(pool, pool.contracts()::stream);
    }

    public static Sheet<PeriodBalance> periods(Scenario scenario) {
        return TableKind.PERIODS.sheet(scenario.pool(), () -> balances(scenario));
    }

    /** The balances other than 0. The first client is always listed, so that a quiet period is not lost. */
    private static Stream<PeriodBalance> balances(Scenario scenario) {
        return IntStream.range(0, scenario.periods().size()).boxed().flatMap(period -> {
            long[] balances = scenario.balances(period);
            return IntStream.range(0, balances.length)
                    .filter(client -> client == 0 || balances[client] != 0)
                    .mapToObj(client -> new PeriodBalance(
                            scenario.periods().get(period),
                            scenario.pool().client(client).id(),
                            balances[client]));
        });
    }
}
