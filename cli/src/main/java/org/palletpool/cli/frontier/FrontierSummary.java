package org.palletpool.cli.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.palletpool.cli.output.ExtraCost;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.model.problem.Objective;
import org.palletpool.solvers.analysis.Frontier;

/** The summary that {@code frontier} prints for people. The table can be long, so the conclusions come after it. */
final class FrontierSummary {
    private static final int POINTS_SHOWN = 12;

    private record Column(String heading, Function<Frontier.Point, String> cell) {}

    private FrontierSummary() {}

    static String of(FrontierResult result) {
        Frontier frontier = result.frontier();
        boolean hasCharges = result.hasCharges();
        SummaryBuilder page = new SummaryBuilder();
        if (!frontier.points().isEmpty()) {
            List<Frontier.Point> shown = shown(result);
            String cost = hasCharges ? "pallet-km + charges + mu * debt" : "pallet-km + mu * debt";
            page.table("At any mu in its range, a plan costs " + cost, kmTable(shown, hasCharges));
            Objective objective = frontier.problem().objective();
            if (objective.kmCost().isPresent()) {
                page.section()
                        .table(
                                "The same plans in euros, by the cost of an open pallet per period",
                                euroTable(shown, objective, hasCharges));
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
            result.mu().ifPresent(mu -> reading(page, frontier, mu, hasCharges));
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

    private static TextTable euroTable(List<Frontier.Point> points, Objective objective, boolean hasCharges) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("From EUR", point -> Formatting.euros(objective.inEuros(point.muFrom()))));
        columns.add(new Column(
                "to EUR",
                point -> Double.isFinite(point.muTo()) ? Formatting.euros(objective.inEuros(point.muTo())) : "any"));
        columns.add(new Column("Transport EUR", point -> Formatting.euros(objective.inEuros(point.transportCost()))));
        if (hasCharges) {
            columns.add(new Column("Charges EUR", point -> Formatting.euros(objective.inEuros(point.charges()))));
        }
        columns.add(new Column("Pallets owed", point -> Formatting.amount(point.palletsOwed())));
        return table(points, columns);
    }

    private static TextTable kmTable(List<Frontier.Point> points, boolean hasCharges) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("From mu", point -> Formatting.mu(point.muFrom())));
        columns.add(new Column("to mu", point -> Double.isFinite(point.muTo()) ? Formatting.mu(point.muTo()) : "any"));
        columns.add(new Column("Optimal at", point -> Formatting.mu(point.mu())));
        columns.add(new Column("Pallet-km", point -> Formatting.cost(point.transportCost())));
        if (hasCharges) {
            columns.add(new Column("Charges", point -> Formatting.cost(point.charges())));
        }
        columns.add(new Column("Debt", point -> Formatting.amount(point.debt())));
        columns.add(new Column("Pallets owed", point -> Formatting.amount(point.palletsOwed())));
        return table(points, columns);
    }

    private static TextTable table(List<Frontier.Point> points, List<Column> columns) {
        TextTable table =
                new TextTable(List.of(), columns.stream().map(Column::heading).toList());
        for (Frontier.Point point : points) {
            table.row(columns.stream().map(column -> column.cell().apply(point)).toArray(String[]::new));
        }
        return table;
    }

    private static void reading(SummaryBuilder page, Frontier frontier, double mu, boolean hasCharges) {
        Frontier.Point point = frontier.at(mu);
        List<ExtraCost> extras = hasCharges ? List.of(new ExtraCost("charges", "charges", point.charges())) : List.of();
        page.section()
                .figure("Objective", Formatting.cost(point.objective(mu)), "at mu " + Formatting.exact(mu))
                .figure("  transport", Formatting.cost(point.transportCost()), "pallet-km");
        if (hasCharges) {
            boolean converts = !frontier.problem().pool().types().conversions().isEmpty();
            page.figure(
                    "  charges",
                    Formatting.cost(point.charges()),
                    "for " + (converts ? "conversions, " : "") + "surcharges and bought pallets");
        }
        page.figure("  debt penalty", Formatting.cost(mu * point.debt()), "")
                .figure("Lower bound", Formatting.cost(frontier.lowerBound(mu)), "");
        SummaryParts.euros(
                page, frontier.problem(), point.objective(mu), point.transportCost(), extras, mu * point.debt());
    }
}
