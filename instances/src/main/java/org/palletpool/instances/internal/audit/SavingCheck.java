package org.palletpool.instances.internal.audit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.plan.PlanClaims;
import org.palletpool.instances.internal.plan.StatedPlan;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;

/** Check of what a set-off saved. A file does not hold the plan without it, so that is solved and proved anew. */
final class SavingCheck {
    /** Plans that tie at some mu haul no less than the optimum at a smaller mu, and no more than that at a larger one. */
    private static final double STEP_OF_MU = 0.01;

    private final Optional<Problem> without;
    private final Verdict verdict;
    private final Optional<Function<Problem, Result>> solver;
    private final boolean wasOptimal;
    private final boolean cancelledAny;
    private final Map<Double, Optional<Verdict>> optima = new HashMap<>();

    SavingCheck(Problem problem, StatedPlan saved, Verdict verdict, Optional<Function<Problem, Result>> solver) {
        this.verdict = verdict;
        this.solver = solver;
        PlanClaims claims = saved.claims();
        without = saved.setOff().filter(setOff -> !problem.hasRules()).map(setOff -> problem.withPool(setOff.before()));
        wasOptimal = claims.statusWithoutSetOff.or(() -> claims.status).equals(Optional.of(Status.OPTIMAL));
        cancelledAny = saved.setOff().filter(setOff -> setOff.cancelled() > 0).isPresent();
    }

    /** Takes the saved objective or transport, and tells the listener if that cannot be checked. */
    AllowedRange rangeOf(PlanFigure figure, double stated, Consumer<String> unchecked) {
        if (!cancelledAny) {
            return AllowedRange.at(0);
        }
        Optional<Verdict> optimum = optimumAt(1);
        if (optimum.isEmpty() || !wasOptimal) {
            unchecked.accept("What the set-off saved rests on another plan, which the file does not hold.");
        }
        if (optimum.isEmpty()) {
            return AllowedRange.ANY;
        }
        if (figure == PlanFigure.OBJECTIVE_SAVED) {
            double saved = optimum.get().objective() - verdict.objective();
            return new AllowedRange(saved, wasOptimal ? saved : Double.POSITIVE_INFINITY);
        }
        if (!wasOptimal) {
            return AllowedRange.ANY;
        }
        // Only a figure that differs takes further solves.
        return stated == transportSavedAt(1, Double.NaN)
                ? AllowedRange.at(stated)
                : new AllowedRange(
                        transportSavedAt(1 - STEP_OF_MU, Double.NEGATIVE_INFINITY),
                        transportSavedAt(1 + STEP_OF_MU, Double.POSITIVE_INFINITY));
    }

    private double transportSavedAt(double factor, double otherwise) {
        return optimumAt(factor)
                .map(optimum -> optimum.transportCost() - verdict.transportCost())
                .orElse(otherwise);
    }

    private Optional<Verdict> optimumAt(double factorOnMu) {
        if (without.isEmpty() || solver.isEmpty()) {
            return Optional.empty();
        }
        Objective objective = without.get().objective();
        return optima.computeIfAbsent(
                Math.min((double) Numbers.LARGEST, objective.mu() * factorOnMu), mu -> solver.get()
                        .apply(without.get().withObjective(objective.withMu(mu)))
                        .verdict()
                        .filter(Verdict::isOptimal));
    }
}
