package org.palletpool.instances.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.palletpool.instances.internal.content.LimitSheets;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.content.PlanSheets;
import org.palletpool.instances.internal.content.PoolSheets;
import org.palletpool.instances.internal.content.RuleResults;
import org.palletpool.instances.internal.content.SummarySheet;
import org.palletpool.instances.internal.locate.TableSources;
import org.palletpool.instances.internal.schema.Column;
import org.palletpool.instances.internal.schema.OutcomeColumn;
import org.palletpool.instances.internal.schema.PlanFacts;
import org.palletpool.instances.internal.schema.TableKind;
import org.palletpool.instances.internal.schema.VersionMark;
import org.palletpool.instances.internal.sheet.Sheet;
import org.palletpool.instances.internal.table.ReadContext;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.instances.internal.table.WrittenTable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Violation;

/** Reader of what a plan's workbook or folder states beside its shipments. One made by hand states nothing. */
final class PlanTablesReader {
    private static final String ID = Column.ID.toString();
    private static final String PRICE = OutcomeColumn.PRICE.toString();
    private static final String MULTIPLIER = OutcomeColumn.MULTIPLIER.toString();

    private final TableSources sources;
    private final ReadContext context;
    private final PlanClaims claims;

    /** The table with the balances, or the outcomes if the plan leaves no pool. */
    private final Optional<WrittenTable> clients;

    /** Whether the column {@code price} is what one more pallet is worth. In the oldest plans it is the multiplier. */
    private boolean pricesAreWorth;

    PlanTablesReader(TableSources sources, Pool pool, ReadContext context, PlanClaims claims) {
        this.sources = sources;
        this.context = context;
        this.claims = claims;

        clients = table("outcomes", ID)
                .or(() -> table((pool.hasTypes() ? TableKind.BALANCES : TableKind.CLIENTS).toString(), ID));
    }

    private Optional<WrittenTable> table(String name, String... headings) {
        return sources.titled(name).flatMap(place -> WrittenTable.at(place, List.of(headings), context));
    }

    /** Notes the claims, and returns the plan with the prices that the tables give it. */
    Plan read(Plan shipped) {
        readRows("summary", this::readItem);
        boolean wasWritten = claims.status.isPresent()
                || claims.objective.isPresent()
                || clients.filter(table -> table.has(OutcomeColumn.CLOSING_STOCK.toString()))
                        .isPresent();
        if (!wasWritten) {
            return shipped;
        }
        readRows(RuleResults.TABLE, claims.rules::readResult);
        readRows(RuleResults.CASE_TABLE, claims.rules::readCase);
        Plan bought = clients.filter(table -> claims.settings.orElseThrow().hasShortageCost())
                .map(table -> BoughtPallets.statedIn(table, shipped, context.errors()))
                .orElse(shipped);
        Plan plan = claims.rules.withValues(bought);
        claims.bindingLimits =
                Optional.of(new StatedLimits(table(LimitSheets.BINDING, "limit", "client"), plan.pool()));
        compareTables(plan);
        return clients.map(table -> withPrices(plan, table)).orElse(plan);
    }

    private void readRows(String name, Consumer<WrittenTable.Entry> reader) {
        table(name, RuleResults.ITEM, RuleResults.VALUE)
                .ifPresent(table -> table.read(
                        entry -> context.errors().attempt(table.place(), entry.line(), () -> reader.accept(entry))));
    }

    private void readItem(WrittenTable.Entry entry) {
        String item = entry.cell("item").text();
        StatedCell value = entry.cell("value");
        Optional<PlanFigure> figure = PlanFigure.ofItem(item);
        if (figure.isPresent()) {
            if (!value.isEmpty()) {
                claims.add(figure.get(), value.number(item));
            }
        } else if (item.equals(SummarySheet.STATUS)) {
            claims.status = Optional.of(value.choice(item, new Status[] {Status.OPTIMAL, Status.FEASIBLE}));
        } else if (item.equals(SummarySheet.STATUS_WITHOUT_SET_OFF)) {
            claims.statusWithoutSetOff = Optional.of(value.choice(item, Status.values()));
        } else if (item.equals(SummarySheet.BOUND_SOURCE)) {
            claims.boundFromSolver = value.text().equals(SummarySheet.SOLVERS_WORD);
        } else if (item.equals(SummarySheet.PRICES)) {
            pricesAreWorth = true;
        } else {
            claims.hasSummary |= claims.settings.orElseThrow().read(item, value);
        }
    }

    private void compareTables(Plan plan) {
        PlanSheets sheets = new PlanSheets(PlanFacts.of(plan));
        Optional<Pool> next;
        try {
            next = NextPeriod.after(plan);
        } catch (IllegalArgumentException outOfRange) {
            claims.violations.add(
                    new Violation("debts", 1, "no pool follows from the plan: " + outOfRange.getMessage()));
            return;
        }
        // A figure for people may be left out, but the next pool must be whole.
        List<String> derived = TableKind.CLIENTS.derived();
        Predicate<String> isStated = heading -> !VersionMark.off(heading).equals(Column.BALANCE.toString())
                && (!derived.contains(heading)
                        || clients.filter(table -> table.has(heading)).isPresent());
        TableComparison.compare(
                next.map(sheets::balances).orElseGet(sheets::outcomes), clients, isStated, claims.violations);
        next.ifPresent(pool -> {
            comparePairs(PoolSheets.debts(pool));
            comparePairs(PoolSheets.distances(pool));
            comparePairs(PoolSheets.contracts(pool));
            if (pool.hasTypes()) {
                TableComparison.compare(
                        PoolSheets.clients(pool),
                        table(TableKind.CLIENTS.toString(), ID),
                        heading -> true,
                        claims.violations);
                comparePairs(PoolSheets.conversions(pool));
            }
        });
    }

    /** For a table whose first two columns name a pair of clients or types. */
    private void comparePairs(Sheet<?> expected) {
        Optional<WrittenTable> written = table(
                expected.name(),
                expected.fields().get(0).heading(),
                expected.fields().get(1).heading());
        TableComparison.compare(expected, written, heading -> true, claims.violations);
    }

    private Plan withPrices(Plan plan, WrittenTable table) {
        Pool pool = plan.pool();
        String multiplier = table.has(MULTIPLIER) ? MULTIPLIER : PRICE;
        double[] prices = new double[pool.size()];
        LimitPrices limitPrices = new LimitPrices(pool.size());
        table.read(entry -> context.errors().attempt(table.place(), entry.line(), () -> {
            String id = entry.account(ID, pool);
            if (pool.contains(id) && !entry.cell(multiplier).isEmpty()) {
                claims.boundFromPrices = true;
                prices[pool.indexOf(id)] = entry.cell(multiplier).number(multiplier);
                limitPrices.read(entry, pool.indexOf(id));
            }
            if (pool.contains(id) && !entry.cell(PRICE).isEmpty() && (pricesAreWorth || table.has(MULTIPLIER))) {
                claims.palletWorth.put(pool.indexOf(id), entry.cell(PRICE));
            }
        }));
        return claims.boundFromPrices ? limitPrices.addTo(plan.withPrices(prices, claims.rules.multipliers())) : plan;
    }
}
