package org.palletpool.model.verify;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.internal.feasibility.Conditions;
import org.palletpool.model.internal.feasibility.GainingLanes;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.problem.Problem;

/**
 * The check of a Farkas proof: multipliers that add some {@link Conditions} up to one row, whose left side no loads on
 * any lanes can raise to its bound. Then no plan exists, not even in fractions of a pallet.
 *
 * <p>Rounded multipliers may leave a tiny gain on a lane without a limit, or on a variable. As in the {@link
 * SafetyMargin}, that is not forgiven, but charged for as many pallets as the proof's rows could call for.
 */
final class FarkasCheck {
    /** A gain beyond this share of the largest factor is no rounding. */
    private static final double MOST_EXCESS = 1e-9;

    private static final int LANES_NAMED = 20;

    private final Conditions conditions;
    private final Problem problem;
    private final double[] multipliers;
    private final double mostExcess;

    /** The first lanes whose capacity or credit limit the proof needs. */
    private final PairList limitedLanes = new PairList();

    /** The bound, less the most that the left side can be. */
    private double shortfall;

    private double magnitude;
    private double excess;

    FarkasCheck(Conditions conditions, Map<String, Double> named) {
        this.conditions = conditions;
        problem = conditions.problem();
        multipliers = conditions.byRow(named);
        double[] factors = conditions.combined(multipliers);
        mostExcess = MOST_EXCESS
                * DoubleStream.concat(Arrays.stream(factors), Arrays.stream(multipliers))
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        for (int row = 0; row < multipliers.length; row++) {
            add(multipliers[row] == 0 ? 0 : multipliers[row] * conditions.side(row, multipliers[row]));
        }
        for (int column = 0; column < factors.length; column++) {
            addColumn(conditions.program().label(column), factors[column]);
        }
        GainingLanes lanes = new GainingLanes(conditions, factors);
        for (int to = 0; to < problem.pool().size() && excess <= mostExcess; to++) {
            lanes.into(to, 0, this::addLane);
        }
    }

    private void addColumn(Label column, double factor) {
        double cap = conditions.cap(column).orElse(0);
        if (RuleColumn.of(column) == RuleColumn.OWN) {
            excess = Math.max(excess, Math.abs(factor));
        } else if (Double.isInfinite(cap)) {
            excess = Math.max(excess, factor);
        } else {
            add(-Math.max(0, factor) * cap);
        }
    }

    private boolean addLane(int from, int to, double gain) {
        double limit = problem.lanes().limitWithoutContract(from, to);
        if (Double.isInfinite(limit) || gain <= mostExcess) {
            excess = Math.max(excess, gain);
        } else {
            add(-gain * limit);
            if (limitedLanes.size() < LANES_NAMED) {
                limitedLanes.add(from, to);
            }
        }
        return excess <= mostExcess;
    }

    private void add(double term) {
        shortfall += term;
        magnitude += Math.abs(term);
    }

    boolean holds() {
        double rounding = (SafetyMargin.ROUNDING + multipliers.length * 0x1p-53) * magnitude;
        return excess <= mostExcess && shortfall > rounding + (excess == 0 ? 0 : excess * mostPallets());
    }

    /** Each client might pass on all that any of the rows asks for. */
    private double mostPallets() {
        Program program = conditions.program();
        double pallets = 1;
        for (int row = 0; row < multipliers.length; row++) {
            if (multipliers[row] != 0) {
                double smallest = IntStream.range(program.rowStart(row), program.rowStart(row + 1))
                        .mapToDouble(term -> Math.abs(program.coefficient(term)))
                        .min()
                        .orElse(1);
                pallets += Math.abs(conditions.side(row, multipliers[row])) / smallest;
            }
        }
        return pallets * (problem.pool().size() + problem.rules().program().columns());
    }

    /** By row of the conditions. Do not change the array. */
    double[] multipliers() {
        return multipliers;
    }

    PairList limitedLanes() {
        return limitedLanes;
    }
}
