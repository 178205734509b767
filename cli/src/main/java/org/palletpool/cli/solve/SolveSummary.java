package org.palletpool.cli.solve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.cli.output.Accounts;
import org.palletpool.cli.output.LimitSummary;
import org.palletpool.cli.output.RuleSummary;
import org.palletpool.cli.output.SetOffSavings;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.output.TypeSummary;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TerminalText;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Converted;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.problem.Waves;
import org.palletpool.model.result.Limit;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.SolveOptions;

/** The summary that {@code solve} prints for people. */
final class SolveSummary {

    private static final int NAME_WIDTH = 27;

    private final SummaryBuilder page;
    private final Plan plan;
    private final Pool pool;
    private final Accounts accounts;
    private final Optional<Trucks> trucks;
    private final boolean buysPallets;

    private SolveSummary(SummaryBuilder page, Plan plan, Problem problem) {
        this.trucks = problem.trucks();
        this.buysPallets = problem.shortageCost().isPresent();
        this.page = page;
        this.plan = plan;
        this.pool = plan.pool();
        this.accounts = new Accounts(pool);
    }

    /** The summary of a result whose plan, if it has one, went to the given file. */
    static String of(Result result, SolveOptions options, Duration readTime, @Nullable Path file) {
        SummaryBuilder page = new SummaryBuilder();
        page.entry("Status", List.of(Formatting.word(result.status()), result.explanation()));
        SetOffSavings.add(page, result);
        SummaryParts.problem(page, result.problem());
        SummaryParts.search(page, options);
        if (options.timeLimit().isEmpty() && result.limit().equals(Optional.of(Limit.TIME))) {
            page.entry("Time limit", "the usual one for a search in whole numbers; --time-limit sets another");
        }
        result.verdict().ifPresent(verdict -> SummaryParts.costs(page, result.problem(), verdict));
        result.verdict().ifPresent(verdict -> new SolveSummary(page, verdict.plan(), result.problem())
                .describePlan(result.problem(), verdict));
        result.verdict().ifPresent(verdict -> LimitSummary.add(page, result.problem(), verdict));
        if (result.problem().hasAddedRules()) {
            result.verdict().ifPresent(verdict -> RuleSummary.add(page, verdict));
        }
        page.section().entry("Warnings", result.warnings());
        page.section().entry("Backend", backend(result)).entry("Time", times(result, readTime));
        if (file != null && result.plan().isPresent()) {
            page.entry("Plan file", file.toString());
        }
        return page.toString();
    }

    private static String backend(Result result) {
        return result.backend() + (result.problem().hasTrucksOrLots() ? ", since flow takes no trucks or lots" : "");
    }

    private static String times(Result result, Duration readTime) {
        return Formatting.seconds(readTime) + " to read, " + Formatting.seconds(result.solveTime()) + " to solve, "
                + Formatting.seconds(result.verifyTime()) + " to verify";
    }

    private void describePlan(Problem problem, Verdict verdict) {
        totals();
        TypeSummary.add(page, problem, verdict);
        waves();
        largestShipments();
        whoGoesShort();
    }

    private void totals() {
        String shipments = Formatting.count(plan.shipments().size(), "shipment");
        double debtBefore = (double) pool.totalDebt();
        page.section()
                .figure(
                        "Pallets moved",
                        Formatting.amount(plan.palletsMoved()),
                        "in " + shipments + " and "
                                + Formatting.count(plan.waves().count(), "wave"));
        List<Integer> shortAccounts = shortAccounts();
        if (!shortAccounts.isEmpty()) {
            double unmet = shortAccounts.stream().mapToDouble(plan::unmet).sum();
            long holders = shortAccounts.stream()
                    .map(pool.types()::clientOf)
                    .distinct()
                    .count();
            String clients = Formatting.count((int) holders, "client");
            if (buysPallets) {
                page.figure("Pallets bought", Formatting.amount(unmet), "for " + clients);
            } else {
                page.figure("Unmet need", Formatting.amount(Math.rint(unmet)), "at " + clients);
            }
        }
        if (!pool.types().conversions().isEmpty()) {
            List<Converted> converted = plan.conversions();
            long clients = converted.stream().map(Converted::client).distinct().count();
            page.figure(
                    "Converted",
                    Formatting.amount(
                            converted.stream().mapToDouble(Converted::pallets).sum()),
                    "at " + Formatting.count((int) clients, "client"));
        }
        trucks.ifPresent(fleet ->
                page.figure("Trucks", Formatting.amount((double) fleet.count(plan)), fill(fleet.fill(plan)) + " full"));
        page.figure("Debt before", Formatting.amount(debtBefore), "pallets")
                .figure("Debt after", Formatting.amount(plan.debtAfter()), "pallets");
    }

    /** A plan of one wave needs no order. */
    private void waves() {
        List<Waves.Total> totals = plan.waves().totals();
        if (totals.stream().allMatch(total -> total.wave() == 1)) {
            return;
        }
        TextTable table = new TextTable(List.of("Wave"), List.of("Shipments", "Pallets"));
        for (Waves.Total total : first(totals)) {
            table.row(wave(total.wave()), Formatting.amount(total.shipments()), Formatting.amount(total.pallets()));
        }
        page.firstRows("Waves: first from own stock, then what has arrived", table, totals.size());
        if (!plan.conversions().isEmpty()) {
            page.note("A conversion takes a wave too.");
        }
    }

    private static String wave(int wave) {
        return wave == Waves.NEVER ? "never" : Formatting.amount(wave);
    }

    /** The first wave, and a plus if more follow. */
    private String wavesOf(Shipment shipment) {
        List<Waves.Part> parts = plan.waves().parts(shipment.from(), shipment.to());
        return wave(parts.get(0).wave()) + (parts.size() > 1 ? "+" : "");
    }

    private void largestShipments() {
        List<Shipment> shipments = plan.shipments().stream()
                .sorted(Comparator.comparingDouble(Shipment::pallets).reversed())
                .toList();
        TextTable table = new TextTable(
                accounts.headings("From", "To"),
                trucks.isEmpty()
                        ? List.of("Pallets", "km", "Wave")
                        : List.of("Pallets", "km", "Trucks", "Full", "Wave"));
        Plan loads = trucks.isPresent() ? plan.merged() : plan;
        for (Shipment shipment : first(shipments)) {
            int from = pool.indexOf(shipment.from());
            int to = pool.indexOf(shipment.to());
            List<String> cells = accounts.cells(shipment.from(), name(from), name(to));
            cells.add(Formatting.amount(shipment.pallets()));
            cells.add(Formatting.distance(pool.distance(from, to)));
            trucks.ifPresent(fleet -> {
                double load =
                        loads.shipped(pool.types().clientOf(from), pool.types().clientOf(to));
                cells.addAll(List.of(Formatting.amount((double) fleet.count(load)), fill(fleet.fill(load))));
            });
            cells.add(wavesOf(shipment));
            table.row(cells);
        }
        page.firstRows("Largest shipments", table, shipments.size());
        if (trucks.isPresent() && pool.hasTypes() && !shipments.isEmpty()) {
            page.note("The trucks are those of the lane, and carry all its types.");
        }
    }

    private static String fill(double share) {
        return Math.round(100 * share) + "%";
    }

    private List<Integer> shortAccounts() {
        return IntStream.range(0, pool.size())
                .filter(account -> plan.unmet(account) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(plan::unmet).reversed())
                .toList();
    }

    private void whoGoesShort() {
        List<Integer> all = shortAccounts();
        TextTable table =
                new TextTable(accounts.headings("Client"), List.of("Need", buysPallets ? "Bought" : "Short by"));
        for (int account : first(all)) {
            List<String> cells = accounts.cells(pool.client(account).id(), name(account));
            cells.add(Formatting.amount((double) pool.client(account).need()));
            cells.add(Formatting.amount(plan.unmet(account)));
            table.row(cells);
        }
        page.firstRows(buysPallets ? "Who buys pallets" : "Who goes short", table, all.size());
    }

    private static <T> List<T> first(List<T> rows) {
        return rows.subList(0, Math.min(SummaryBuilder.ROWS_SHOWN, rows.size()));
    }

    private String name(int account) {
        return TerminalText.shorten(accounts.distinctName(accounts.holder(account)), NAME_WIDTH);
    }
}
