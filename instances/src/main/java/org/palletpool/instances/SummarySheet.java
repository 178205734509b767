package org.palletpool.instances;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.instances.internal.Sheet;
import org.palletpool.instances.internal.Sheet.Field;
import org.palletpool.instances.internal.Sheet.Kind;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.SetOff;
import org.palletpool.model.verify.Verdict;

/** The first page of a plan's tables: how good the plan is, what it does, and under which settings. */
final class SummarySheet {
    private record Line(String item, Object value) {}

    private final List<Line> lines = new ArrayList<>();

    private SummarySheet() {}

    /** It has no times, so that the same plan gives the same tables. */
    static Sheet<?> of(Result result, Verdict verdict, String nextPeriod) {
        SummarySheet summary = new SummarySheet();
        summary.say("Status", Spelling.of(result.status()));
        summary.say("Explanation", result.explanation());
        summary.addCosts(verdict, result.problem());
        result.setOff().ifPresent(setOff -> summary.addSetOff(setOff, result));
        summary.addTotals(verdict.plan());
        result.problem().trucks().ifPresent(trucks -> summary.addTrucks(trucks, verdict.plan()));
        summary.addSettings(result.problem());
        summary.say("Backend", result.backend());
        summary.say("Next period", nextPeriod);
        result.warnings().forEach(warning -> summary.say("Warning", warning));
        return new Sheet<>(
                "summary",
                summary.lines::stream,
                List.of(Field.text("item", Line::item), new Field<>("value", Kind.MIXED, Line::value)));
    }

    private void addCosts(Verdict verdict, Problem problem) {
        figure("Objective", verdict.objective());
        figure("Transport (pallet-km)", verdict.transportCost());
        problem.trucks().ifPresent(trucks -> figure("Cost of the trucks", verdict.truckCost()));
        figure("Debt penalty", verdict.debtPenalty());
        if (Double.isFinite(verdict.lowerBound())) {
            figure("Lower bound", verdict.lowerBound());
        }
    }

    private void addSetOff(SetOff setOff, Result result) {
        figure("Debt set off first (pallets)", (double) setOff.cancelled());
        double transport = JsonSetOffWriter.saved(result, Verdict::transportCost);
        if (!Double.isNaN(transport)) {
            figure("Transport saved by it (pallet-km)", transport);
            figure("Objective saved by it", JsonSetOffWriter.saved(result, Verdict::objective));
        }
    }

    private void addTotals(Plan plan) {
        figure("Clients", plan.pool().size());
        figure("Shipments", plan.shipments().size());
        figure("Pallets moved", plan.palletsMoved());
        figure(
                "Unmet need (pallets)",
                IntStream.range(0, plan.pool().size()).mapToDouble(plan::unmet).sum());
        figure("Debt before (pallets)", (double) plan.pool().totalDebt());
        figure("Debt after (pallets)", plan.debtAfter());
    }

    private void addTrucks(Trucks trucks, Plan plan) {
        figure("Trucks", (double) trucks.count(plan));
        figure("Fill of the trucks", trucks.fill(plan));
        figure("Truck capacity (pallets)", (double) trucks.capacity());
        figure("Truck cost (per km)", trucks.cost());
    }

    private void addSettings(Problem problem) {
        Objective objective = problem.objective();
        figure("Mu", objective.mu());
        say("Penalty", objective.penalty().name());
        say("Domain", Spelling.of(problem.domain()));
        say("Accounting", Spelling.of(objective.accounting()));
        say("Shortage", Spelling.of(problem.shortage()));
        problem.creditLimit().ifPresent(pallets -> figure("Credit limit (pallets)", (double) pallets));
        if (problem.minLot() > 0) {
            figure("Minimum lot (pallets)", (double) problem.minLot());
        }
        say("Weighted by age", objective.isAgeWeighted() ? "yes" : "no");
        if (objective.isAgeWeighted()) {
            figure("Age of a new debt", objective.newDebtAge());
        }
        objective.classWeights().forEach((name, factor) -> figure("Weight of class " + name, factor));
    }

    private void say(String item, String text) {
        lines.add(new Line(item, text));
    }

    private void figure(String item, double number) {
        lines.add(new Line(item, number));
    }
}
