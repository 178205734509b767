package org.palletpool.cli;

import java.util.List;
import org.palletpool.solvers.analysis.Frontier;

/** What {@code frontier} prints for people. The table can be long, so the conclusions come after it. */
final class CurveSummary {
    private CurveSummary() {}

    static String of(Curve curve) {
        Frontier frontier = curve.frontier();
        Page page = new Page();
        if (!frontier.points().isEmpty()) {
            page.table("At any mu in its range, a plan costs pallet-km + mu * debt", table(frontier));
        }
        page.section().entry("Status", List.of(curve.status(), curve.explanation()));
        if (!frontier.points().isEmpty()) {
            curve.mu().ifPresent(mu -> reading(page, frontier, mu));
        }
        Sections.problemAtAnyMu(page, frontier.problem());
        page.entry(
                "Search",
                Figures.count(frontier.points().size(), "point") + " from " + Figures.count(frontier.solves(), "solve")
                        + " by " + frontier.backend() + ", in " + Figures.seconds(frontier.time()));
        return page.section().entry("Warnings", curve.warnings()).toString();
    }

    private static Table table(Frontier frontier) {
        Table table =
                new Table(List.of(), List.of("From mu", "to mu", "Optimal at", "Pallet-km", "Debt", "Pallets owed"));
        for (Frontier.Point point : frontier.points()) {
            table.row(
                    Figures.mu(point.muFrom()),
                    Double.isFinite(point.muTo()) ? Figures.mu(point.muTo()) : "any",
                    Figures.mu(point.mu()),
                    Figures.cost(point.transportCost()),
                    Figures.amount(point.debt()),
                    Figures.amount(point.palletsOwed()));
        }
        return table;
    }

    private static void reading(Page page, Frontier frontier, double mu) {
        Frontier.Point point = frontier.at(mu);
        page.section()
                .figure("Objective", Figures.cost(point.objective(mu)), "at mu " + Figures.exact(mu))
                .figure("  transport", Figures.cost(point.transportCost()), "pallet-km")
                .figure("  debt penalty", Figures.cost(mu * point.debt()), "")
                .figure("Lower bound", Figures.cost(frontier.lowerBound(mu)), "");
    }
}
