package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TerminalText;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Conversion;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.ConversionUse;
import org.palletpool.model.verify.Verdict;

/** The part of a summary that gives a plan's totals in each type, and says what it converts where. */
public final class TypeSummary {
    /** By price, then by cost, then by size. */
    public static final Comparator<ConversionUse> DEAREST_FIRST = Comparator.comparingDouble(
                    (ConversionUse use) -> use.price().orElse(0))
            .thenComparingDouble(ConversionUse::cost)
            .thenComparingDouble(ConversionUse::pallets)
            .reversed();

    private static final int NAME_WIDTH = 27;

    private TypeSummary() {}

    /** Adds nothing for a pool without types. */
    public static void add(SummaryBuilder page, Problem problem, Verdict verdict) {
        if (problem.pool().hasTypes()) {
            page.section()
                    .table(
                            "Pallets by type",
                            totals(verdict.plan(), problem.shortageCost().isPresent()));
            conversions(page, new Accounts(problem.pool()), verdict.conversions());
        }
    }

    private static TextTable totals(Plan plan, boolean buysPallets) {
        TextTable table = new TextTable(
                List.of("Type"),
                List.of("Surplus", "Need", "Moved", buysPallets ? "Bought" : "Unmet", "Debt before", "Debt after"));
        for (String type : plan.pool().types().names()) {
            Plan part = plan.only(type);
            Pool pool = part.pool();
            long need = pool.clients().stream().mapToLong(Client::need).sum();
            table.row(
                    type,
                    Formatting.amount((double) (pool.totalBalance() + need)),
                    Formatting.amount((double) need),
                    Formatting.amount(part.palletsMoved()),
                    Formatting.amount(IntStream.range(0, pool.size())
                            .mapToDouble(part::unmet)
                            .sum()),
                    Formatting.amount((double) pool.totalDebt()),
                    Formatting.amount(part.debtAfter()));
        }
        return table;
    }

    private static void conversions(SummaryBuilder page, Accounts accounts, List<ConversionUse> uses) {
        boolean isPriced = uses.stream().anyMatch(use -> use.price().orElse(0) > 0);
        TextTable table = new TextTable(
                List.of("At", "From", "To"),
                isPriced ? List.of("Pallets", "Capacity", "Cost", "Price") : List.of("Pallets", "Capacity", "Cost"));
        uses.stream()
                .sorted(DEAREST_FIRST)
                .limit(SummaryBuilder.ROWS_SHOWN)
                .forEach(use -> table.row(cells(accounts, use, isPriced)));
        page.firstRows("Conversions", table, uses.size());
        if (isPriced) {
            page.note("A price is what one more pallet of capacity saves at most.");
        }
    }

    private static List<String> cells(Accounts accounts, ConversionUse use, boolean isPriced) {
        Conversion conversion = use.conversion();
        Client client = accounts.holder(accounts.pool().types().account(use.client(), conversion.fromType()));
        OptionalLong capacity = conversion.capacity();
        List<String> cells = new ArrayList<>(List.of(
                TerminalText.shorten(accounts.distinctName(client), NAME_WIDTH),
                conversion.fromType(),
                conversion.toType(),
                Formatting.amount(use.pallets()),
                capacity.isPresent() ? Formatting.amount((double) capacity.getAsLong()) : "any",
                Formatting.cost(use.cost())));
        if (isPriced) {
            cells.add(Formatting.cost(use.price().orElseThrow()));
        }
        return cells;
    }
}
