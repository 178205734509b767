package org.palletpool.instances.internal.generate;

import java.util.List;
import java.util.Random;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.PalletTypes;
import org.palletpool.model.pool.Pool;

/**
 * Generator of made-up grades for a pool. Every client can turn any grade into any other, if dearly, so whatever plan the
 * pool had can still be carried out.
 */
public final class TypesGenerator {
    private static final List<String> GRADES = List.of("A", "B", "C");
    private static final int CLIENTS_PER_WORKSHOP = 10;

    /** What a dealer asks for exchanging a pallet for one of the next better grade. */
    private static final double EXCHANGE_COST = 300;

    private final Pool pool;
    private final Random random;
    private final PalletTypes.Builder graded;

    public TypesGenerator(Pool pool, long seed) {
        this.pool = pool;
        // The pool was drawn from the seed itself, and its terms from the complement.
        random = new Random(seed ^ 0x5555_5555_5555L);
        graded = PalletTypes.builder(pool.withAccounts(new long[pool.size()], List.of()), GRADES);
    }

    public Pool pool() {
        pool.clients().forEach(this::split);
        pool.debts().forEach(debt -> graded.debt(GRADES.get(random.nextInt(GRADES.size())), debt));
        for (int worse = 1; worse < GRADES.size(); worse++) {
            graded.conversion(Conversion.of(GRADES.get(worse - 1), GRADES.get(worse), 0));
            graded.conversion(Conversion.of(GRADES.get(worse), GRADES.get(worse - 1), EXCHANGE_COST));
        }
        for (int client = 0; client < pool.size(); client += CLIENTS_PER_WORKSHOP) {
            graded.conversion(Conversion.of("C", "B", 20 + random.nextInt(41))
                    .at(pool.client(client).id())
                    .withCapacity(10 + random.nextInt(41)));
        }
        return graded.build();
    }

    /** Stock is a little more worn than what is needed, which gives the workshops work. */
    private void split(Client client) {
        long balance = client.balance();
        long worst = Math.round((double) balance * random.nextDouble() * (balance > 0 ? 0.7 : 0.5));
        long best = Math.round((double) (balance - worst) * random.nextDouble() * (balance > 0 ? 1 : 0.8));
        graded.balance(client.id(), "A", best)
                .balance(client.id(), "B", balance - worst - best)
                .balance(client.id(), "C", worst);
    }
}
