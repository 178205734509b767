package org.palletpool.model.result;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.ScheduleVerdict;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Violation;

/** Limits and verdicts in words. */
final class Explanations {
    private Explanations() {}

    static String of(Limit limit) {
        return switch (limit) {
            case TIME -> "The time limit passed. ";
            case INTERRUPT -> "It was interrupted. ";
            case SOLVER -> "The solver reached a limit of its own. ";
        };
    }

    /** The attempt keeps the lots, and serves about as much need as a plan can. */
    static String ofNoPlan(Problem problem, @Nullable Plan attempt) {
        if (attempt == null || problem.hasRows()) {
            String conditions = problem.hasRows() && !problem.hasAddedRules() ? "limits" : "added rules";
            return "No plan meets the " + conditions + (problem.minLot() > 0 ? " and the minimum lot." : ".");
        }
        if (problem.hasTerms() && attempt.shipments().isEmpty()) {
            return "No plan meets the terms in lots of at least " + Phrases.count((double) problem.minLot(), "pallet")
                    + ".";
        }
        double[] stock = attempt.closingStock();
        List<String> unserved = IntStream.range(0, stock.length)
                .filter(client -> stock[client] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(client -> stock[client]))
                .map(client ->
                        "'" + problem.pool().client(client).id() + "' (lacks " + Numbers.plain(-stock[client]) + ")")
                .toList();
        return "No plan serves every client in lots of at least " + Phrases.count((double) problem.minLot(), "pallet")
                + ": closed lanes or their limits leave no way to fill the lots. The best attempt does not serve "
                + Phrases.some(unserved) + ".";
    }

    static String of(ScheduleVerdict verdict, String backend) {
        if (!verdict.isFeasible()) {
            return "The verifier rejected the schedule of backend " + backend + ": "
                    + Phrases.some(verdict.violations().stream()
                            .map(Violation::toString)
                            .toList()) + ".";
        }
        String cheaper = verdict.isOptimal()
                ? "no schedule is cheaper"
                : String.format(
                        Locale.ROOT, "no schedule is more than %.3g%% cheaper", 100 * Math.min(1, verdict.gap()));
        return verdict.isBoundFromSolver()
                ? "The verifier checked every period. That " + cheaper + " is the word of backend " + backend
                        + ", since no prices prove it."
                : "The verifier checked every period, and the prices prove over all pairs that " + cheaper + ".";
    }

    static String of(Verdict verdict, String backend) {
        if (!verdict.isFeasible()) {
            List<String> broken =
                    verdict.violations().stream().map(Violation::toString).toList();
            return "The verifier rejected the plan of backend " + backend + ": " + Phrases.some(broken) + ".";
        }
        String cheaper = verdict.isOptimal()
                ? "no plan is cheaper"
                : String.format(Locale.ROOT, "no plan is more than %.3g%% cheaper", 100 * Math.min(1, verdict.gap()));
        if (verdict.isBoundFromSolver()) {
            return "The verifier checked every row. That " + cheaper + " is the word of backend " + backend
                    + ", since no prices prove it.";
        }
        if (verdict.proofCases() > 0) {
            return "The verifier checked every row. In each of " + verdict.proofCases()
                    + (verdict.plan().pool().hasTypes()
                            ? " cases of whole numbers"
                            : " cases of the rules' whole numbers")
                    + ", prices prove over all lanes that " + cheaper + ".";
        }
        if (verdict.isOptimal()) {
            return "The verifier checked every balance, and the prices prove over all lanes that " + cheaper + ".";
        }
        return verdict.refutation()
                .map(change -> "The plan is feasible, but not optimal: " + change + ".")
                .or(() -> verdict.priceFlaw()
                        .map(flaw -> "The plan is feasible, but its prices give no bound: " + flaw + "."))
                .orElse("The plan is feasible, and its prices prove that " + cheaper + ".");
    }
}
