package org.palletpool.instances;

import java.util.List;
import java.util.stream.Stream;
import org.palletpool.instances.internal.Column;
import org.palletpool.instances.internal.Row;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Table;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.result.Result;

/** Turns a result's shipments into rows. A result without a plan has none. */
final class PlanSheets {
    private PlanSheets() {}

    static Sheet shipments(Result result) {
        return new Sheet(
                Table.SHIPMENTS,
                List.of(Column.FROM, Column.TO, Column.PALLETS),
                shipmentsOf(result).map(PlanSheets::row));
    }

    static Sheet withDistances(Result result) {
        Pool pool = result.problem().pool();
        Stream<Row> rows = shipmentsOf(result).map(shipment -> row(shipment)
                .set(Column.DISTANCE, pool.distance(pool.indexOf(shipment.from()), pool.indexOf(shipment.to()))));
        return new Sheet(Table.SHIPMENTS, List.of(Column.FROM, Column.TO, Column.PALLETS, Column.DISTANCE), rows);
    }

    private static Stream<Shipment> shipmentsOf(Result result) {
        return result.plan().map(Plan::shipments).orElse(List.of()).stream();
    }

    private static Row row(Shipment shipment) {
        return new Row()
                .set(Column.FROM, shipment.from())
                .set(Column.TO, shipment.to())
                .set(Column.PALLETS, shipment.pallets());
    }
}
