package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.Verdict;

/**
 * A part of the objective that only some problems have, beside the transport and the debt penalty.
 *
 * @param label its name in a summary
 * @param member its name in JSON
 */
public record ExtraCost(String label, String member, double value) {
    /** Those that the problem has, even where this plan pays nothing for them. */
    public static List<ExtraCost> of(Problem problem, Verdict verdict) {
        List<ExtraCost> costs = new ArrayList<>();
        if (problem.trucks().isPresent()) {
            costs.add(new ExtraCost("trucks", "truckCost", verdict.truckCost()));
        }
        if (problem.pool().contracts().stream().anyMatch(contract -> contract.surcharge() != 0)) {
            costs.add(new ExtraCost("surcharges", "surcharges", verdict.surcharges()));
        }
        if (problem.shortageCost().isPresent()) {
            costs.add(new ExtraCost("purchases", "purchaseCost", verdict.purchaseCost()));
        }
        if (!problem.pool().types().conversions().isEmpty()) {
            costs.add(new ExtraCost("conversions", "conversionCost", verdict.conversionCost()));
        }
        if (problem.hasAddedRules()) {
            costs.add(new ExtraCost("rules", "ruleCost", verdict.ruleCost()));
        }
        return costs;
    }
}
