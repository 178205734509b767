package org.palletpool.instances.internal.schema;

import java.util.List;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;

/** The table of what a plan converts. */
public final class ConvertedSheet {
    public static final String WAVE = "wave";
    public static final String PRICE = "price";

    private ConvertedSheet() {}

    public static Sheet<ShipmentRow> of(PlanFacts facts) {
        Pool pool = facts.pool();
        // Added rules may charge a conversion too, which the clients' prices do not show.
        boolean hasPlainPrices = facts.verdict()
                .map(verdict -> verdict.isOptimal()
                        && verdict.ruleRows().size() == verdict.jointLimits().size())
                .orElse(true);
        return new Sheet<>(
                TableKind.CONVERTED.toString(),
                facts::conversions,
                List.of(
                        Column.CLIENT.field(row -> AccountSheets.client(pool, row.from())),
                        Column.FROM_TYPE.field(row -> AccountSheets.type(pool, row.from())),
                        Column.TO_TYPE.field(row -> AccountSheets.type(pool, row.to())),
                        Column.PALLETS.field(ShipmentRow::pallets),
                        Sheet.Field.of(WAVE, Sheet.Kind.PALLETS, facts::firstWave),
                        Sheet.Field.of(
                                PRICE,
                                Sheet.Kind.MEASURE,
                                row -> hasPlainPrices ? price(facts.plan(), row) : Double.NaN)));
    }

    /** What one more pallet of capacity is worth at the client's cheapest way to convert, or NaN without prices. */
    private static double price(Plan plan, ShipmentRow row) {
        if (!plan.hasPrices()) {
            return Double.NaN;
        }
        ConversionArcs arcs = plan.pool().types().arcs();
        double cost = arcs.steps()
                .get(arcs.firstStep(arcs.find(row.from(), row.to())))
                .cost();
        return Math.max(0, plan.price(row.to()) - plan.price(row.from()) - cost);
    }
}
