package org.palletpool.cli.frontier;

import java.util.List;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.solvers.analysis.Frontier;

/** The summary that {@code frontier} prints for people. The table can be long, so the conclusions come after it. */
final class FrontierSummary {
    private FrontierSummary() {}

    static String of(FrontierResult result) {
        Frontier frontier = result.frontier();
        SummaryBuilder page = new SummaryBuilder();
        if (!frontier.points().isEmpty()) {
            page.table("At any mu in its range, a plan costs pallet-km + mu * debt", table(frontier));
        }
        page.section().entry("Status", List.of(result.status(), result.explanation()));
        if (!frontier.points().isEmpty()) {
            result.mu().ifPresent(mu -> reading(page, frontier, mu));
        }
        SummaryParts.problemAtAnyMu(page, frontier.problem());
        page.entry(
                "Search",
                Formatting.count(frontier.points().size(), "point") + " from "
                        + Formatting.count(frontier.solves(), "solve") + " by " + frontier.backend() + ", in "
                        + Formatting.seconds(frontier.time()));
        return page.section().entry("Warnings", result.warnings()).toString();
    }

    private static TextTable table(Frontier frontier) {
        TextTable table = new TextTable(
                List.of(), List.of("From mu", "to mu", "Optimal at", "Pallet-km", "Debt", "Pallets owed"));
        for (Frontier.Point point : frontier.points()) {
            table.row(
                    Formatting.mu(point.muFrom()),
                    Double.isFinite(point.muTo()) ? Formatting.mu(point.muTo()) : "any",
                    Formatting.mu(point.mu()),
                    Formatting.cost(point.transportCost()),
                    Formatting.amount(point.debt()),
                    Formatting.amount(point.palletsOwed()));
        }
        return table;
    }

    private static void reading(SummaryBuilder page, Frontier frontier, double mu) {
        Frontier.Point point = frontier.at(mu);
        page.section()
                .figure("Objective", Formatting.cost(point.objective(mu)), "at mu " + Formatting.exact(mu))
                .figure("  transport", Formatting.cost(point.transportCost()), "pallet-km")
                .figure("  debt penalty", Formatting.cost(mu * point.debt()), "")
                .figure("Lower bound", Formatting.cost(frontier.lowerBound(mu)), "");
    }
}
