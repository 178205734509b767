package org.palletpool.instances.internal.pool;

import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/** A pool under construction whose clients are complete, so that debts and distances can refer to them. */
record PartialPool(Pool.Builder pool, ClientIndex index) {
    PartialPool(Pool.Builder pool, List<Client> clients) {
        this(pool, new ClientIndex(clients, pool::find));
    }

    /** A scratch pool that only collects the debts between these clients or accounts. */
    static PartialPool forDebts(ClientIndex index) {
        Pool.Builder scratch = Pool.builder();
        IntStream.range(0, index.size()).forEach(account -> scratch.client(Client.of(index.id(account), 0)));
        return new PartialPool(scratch, index);
    }
}
