package org.palletpool.cli.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.palletpool.cli.output.RuleSummary;
import org.palletpool.model.result.Result;
import org.palletpool.model.verify.RuleRow;
import org.palletpool.solvers.analysis.Sensitivity;
import org.palletpool.solvers.analysis.Sensitivity.LanePrice;
import org.palletpool.solvers.analysis.Sensitivity.Pricing;
import org.palletpool.solvers.analysis.Sensitivity.Range;

/**
 * What {@code sensitivity} found. Without an optimum, it has nothing but the result.
 *
 * @param isComplete false if a limit cut a range short
 */
record SensitivityTables(
        Result result,
        Pricing pricing,
        List<RangedRow> rules,
        Optional<Range> mu,
        List<LanePrice> lanes,
        boolean isComplete) {
    /** Each takes several solves. */
    static final int RULES_RANGED = 20;

    /** The range is empty if it was not asked for, or there is no multiplier. */
    record RangedRow(RuleRow row, Optional<Range> range) {}

    static SensitivityTables withoutOptimum(Result result) {
        return new SensitivityTables(result, Pricing.NONE, List.of(), Optional.empty(), List.of(), false);
    }

    /** Takes the rules and the lanes' ends that the user names. Throws {@link IllegalArgumentException} for an unknown one. */
    static SensitivityTables of(Sensitivity sensitivity, List<String> ruleNames, List<String> laneEnds) {
        List<LanePrice> lanes = laneEnds.isEmpty()
                ? unusedDebtLanes(sensitivity)
                : IntStream.range(0, laneEnds.size() / 2)
                        .boxed()
                        .flatMap(k -> sensitivity.lane(laneEnds.get(2 * k), laneEnds.get(2 * k + 1)).stream())
                        .toList();
        List<RangedRow> rules = ruleNames.isEmpty() ? dearestRanged(sensitivity) : named(sensitivity, ruleNames);
        Range mu = sensitivity.muRange();
        return new SensitivityTables(
                sensitivity.result(), sensitivity.pricing(), rules, Optional.of(mu), lanes, sensitivity.isComplete());
    }

    private static List<RangedRow> named(Sensitivity sensitivity, List<String> names) {
        Map<String, Optional<Range>> ranges = new HashMap<>();
        names.forEach(name -> ranges.computeIfAbsent(name, sensitivity::rangeOf));
        return sensitivity.rows().stream()
                .filter(row -> ranges.containsKey(row.name()))
                .map(row -> new RangedRow(row, ranges.getOrDefault(row.name(), Optional.empty())))
                .toList();
    }

    private static List<RangedRow> dearestRanged(Sensitivity sensitivity) {
        List<RangedRow> rows = new ArrayList<>();
        for (RuleRow row :
                sensitivity.rows().stream().sorted(RuleSummary.DEAREST_FIRST).toList()) {
            boolean isRanged = rows.size() < RULES_RANGED || !row.isTight();
            rows.add(new RangedRow(row, isRanged ? sensitivity.rangeOf(row.name()) : Optional.empty()));
        }
        return rows;
    }

    /** The nearest to paying first. */
    private static List<LanePrice> unusedDebtLanes(Sensitivity sensitivity) {
        return sensitivity.result().problem().pool().debts().stream()
                .flatMap(debt -> sensitivity.lane(debt.debtor(), debt.creditor()).stream())
                .filter(lane -> lane.pallets() == 0)
                .sorted(Comparator.comparingDouble(LanePrice::reducedCost))
                .toList();
    }
}
