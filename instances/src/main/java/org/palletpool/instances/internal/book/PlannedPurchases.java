package org.palletpool.instances.internal.book;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.TextFile;
import org.palletpool.instances.internal.json.JsonFormat;
import org.palletpool.instances.internal.json.JsonInput;
import org.palletpool.instances.internal.locate.JsonPool;
import org.palletpool.instances.internal.locate.TableSources;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.table.ClientIndex;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.pool.Pool;

/** Reader of the pallets that a saved plan buys. They are its unmet need, if it states what they cost. */
final class PlannedPurchases {
    private static final String ID = Column.ID.toString();
    private static final String UNMET = OutcomeColumn.UNMET.toString();

    private final Pool pool;
    private final ReadContext context;
    private final long[] bought;

    private PlannedPurchases(Pool pool, ReadContext context) {
        this.pool = pool;
        this.context = context;
        bought = new long[pool.size()];
    }

    /** By client, in whole pallets. */
    static long[] of(ShipmentFiles files, Pool pool, ReadContext context) {
        PlannedPurchases purchases = new PlannedPurchases(pool, context);
        if (files.isPlan() && JsonPool.isOne(files.shipments().file())) {
            purchases.readJson(files.shipments());
        } else if (files.isPlan()) {
            files.clients().filter(purchases::isOfPlanThatBuys).ifPresent(purchases::readTable);
        }
        context.errors().throwIfAny();
        return purchases.bought;
    }

    private void readJson(FileOrSheet plan) {
        TextFile text = context.text(plan.file());
        if (JsonFormat.PLAN.check(text, context.errors()).contains("purchaseCost")) {
            JsonInput.read(text, context.errors(), UNMET, json -> ClientIndex.of(pool)
                    .readByAccount(
                            json, (pallets, account) -> add(pool.client(account).id(), pallets.number())));
        }
    }

    private boolean isOfPlanThatBuys(FileOrSheet clients) {
        Path plan = clients.container();
        Set<PlanFigure> stated = EnumSet.noneOf(PlanFigure.class);
        TableSources.of(plan, context)
                .titled("summary")
                .flatMap(place -> WrittenTable.at(place, List.of("item"), context))
                .ifPresent(summary -> summary.read(
                        entry -> PlanFigure.ofItem(entry.cell("item").text()).ifPresent(stated::add)));
        return stated.contains(PlanFigure.PURCHASE_COST);
    }

    private void readTable(FileOrSheet clients) {
        WrittenTable.at(clients, List.of(ID, UNMET), context)
                .ifPresent(table -> table.read(entry -> context.errors().attempt(clients, entry.line(), () -> {
                    if (!entry.cell(UNMET).isEmpty()) {
                        add(entry.account(ID, pool), entry.cell(UNMET).number(UNMET));
                    }
                })));
    }

    private void add(String id, double pallets) {
        Numbers.requireBetween(UNMET, pallets, 0, (double) Numbers.LARGEST);
        if (Math.round(pallets) > 0) {
            bought[pool.indexOf(id)] += Math.round(pallets);
        }
    }
}
