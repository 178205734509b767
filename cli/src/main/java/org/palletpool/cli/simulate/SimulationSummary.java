package org.palletpool.cli.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.palletpool.cli.output.SummaryParts;
import org.palletpool.cli.terminal.Formatting;
import org.palletpool.cli.terminal.SummaryBuilder;
import org.palletpool.cli.terminal.TextTable;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Lookahead;
import org.palletpool.solvers.analysis.Period;
import org.palletpool.solvers.analysis.Policy;

/** The summary that {@code simulate} prints for people. The table can be long, so the conclusions come after it. */
final class SimulationSummary {
    private static final String BLIND = "plans each period blind to the next";

    private SimulationSummary() {}

    static String of(SimulationResult result) {
        SummaryBuilder page = new SummaryBuilder();
        if (result.hasPeriods()) {
            page.table("After each period; debts are in pallets, and their ages in periods", periods(result));
            result.horizons().forEach(periods -> page.section().table(title(result, periods), totals(result, periods)));
        }
        page.section().entry("Status", Formatting.word(result.ending())).entry("", result.explanations());
        page.section()
                .entry("Pool", SummaryParts.size(result.simulation().scenario().pool()))
                .entry("Balances", result.origin())
                .entry("Time", Formatting.seconds(result.simulation().time()));
        for (Course course : result.courses()) {
            page.section().entry("Policy", course.policy().name()).entry("", settings(course, result));
        }
        return page.section().entry("Warnings", result.warnings()).toString();
    }

    static List<String> settings(Course course, SimulationResult result) {
        Policy policy = course.policy();
        List<String> lines = new ArrayList<>();
        if (result.looksAhead()) {
            lines.add(policy.lookahead().map(SimulationSummary::inWords).orElse(BLIND));
        }
        lines.addAll(SummaryParts.settings(policy.problem()));
        boolean weighted = policy.problem().objective().isAgeWeighted();
        lines.add((weighted ? "ageing " + policy.ageing() : "not weighted by age") + ", backend "
                + policy.backend().name());
        if (SimulationResult.hasTrucks(course)) {
            lines.add("its trucks cost " + Formatting.cost(course.truckCost()) + " in "
                    + Formatting.count(course.periods().size(), "period"));
        }
        PolicyTotals totals = PolicyTotals.of(course);
        if (policy.problem().shortageCost().isPresent()) {
            lines.add("it buys " + Formatting.amount((double) totals.bought()) + " of the missing pallets" + " for "
                    + Formatting.cost(totals.purchaseCost()));
        }
        if (totals.surcharges() != 0) {
            lines.add("its surcharges less rebates come to " + Formatting.cost(totals.surcharges()));
        }
        if (!policy.problem().pool().types().conversions().isEmpty()) {
            lines.add("its conversions cost " + Formatting.cost(totals.conversionCost()));
        }
        if (totals.ruleCost() != 0) {
            lines.add("its rules cost " + Formatting.cost(totals.ruleCost()));
        }
        if (result.looksAhead()) {
            lines.add("its own objective sums to " + Formatting.cost(totals.objective()) + " in "
                    + Formatting.count(totals.periods(), "period"));
        }
        return lines;
    }

    private static String inWords(Lookahead lookahead) {
        if (lookahead.horizon() == 1) {
            return BLIND;
        }
        String scenarios = lookahead
                .sampling()
                .map(drawn -> Formatting.count(drawn.scenarios(), "scenario")
                        + ", drawn independently of the true future with spread " + Formatting.exact(drawn.spread())
                        + " round ")
                .orElse("");
        String seen =
                switch (lookahead.source()) {
                    case TRUTH -> "the true future, which no real planner knows";
                    case FORECAST -> "only " + scenarios + "a forecast: the pool's own balances";
                    case PAST_MEAN -> "only " + scenarios + "a forecast: the mean of the periods so far";
                };
        return "plans " + lookahead.horizon() + " periods and carries out the first; it sees " + seen;
    }

    private static TextTable periods(SimulationResult result) {
        boolean several = result.courses().size() > 1;
        TextTable table = new TextTable(
                several ? List.of("Period", "Policy") : List.of("Period"),
                List.of("Pallet-km", "Total debt", "Largest", "Oldest", "Unmet"));
        for (int k = 0; k < result.periods().size(); k++) {
            for (Course course : result.courses()) {
                if (k < course.periods().size()) {
                    Period period = course.periods().get(k);
                    Stream<String> labels =
                            several ? Stream.of(period.name(), course.policy().name()) : Stream.of(period.name());
                    table.row(Stream.concat(labels, figures(period).stream()).toArray(String[]::new));
                }
            }
        }
        return table;
    }

    private static List<String> figures(Period period) {
        return List.of(
                Formatting.cost(period.transportCost()),
                Formatting.amount((double) period.totalDebt()),
                Formatting.amount((double) period.largestDebt()),
                Formatting.amount(period.oldestDebt()),
                Formatting.amount((double) period.unmet()));
    }

    private static String title(SimulationResult result, int periods) {
        int all = result.periods().size();
        return periods == all
                ? "Totals; the largest and the oldest debt are those of any period"
                : "Totals of only the first " + Formatting.amount(periods) + " of " + Formatting.count(all, "period");
    }

    private static TextTable totals(SimulationResult result, int periods) {
        TextTable table = new TextTable(
                List.of("Policy"), List.of("Periods", "Pallet-km", "Final debt", "Largest", "Oldest", "Unmet"));
        for (Course course : result.courses()) {
            String name = course.policy().name();
            if (course.periods().size() < periods) {
                // Its sums over fewer periods would look the best.
                table.row(
                        name,
                        "ended after " + Formatting.amount(course.periods().size()),
                        "-",
                        "-",
                        "-",
                        "-",
                        "-");
                continue;
            }
            PolicyTotals totals = PolicyTotals.ofFirst(periods, course);
            table.row(
                    name,
                    Formatting.amount(periods),
                    Formatting.cost(totals.transportCost()),
                    Formatting.amount((double) totals.finalDebt()),
                    Formatting.amount((double) totals.largestDebt()),
                    Formatting.amount(totals.oldestDebt()),
                    Formatting.amount(totals.unmet()));
        }
        return table;
    }
}
