package org.palletpool.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.palletpool.solvers.analysis.Course;
import org.palletpool.solvers.analysis.Period;
import org.palletpool.solvers.analysis.Policy;

/** What {@code simulate} prints for people. The table can be long, so the conclusions come after it. */
final class HistorySummary {
    private HistorySummary() {}

    static String of(History history) {
        Page page = new Page();
        if (history.hasPeriods()) {
            page.table("After each period; debts are in pallets, and their ages in periods", periods(history));
            history.horizons()
                    .forEach(periods -> page.section().table(title(history, periods), totals(history, periods)));
        }
        page.section().entry("Status", Text.word(history.ending())).entry("", history.explanations());
        page.section()
                .entry("Pool", Sections.size(history.simulation().scenario().pool()))
                .entry("Balances", history.origin())
                .entry("Time", Figures.seconds(history.simulation().time()));
        for (Course course : history.courses()) {
            page.section().entry("Policy", course.policy().name()).entry("", settings(course));
        }
        return page.section().entry("Warnings", history.warnings()).toString();
    }

    static List<String> settings(Course course) {
        Policy policy = course.policy();
        List<String> lines = new ArrayList<>(Sections.settings(policy.problem()));
        boolean weighted = policy.problem().objective().isAgeWeighted();
        lines.add((weighted ? "ageing " + policy.ageing() : "not weighted by age") + ", backend "
                + policy.backend().name());
        if (History.hasTrucks(course)) {
            lines.add("its trucks cost " + Figures.cost(course.truckCost()) + " in "
                    + Figures.count(course.periods().size(), "period"));
        }
        return lines;
    }

    private static Table periods(History history) {
        boolean several = history.courses().size() > 1;
        Table table = new Table(
                several ? List.of("Period", "Policy") : List.of("Period"),
                List.of("Pallet-km", "Total debt", "Largest", "Oldest", "Unmet"));
        for (int k = 0; k < history.periods().size(); k++) {
            for (Course course : history.courses()) {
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
                Figures.cost(period.transportCost()),
                Figures.amount((double) period.totalDebt()),
                Figures.amount((double) period.largestDebt()),
                Figures.amount(period.oldestDebt()),
                Figures.amount((double) period.unmet()));
    }

    private static String title(History history, int periods) {
        int all = history.periods().size();
        return periods == all
                ? "Totals; the largest and the oldest debt are those of any period"
                : "Totals of only the first " + Figures.amount(periods) + " of " + Figures.count(all, "period");
    }

    private static Table totals(History history, int periods) {
        Table table = new Table(
                List.of("Policy"), List.of("Periods", "Pallet-km", "Final debt", "Largest", "Oldest", "Unmet"));
        for (Course course : history.courses()) {
            String name = course.policy().name();
            if (course.periods().size() < periods) {
                // Its sums over fewer periods would look the best.
                table.row(name, "ended after " + Figures.amount(course.periods().size()), "-", "-", "-", "-", "-");
                continue;
            }
            PolicyTotals totals = PolicyTotals.ofFirst(periods, course);
            table.row(
                    name,
                    Figures.amount(periods),
                    Figures.cost(totals.transportCost()),
                    Figures.amount((double) totals.finalDebt()),
                    Figures.amount((double) totals.largestDebt()),
                    Figures.amount(totals.oldestDebt()),
                    Figures.amount(totals.unmet()));
        }
        return table;
    }
}
