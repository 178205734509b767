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
    private final OptionalDouble kmCost;

    private Objective(
            Penalty penalty,
            double mu,
            OptionalDouble newDebtAge,
            SortedMap<String, Double> classWeights,
            Accounting accounting,
            OptionalDouble kmCost) {
        this.penalty = penalty;
        this.mu = Numbers.requireNonNegative("mu", mu);
        this.newDebtAge = newDebtAge;
        this.classWeights = classWeights;
        this.accounting = accounting;
        this.kmCost = kmCost;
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
        return new Objective(
                penalty,
                mu,
                OptionalDouble.empty(),
                Collections.emptySortedMap(),
                Accounting.GROSS,
                OptionalDouble.empty());
    }

    public Objective withMu(double mu) {
        return new Objective(penalty, mu, newDebtAge, classWeights, accounting, kmCost);
    }

    /** Multiplies each weight by the debt's age, or on a lane with no debt by the given age. The paper's is 0. */
    public Objective withAgeWeights(double newDebtAge) {
        OptionalDouble age = OptionalDouble.of(Numbers.requireNonNegative("the age of new debts", newDebtAge));
        return new Objective(penalty, mu, age, classWeights, accounting, kmCost);
    }

    /** Multiplies each weight by the mean of its two clients' class factors. A class without a factor has 1. */
    public Objective withClassWeight(String className, double factor) {
        SortedMap<String, Double> weights = new TreeMap<>(classWeights);
        weights.put(className, Numbers.requireNonNegative("the weight of class '" + className + "'", factor));
        return new Objective(penalty, mu, newDebtAge, Collections.unmodifiableSortedMap(weights), accounting, kmCost);
    }

    public Objective withAccounting(Accounting accounting) {
        return new Objective(penalty, mu, newDebtAge, classWeights, accounting, kmCost);
    }

    /** Says what one pallet-km costs in euros, which prices every term of the objective. It changes no plan. */
    public Objective withKmCost(double euros) {
        if (Numbers.requireNonNegative("the cost of a pallet-km", euros) == 0) {
            throw new IllegalArgumentException("the cost of a pallet-km must be above 0");
        }
        return new Objective(penalty, mu, newDebtAge, classWeights, accounting, OptionalDouble.of(euros));
    }

    /**
     * Derives mu from what one open pallet of debt costs per period, in euros: it is that over the {@link #kmCost}.
     *
     * @throws IllegalStateException if the objective has no cost of a pallet-km
     */
    public Objective withDebtCost(double euros) {
        double perKm = kmCost.orElseThrow(() -> new IllegalStateException("give the cost of a pallet-km first"));
        return withMu(Euros.inPalletKm(Numbers.requireNonNegative("the cost of a debt", euros), perKm));
    }

    /** What one pallet-km costs in euros, if that is known. */
    public OptionalDouble kmCost() {
        return kmCost;
    }

    /** A cost in pallet-km, such as a term of this objective or mu, in euros. NaN without a {@link #kmCost}. */
    public double inEuros(double cost) {
        return Euros.of(cost, kmCost.orElse(Double.NaN));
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
