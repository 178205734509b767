package org.palletpool.cli.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.verify.BindingLimit;
import org.palletpool.model.verify.PalletLimit;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.model.verify.Verdict;

/**
 * The limits that a summary or a report lists for a plan, whether each is on one account or counts all types together.
 *
 * @param binding those that keep the plan from being cheaper, the dearest first
 * @param withoutRoom the joint limits that the plan meets exactly, if no prices say which of them bind
 */
public record PlanLimits(List<BindingLimit> binding, List<PalletLimit> withoutRoom) {
    /** A multiplier below this is a solver's rounding. */
    private static final double NOISE = 1e-6;

    /** A problem without terms is spared the search. */
    public static PlanLimits of(Problem problem, Verdict verdict) {
        List<BindingLimit> binding = new ArrayList<>(problem.hasTerms() ? verdict.bindingLimits() : List.of());
        List<PalletLimit> withoutRoom = new ArrayList<>();
        List<PalletLimit> joint = verdict.jointLimits();
        for (int k = 0; k < joint.size(); k++) {
            RuleRow row = verdict.ruleRows().get(k);
            double worth = Math.abs(row.multiplier().orElse(0));
            if (worth > NOISE) {
                binding.add(new BindingLimit(joint.get(k), worth, false));
            } else if (row.multiplier().isEmpty() && row.isTight()) {
                withoutRoom.add(joint.get(k));
            }
        }
        binding.sort(Comparator.comparingDouble(limit -> -limit.worth()));
        withoutRoom.sort(Comparator.comparingLong(limit -> -limit.pallets()));
        return new PlanLimits(binding, withoutRoom);
    }
}
