package org.palletpool.instances.internal.plan;

import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.text.Spelling;
import org.palletpool.model.pool.Pool;

/** Reader of the conversions in a plan or among real shipments. Each is a {@link ShipmentRow} between two accounts of a client. */
public final class ConvertedRows {
    private final Pool pool;
    private final ClientIndex accounts;

    public ConvertedRows(Pool pool, ClientIndex accounts) {
        this.pool = pool;
        this.accounts = accounts;
    }

    /** Takes a row of the table of what is converted. */
    public ShipmentRow inOwnTable(Row row, double pallets) {
        return conversion(accounts.clientIn(row, Column.CLIENT), row.type(Column.FROM_TYPE), row, pallets);
    }

    /** Takes a row of the shipments that has a {@code to_type}. */
    public ShipmentRow amongShipments(Row row, double pallets) {
        int client = accounts.clientIn(row, Column.FROM);
        if (accounts.clientIn(row, Column.TO) != client) {
            throw new IllegalArgumentException("pallets cannot become " + Spelling.quote(row.text(Column.TO_TYPE))
                    + " on the way; give the conversion a row from the client to itself");
        }
        return conversion(client, row.type(), row, pallets);
    }

    private ShipmentRow conversion(int client, String fromType, Row row, double pallets) {
        String toType = row.type(Column.TO_TYPE);
        ShipmentRow conversion =
                new ShipmentRow(accounts.account(client, fromType), accounts.account(client, toType), pallets);
        if (pair(conversion) < 0) {
            throw new IllegalArgumentException(Spelling.quote(
                            accounts.clients().get(client).id()) + " has no conversion from " + Spelling.quote(fromType)
                    + " to " + Spelling.quote(toType) + "; add it to the pool's conversions");
        }
        return conversion;
    }

    /** Its number in the pool. */
    public int pair(ShipmentRow conversion) {
        return pool.types().arcs().find(conversion.from(), conversion.to());
    }
}
