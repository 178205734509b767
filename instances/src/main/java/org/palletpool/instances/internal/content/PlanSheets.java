package org.palletpool.instances.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.ConvertedSheet;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.schema.PlanFacts;
import org.palletpool.instances.internal.schema.ShipmentColumn;
import org.palletpool.instances.internal.schema.ShipmentRow;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Result;

/** A plan's tables. */
public final class PlanSheets {
    private final PlanFacts facts;

    public PlanSheets(PlanFacts facts) {
        this.facts = facts;
    }

    /** Without prices. A result without a plan has no shipments. */
    public static PlanSheets of(Result result) {
        Plan plan = result.plan()
                .orElseGet(() -> Plan.builder(result.problem().pool()).build());
        return new PlanSheets(new PlanFacts(plan, result.problem().trucks(), Optional.empty()));
    }

    public Sheet<ShipmentRow> shipments(ShipmentColumn.In form) {
        return ShipmentColumn.sheet(facts, form);
    }

    public Sheet<ShipmentRow> converted() {
        return ConvertedSheet.of(facts);
    }

    /** What the plan moves, and then the next period's pool. */
    List<Sheet<?>> leadingTo(Pool next) {
        List<Sheet<?>> sheets = moves();
        if (next.hasTypes()) {
            sheets.add(PoolSheets.clients(next));
        }
        sheets.addAll(List.of(balances(next), PoolSheets.debts(next)));
        Stream.of(PoolSheets.distances(next), PoolSheets.contracts(next), PoolSheets.conversions(next))
                .filter(sheet -> !sheet.isEmpty())
                .forEach(sheets::add);
        return sheets;
    }

    /** For a plan that leaves no pool behind. No table has the name or the columns of a pool's. */
    List<Sheet<?>> leadingNowhere() {
        List<Sheet<?>> sheets = moves();
        sheets.add(outcomes());
        return sheets;
    }

    private List<Sheet<?>> moves() {
        List<Sheet<?>> sheets = new ArrayList<>(List.of(shipments(ShipmentColumn.In.TABLES)));
        if (facts.pool().hasTypes()) {
            sheets.add(converted());
        }
        return sheets;
    }

    /** The table with the next period's balances, which also shows how they came about. Without types it is the clients. */
    public Sheet<Client> balances(Pool next) {
        Sheet<Client> balances = withBalances(next);
        List<Sheet.Field<Client>> fields = outcomeFields(balances);
        balances.fields().stream().filter(field -> !fields.contains(field)).forEach(fields::add);
        return new Sheet<>(balances.name(), balances.rows(), fields);
    }

    public Sheet<Client> outcomes() {
        Sheet<Client> balances = withBalances(facts.pool());
        return new Sheet<>("outcomes", balances.rows(), outcomeFields(balances));
    }

    private static Sheet<Client> withBalances(Pool pool) {
        return pool.hasTypes() ? PoolSheets.balances(pool) : PoolSheets.clients(pool);
    }

    /** Who each client is, and what the plan does to it. */
    private List<Sheet.Field<Client>> outcomeFields(Sheet<Client> clients) {
        List<Sheet.Field<Client>> fields = new ArrayList<>();
        for (Column column : TableKind.CLIENTS.columns()) {
            if (column == Column.ID || column == Column.TYPE || column.isLabel()) {
                clients.field(column.toString()).ifPresent(fields::add);
            }
        }
        fields.addAll(OutcomeColumn.fields(facts));
        return fields;
    }
}
