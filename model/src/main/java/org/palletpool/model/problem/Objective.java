package org.palletpool.model.problem;

import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.palletpool.model.internal.Numbers;

/**
 * What a plan costs: {@code sum d_ij x_ij + mu * sum w_ij * phi(p_ij - x_ij)}, over all lanes. An objective is
 * immutable.
 */
public final class Objective {
    private final Penalty penalty;
    private final double mu;
    private final OptionalDouble newDebtAge;
    private final SortedMap<String, Double> classWeights;
    private final Accounting accounting;

    private Objective(
            Penalty penalty,
            double mu,
            OptionalDouble newDebtAge,
            SortedMap<String, Double> classWeights,
            Accounting accounting) {
        this.penalty = penalty;
        this.mu = Numbers.requireNonNegative("mu", mu);
        this.newDebtAge = newDebtAge;
        this.classWeights = classWeights;
        this.accounting = accounting;
    }

    /** Cancelling one pallet of debt is worth hauling a pallet over the distance {@code mu}. */
    public static Objective linear(double mu) {
        return of(Penalty.LINEAR, mu);
    }

    /** Large debts count for more than several small ones. */
    public static Objective quadratic(double mu) {
        return of(Penalty.QUADRATIC, mu);
    }

    /** Any convex penalty, with gross accounting and no weights but the debts' own. */
    public static Objective of(Penalty penalty, double mu) {
        return new Objective(penalty, mu, OptionalDouble.empty(), Collections.emptySortedMap(), Accounting.GROSS);
    }

    public Objective withMu(double mu) {
        return new Objective(penalty, mu, newDebtAge, classWeights, accounting);
    }

    /** Multiplies each weight by the debt's age, or on a lane with no debt by the given age. The paper's is 0. */
    public Objective withAgeWeights(double newDebtAge) {
        OptionalDouble age = OptionalDouble.of(Numbers.requireNonNegative("the age of new debts", newDebtAge));
        return new Objective(penalty, mu, age, classWeights, accounting);
    }

    /** Multiplies each weight by the mean of its two clients' class factors. A class without a factor has 1. */
    public Objective withClassWeight(String className, double factor) {
        SortedMap<String, Double> weights = new TreeMap<>(classWeights);
        weights.put(className, Numbers.requireNonNegative("the weight of class '" + className + "'", factor));
        return new Objective(penalty, mu, newDebtAge, Collections.unmodifiableSortedMap(weights), accounting);
    }

    public Objective withAccounting(Accounting accounting) {
        return new Objective(penalty, mu, newDebtAge, classWeights, accounting);
    }

    public Penalty penalty() {
        return penalty;
    }

    public double mu() {
        return mu;
    }

    public boolean isAgeWeighted() {
        return newDebtAge.isPresent();
    }

    /** The age of a debt that a plan creates. It counts only if the objective {@link #isAgeWeighted}. */
    public double newDebtAge() {
        return newDebtAge.orElse(0);
    }

    /** The factors by class, in the order of the names. */
    public Map<String, Double> classWeights() {
        return classWeights;
    }

    public Accounting accounting() {
        return accounting;
    }
}
