package org.palletpool.cli.sensitivity;

import java.util.List;
import org.palletpool.cli.output.Accounts;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.sensitivity.SensitivityTables.RangedRow;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.solvers.analysis.Sensitivity.LanePrice;

/** The summary that {@code sensitivity} prints for people. */
final class SensitivitySummary {
    private SensitivitySummary() {}

    static String of(SensitivityResult found) {
        SensitivityTables tables = found.tables();
        Result result = tables.result();
        SummaryBuilder page =
                new SummaryBuilder().entry("Status", List.of(Formatting.word(result.status()), found.explanation()));
        SummaryParts.problem(page, result.problem());
        result.verdict().ifPresent(verdict -> page.section().entry("Objective", Formatting.cost(verdict.objective())));
        tables.mu()
                .ifPresent(range -> page.entry(
                        "Mu",
                        "the plan stays optimal from " + Formatting.mu(range.from())
                                + (Double.isFinite(range.to()) ? " to " + Formatting.mu(range.to()) : " upwards")));
        List<RangedRow> limits =
                tables.rules().stream().filter(RangedRow::isLimit).toList();
        List<RangedRow> rules =
                tables.rules().stream().filter(row -> !row.isLimit()).toList();
        page.firstRows(
                "Limits, and the bounds between which each multiplier holds", rows("Limit", limits), limits.size());
        page.firstRows("Rules, and the bounds between which each multiplier holds", rows("Rule", rules), rules.size());
        page.firstRows(
                "Lanes, and what one more pallet on each would cost at least",
                lanes(tables.accounts(), tables.lanes()),
                tables.lanes().size());
        return page.section().entry("Warnings", found.warnings()).toString();
    }

    private static TextTable rows(String kind, List<RangedRow> rules) {
        TextTable table = new TextTable(List.of(kind), List.of("Activity", "Bound", "Multiplier", "From", "To"));
        for (RangedRow rule : rules.subList(0, Math.min(SummaryBuilder.ROWS_SHOWN, rules.size()))) {
            RuleRow row = rule.row();
            table.row(
                    row.name(),
                    Formatting.amount(row.activity()),
                    row.relation() + " " + Formatting.amount(row.bound()),
                    row.multiplier().isPresent() ? cost(row.multiplier().getAsDouble()) : "",
                    rule.range().map(range -> end(range.from())).orElse(""),
                    rule.range().map(range -> end(range.to())).orElse(""));
        }
        return table;
    }

    private static String end(double bound) {
        return Double.isFinite(bound) ? Formatting.amount(bound) : bound < 0 ? "-inf" : "inf";
    }

    private static TextTable lanes(Accounts accounts, List<LanePrice> lanes) {
        TextTable table = new TextTable(
                accounts.headings("From", "To"),
                List.of("Pallets", "Haulage", "Penalty", "Charges", "Price gain", "Reduced cost"));
        for (LanePrice lane : lanes.subList(0, Math.min(SummaryBuilder.ROWS_SHOWN, lanes.size()))) {
            List<String> cells = accounts.cells(
                    lane.from(),
                    accounts.holder(lane.from()).id(),
                    accounts.holder(lane.to()).id());
            cells.addAll(List.of(
                    Formatting.amount(lane.pallets()),
                    cost(lane.haulage()),
                    cost(lane.penalty()),
                    cost(lane.charges()),
                    cost(lane.priceGain()),
                    cost(lane.reducedCost())));
            table.row(cells);
        }
        return table;
    }

    private static String cost(double cost) {
        return Double.isFinite(cost) ? Formatting.cost(cost) : "closed";
    }
}
