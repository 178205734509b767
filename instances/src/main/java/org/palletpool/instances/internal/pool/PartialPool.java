package org.palletpool.instances.internal.pool;

import java.util.List;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;

/** A pool under construction whose clients are complete, so that debts and distances can refer to them. */
record PartialPool(Pool.Builder pool, ClientIndex index) {
    PartialPool(Pool.Builder pool, List<Client> clients) {
        this(pool, new ClientIndex(clients, pool::find));
    }

    /** The id of the client in a row's cell. */
    String idIn(Row row, Column column) {
        return index.id(index.in(row, column));
    }
}
