package org.palletpool.model.internal.rules;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One case of a proof by branching: some of the rules' whole-number columns lie within bounds, and the multipliers then
 * give a lower bound, or show that there is no plan. If the cases leave no whole numbers out, the least bound holds for all plans.
 *
 * @param atLeast by {@linkplain Rules#columnName the column's name}, as {@code atMost} is
 * @param multipliers by the names that the verifier gives its rows, such as {@code balance[K1]}; negative on an upper bound
 */
public record ProofCase(
        Map<String, Double> atLeast,
        Map<String, Double> atMost,
        boolean isInfeasible,
        Map<String, Double> multipliers) {
    /** A plan keeps its cases if they hold at most this many numbers, which fit a workbook's sheet. */
    public static final int MOST_NUMBERS = 500_000;

    /** All plans, with nothing proved as yet. */
    public static final ProofCase WHOLE = new ProofCase(Map.of(), Map.of(), false, Map.of());

    /** The part of this case in which the column is at most this value. The multipliers still hold. */
    public ProofCase upTo(String column, double value) {
        return new ProofCase(atLeast, with(atMost, column, value), isInfeasible, multipliers);
    }

    /** The part in which it is at least this value. */
    public ProofCase from(String column, double value) {
        return new ProofCase(with(atLeast, column, value), atMost, isInfeasible, multipliers);
    }

    private static Map<String, Double> with(Map<String, Double> bounds, String column, double value) {
        Map<String, Double> more = new TreeMap<>(bounds);
        more.put(column, value);
        return more;
    }

    public ProofCase provedBy(Map<String, Double> others, boolean showsInfeasible) {
        return new ProofCase(atLeast, atMost, showsInfeasible, others);
    }

    public int numbers() {
        return atLeast.size() + atMost.size() + multipliers.size() + 1;
    }

    /** The problem's rules within this case. Empty if a column has no value left. */
    public Optional<Rules> restrict(Rules rules) {
        RuleChange change = new RuleChange(rules);
        for (int column = 0; column < rules.program().columns(); column++) {
            String name = rules.columnName(column);
            double lower =
                    Math.max(rules.program().lower(column), atLeast.getOrDefault(name, Double.NEGATIVE_INFINITY));
            double upper = Math.min(rules.program().upper(column), atMost.getOrDefault(name, Double.POSITIVE_INFINITY));
            if (lower > upper) {
                return Optional.empty();
            }
            change.between(column, lower, upper);
        }
        return Optional.of(change.build());
    }
}
