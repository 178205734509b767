package org.palletpool.instances;

import org.palletpool.instances.internal.generate.PoolGenerator;
import org.palletpool.instances.internal.generate.TermsGenerator;
import org.palletpool.instances.internal.generate.TypesGenerator;
import org.palletpool.model.pool.Pool;

/**
 * The families of synthetic pools. Each lies on a plane of 800 by 800 km, has about three debts per client, mostly
 * between neighbours and 1 to 12 periods old, and has 2% more pallets to spare than are needed.
 */
public enum Family {
    /** Clients anywhere, with balances that do not depend on the place. */
    UNIFORM,
    /** Clients round towns of Zipf-distributed size, many on the same spot. */
    CLUSTERED,
    /** Clustered, with the surplus in the south and the need in the north, which makes for long hauls. */
    DRIFT,
    /** Clustered, and one client in a hundred is a depot. The depots have nearly all surplus, and most debts. */
    HUBS;

    /**
     * A pool of this family. The same arguments give the same pool on every JVM.
     *
     * @throws IllegalArgumentException if there would be no client
     */
    public Pool generate(int clients, long seed) {
        if (clients < 1) {
            throw new IllegalArgumentException("a pool needs at least 1 client, not " + clients);
        }
        return new PoolGenerator(PoolGenerator.Shape.valueOf(name()), clients, seed).pool();
    }

    /**
     * The pool of {@link #generate}, with made-up terms that leave it feasible, even if no client relays. A third of the
     * clients have a limit on sending, a third on receiving, a quarter a risk and a fifth a credit limit. A tenth of the
     * debts have a contract on their lane.
     */
    public Pool generateWithTerms(int clients, long seed) {
        return new TermsGenerator(generate(clients, seed), seed).pool();
    }

    /**
     * A pool with its balances and debts spread over three made-up grades, A to C. A better one serves for a worse, one client in
     * ten repairs a few from C to B, and every client can pay for a better one. So a feasible pool stays so.
     *
     * @throws IllegalArgumentException if the pool has types already
     */
    public static Pool withTypes(Pool pool, long seed) {
        return new TypesGenerator(pool, seed).pool();
    }
}
