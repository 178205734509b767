package org.palletpool.model.verify;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.Internal;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;

/**
 * What the {@link ScheduleVerifier} found out about a schedule.
 *
 * @param violations every row that it breaks, each named with its node
 * @param periods in the order of the nodes
 * @param lowerBound no schedule has a lower expected cost. It is negative infinity if the prices give no bound.
 * @param isBoundFromSolver whether that is a solver's word, as where only branching closes the gap
 */
public record ScheduleVerdict(
        Schedule schedule,
        List<Violation> violations,
        List<Totals> periods,
        double lowerBound,
        boolean isBoundFromSolver) {
    /**
     * What one node's period costs if it comes about, and what it leaves behind in the whole pool.
     *
     * @param otherCosts those of trucks, surcharges, bought pallets, conversions and rules
     * @param stock the pallets that the clients hold
     * @param unmet the need that is still open, or that was bought in this period
     * @param debt the pallets owed
     */
    public record Totals(
            double transportCost,
            double debtPenalty,
            double otherCosts,
            double palletsMoved,
            double stock,
            double unmet,
            double debt) {
        public double cost() {
            return transportCost + debtPenalty + otherCosts;
        }
    }

    /** The expected cost. */
    public double objective() {
        return expected(Totals::cost);
    }

    /** The sum of a figure over all nodes, each by its probability. */
    public double expected(ToDoubleFunction<Totals> figure) {
        return IntStream.range(0, schedule.problem().tree().periods().size())
                .mapToDouble(period -> expected(period, figure))
                .sum();
    }

    /** The same for the nodes of one period, by its number from 0. */
    public double expected(int period, ToDoubleFunction<Totals> figure) {
        List<ScenarioTree.Node> nodes = schedule.problem().tree().nodes();
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).period() == period)
                .mapToDouble(node -> nodes.get(node).probability() * figure.applyAsDouble(periods.get(node)))
                .sum();
    }

    /** What the schedule costs if the scenario of this name comes true. */
    public double costIn(String scenario) {
        List<ScenarioTree.Node> nodes = schedule.problem().tree().nodes();
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).scenarios().contains(scenario))
                .mapToDouble(node -> periods.get(node).cost())
                .sum();
    }

    public boolean isFeasible() {
        return violations.isEmpty();
    }

    /** Whether it is feasible, and within {@code 1e-6} of the bound, as a plan must be. */
    public boolean isOptimal() {
        return isFeasible() && objective() - lowerBound <= Tolerances.objective(objective());
    }

    /** The relative gap, {@code (objective - lowerBound) / max(1, |objective|)}. */
    public double gap() {
        return Math.max(0, objective() - lowerBound) / Math.max(1, Math.abs(objective()));
    }

    /** This verdict with a solver's bound, if the prices prove less and the schedule does not contradict it. */
    @Internal
    public ScheduleVerdict withSolversBound(double value) {
        boolean counts = !isOptimal()
                && value - lowerBound > Tolerances.objective(objective())
                && value <= objective() + Tolerances.objective(objective());
        return counts ? new ScheduleVerdict(schedule, violations, periods, Math.min(value, objective()), true) : this;
    }
}
