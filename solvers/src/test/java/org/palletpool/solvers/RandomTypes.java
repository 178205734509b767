package org.palletpool.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/** A seeded pool with types, as the plain tables that it is made from. */
public final class RandomTypes {
    final Pool clients;
    final List<String> names;

    /** By type: a pool of the same clients, for its balances and debts. */
    final List<Pool> layers = new ArrayList<>();

    final List<Conversion> conversions = new ArrayList<>();

    /** The clients' pool may have terms, contracts and capacities. Its own balances and debts are dropped. */
    public RandomTypes(Pool given, int types, int pallets, boolean converts, Random random) {
        clients = given.withAccounts(new long[given.size()], List.of());
        names = List.of("good", "worn", "broken", "box").subList(0, types);
        for (int type = 0; type < types; type++) {
            long[] balances = random.longs(given.size(), -pallets, pallets + 1 + type)
                    .map(r -> random.nextInt(4) == 0 ? 0 : r)
                    .toArray();
            List<Debt> debts =
                    given.debts().stream().filter(debt -> random.nextBoolean()).toList();
            layers.add(clients.withAccounts(balances, debts));
        }
        for (int k = converts && types > 1 ? random.nextInt(1, 6) : 0; k > 0; k--) {
            int from = random.nextInt(types);
            Conversion conversion = Conversion.of(
                    names.get(from),
                    names.get((from + random.nextInt(1, types)) % types),
                    new double[] {0, 0, 12.5, 90}[random.nextInt(4)]);
            conversion = random.nextBoolean() ? conversion : conversion.at("C" + random.nextInt(given.size()));
            conversions.add(random.nextBoolean() ? conversion : conversion.withCapacity(random.nextInt(pallets)));
        }
    }

    public Pool pool() {
        PalletTypes.Builder pool = PalletTypes.builder(clients, names);
        for (int type = 0; type < names.size(); type++) {
            String name = names.get(type);
            layers.get(type).clients().forEach(client -> pool.balance(client.id(), name, client.balance()));
            layers.get(type).debts().forEach(debt -> pool.debt(name, debt));
        }
        conversions.forEach(pool::conversion);
        return pool.build();
    }
}
