package org.palletpool.cli.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.palletpool.cli.output.Accounts;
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

    /**
     * @param range empty if it was not asked for, or there is no multiplier
     * @param isLimit whether it is a limit that counts all types together, and no added rule
     */
    record RangedRow(RuleRow row, Optional<Range> range, boolean isLimit) {}

    static SensitivityTables withoutOptimum(Result result) {
        return new SensitivityTables(result, Pricing.NONE, List.of(), Optional.empty(), List.of(), false);
    }

    /** Takes the rules and the lanes that the user names. Throws {@link IllegalArgumentException} for an unknown one. */
    static SensitivityTables of(Sensitivity sensitivity, List<String> ruleNames, LaneChoice choice) {
        List<LanePrice> lanes = choice.priced(sensitivity);
        List<RangedRow> rules = ruleNames.isEmpty() ? dearestRanged(sensitivity) : named(sensitivity, ruleNames);
        Range mu = sensitivity.muRange();
        return new SensitivityTables(
                sensitivity.result(), sensitivity.pricing(), rules, Optional.of(mu), lanes, sensitivity.isComplete());
    }

    private static List<RangedRow> named(Sensitivity sensitivity, List<String> names) {
        Map<String, Optional<Range>> ranges = new HashMap<>();
        names.forEach(name -> ranges.computeIfAbsent(name, sensitivity::rangeOf));
        Set<String> limits = limitNames(sensitivity);
        return sensitivity.rows().stream()
                .filter(row -> ranges.containsKey(row.name()))
                .map(row -> new RangedRow(
                        row, ranges.getOrDefault(row.name(), Optional.empty()), limits.contains(row.name())))
                .toList();
    }

    private static List<RangedRow> dearestRanged(Sensitivity sensitivity) {
        Set<String> limits = limitNames(sensitivity);
        List<RangedRow> rows = new ArrayList<>();
        for (RuleRow row :
                sensitivity.rows().stream().sorted(RuleSummary.DEAREST_FIRST).toList()) {
            boolean isRanged = rows.size() < RULES_RANGED || !row.isTight();
            rows.add(new RangedRow(
                    row, isRanged ? sensitivity.rangeOf(row.name()) : Optional.empty(), limits.contains(row.name())));
        }
        return rows;
    }

    private static Set<String> limitNames(Sensitivity sensitivity) {
        return sensitivity.rows().stream()
                .limit(sensitivity
                        .result()
                        .verdict()
                        .orElseThrow()
                        .jointLimits()
                        .size())
                .map(RuleRow::name)
                .collect(Collectors.toSet());
    }

    Accounts accounts() {
        return new Accounts(result.problem().pool());
    }
}
