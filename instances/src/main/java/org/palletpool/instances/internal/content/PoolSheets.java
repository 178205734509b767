package org.palletpool.instances.internal.content;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.palletpool.instances.internal.schema.AccountSheets;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.PeriodBalance;
import org.palletpool.instances.internal.schema.RuleSheet;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Contract;
import org.palletpool.model.pool.Conversion;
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
                        Stream.of(
                                clients(pool),
                                balances(pool),
                                debts(pool),
                                distances(pool),
                                contracts(pool),
                                conversions(pool)),
                        pool.rules().map(RuleSheet::of).stream())
                .filter(sheet -> !sheet.isEmpty())
                .toList();
    }

    /** With types, they have no balances of their own. */
    public static Sheet<Client> clients(Pool pool) {
        if (pool.hasTypes()) {
            Pool merged = pool.types().merged();
            return TableKind.CLIENTS.sheet(merged, merged.clients()::stream).without(Column.BALANCE.toString());
        }
        Sheet<Client> clients = TableKind.CLIENTS.sheet(pool, pool.clients()::stream);
        return pool.hasTerms() || pool.rules().isPresent() ? VersionMark.on(clients, Column.BALANCE) : clients;
    }

    /** Every account, so that no type is lost. Without types there are no rows. */
    public static Sheet<Client> balances(Pool pool) {
        Sheet<Client> balances =
                TableKind.BALANCES.sheet(pool, () -> pool.hasTypes() ? AccountSheets.accounts(pool) : Stream.empty());
        return VersionMark.on(AccountSheets.byClientAndType(balances, pool), Column.BALANCE);
    }

    public static Sheet<Debt> debts(Pool pool) {
        return AccountSheets.byClientAndType(TableKind.DEBTS.sheet(pool, pool.debts()::stream), pool);
    }

    public static Sheet<ListedDistance> distances(Pool pool) {
        return TableKind.DISTANCES.sheet(pool.types().merged(), pool::listedDistances);
    }

    public static Sheet<Contract> contracts(Pool pool) {
        Pool merged = pool.types().merged();
        return TableKind.CONTRACTS.sheet(merged, merged.contracts()::stream);
    }

    public static Sheet<Conversion> conversions(Pool pool) {
        return TableKind.CONVERSIONS.sheet(pool, pool.types().conversions()::stream);
    }

    public static Sheet<PeriodBalance> periods(Scenario scenario) {
        return AccountSheets.byClientAndType(
                TableKind.PERIODS.sheet(
                        scenario.pool(), () -> scenario.futures().stream().flatMap(PoolSheets::balances)),
                scenario.pool());
    }

    /** The balances other than 0. The first client is always listed, so that a quiet period is not lost. */
    private static Stream<PeriodBalance> balances(Scenario.Future future) {
        Scenario scenario = future.balances();
        boolean isCertain = future.name().isEmpty();
        return IntStream.range(0, scenario.periods().size()).boxed().flatMap(period -> {
            long[] balances = scenario.balances(period);
            return IntStream.range(0, balances.length)
                    .filter(client -> client == 0 || balances[client] != 0)
                    .mapToObj(client -> new PeriodBalance(
                            scenario.periods().get(period),
                            scenario.pool().client(client).id(),
                            balances[client],
                            isCertain ? null : future.name(),
                            isCertain ? null : future.probability()));
        });
    }
}
