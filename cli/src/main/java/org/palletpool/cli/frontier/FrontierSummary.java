package org.palletpool.cli.frontier;

import java.util.List;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.problem.Objective;
import org.palletpool.solvers.analysis.Frontier;

/** The summary that {@code frontier} prints for people. The table can be long, so the conclusions come after it. */
final class FrontierSummary {
    private static final int POINTS_SHOWN = 12;

    private FrontierSummary() {}

    static String of(FrontierResult result) {
        Frontier frontier = result.frontier();
        SummaryBuilder page = new SummaryBuilder();
        if (!frontier.points().isEmpty()) {
            List<Frontier.Point> shown = shown(result);
            page.table("At any mu in its range, a plan costs pallet-km + mu * debt", table(shown));
            Objective objective = frontier.problem().objective();
            if (objective.kmCost().isPresent()) {
                page.section()
                        .table(
                                "The same plans in euros, by the cost of an open pallet per period",
                                euroTable(shown, objective));
            }
            if (shown.size() < frontier.points().size()) {
                page.section()
                        .entry(
                                "Shown",
                                shown.size() + " of "
                                        + Formatting.count(frontier.points().size(), "point")
                                        + ": the ends, and where the curve bends most. --all-points, --csv and --json list them all.");
            }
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

    /** The plan at the user's mu is always among them. */
    private static List<Frontier.Point> shown(FrontierResult result) {
        Frontier frontier = result.frontier();
        if (result.listsAll()) {
            return frontier.points();
        }
        List<Frontier.Point> outline = frontier.outline(POINTS_SHOWN);
        if (result.mu().isEmpty() || outline.contains(frontier.at(result.mu().getAsDouble()))) {
            return outline;
        }
        Frontier.Point read = frontier.at(result.mu().getAsDouble());
        List<Frontier.Point> others = frontier.outline(POINTS_SHOWN - 1);
        return frontier.points().stream()
                .filter(point -> point.equals(read) || others.contains(point))
                .toList();
    }

    private static TextTable euroTable(List<Frontier.Point> points, Objective objective) {
        TextTable table = new TextTable(List.of(), List.of("From EUR", "to EUR", "Transport EUR", "Pallets owed"));
        for (Frontier.Point point : points) {
            table.row(
                    Formatting.euros(objective.inEuros(point.muFrom())),
                    Double.isFinite(point.muTo()) ? Formatting.euros(objective.inEuros(point.muTo())) : "any",
                    Formatting.euros(objective.inEuros(point.transportCost())),
                    Formatting.amount(point.palletsOwed()));
        }
        return table;
    }

    private static TextTable table(List<Frontier.Point> points) {
        TextTable table = new TextTable(
                List.of(), List.of("From mu", "to mu", "Optimal at", "Pallet-km", "Debt", "Pallets owed"));
        for (Frontier.Point point : points) {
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
        SummaryParts.euros(page, frontier.problem(), point.objective(mu), point.transportCost(), 0, mu * point.debt());
    }
}
