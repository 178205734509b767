package org.palletpool.instances.internal.pool;

import java.util.List;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/** A pool under construction whose clients are complete, so that debts and distances can refer to them. */
record PartialPool(Pool.Builder pool, ClientIndex index) {
    PartialPool(Pool.Builder pool, List<Client> clients) {
        this(pool, new ClientIndex(clients, pool::find));
    }
}
