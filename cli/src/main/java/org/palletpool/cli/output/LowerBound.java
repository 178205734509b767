package org.palletpool.cli.output;

import java.util.Optional;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.CrossCheck;

/** A lower bound on the objective, and whether it is only a solver's word. */
public record LowerBound(double value, boolean isFromSolver) {
    /** The verifier's relative tolerance for objectives. */
    private static final double TOLERANCE = 1e-6;

    public static LowerBound of(Verdict verdict) {
        return new LowerBound(verdict.lowerBound(), verdict.isBoundFromSolver());
    }

    /** The best bound of a cross-check. It is proved if the prices of any backend reach it. */
    public static Optional<LowerBound> of(CrossCheck check) {
        if (check.lowerBound().isEmpty()) {
            return Optional.empty();
        }
        double best = check.lowerBound().getAsDouble();
        boolean proved = check.entries().stream()
                .flatMap(entry -> entry.result().stream())
                .flatMap(result -> result.verdict().stream())
                .map(LowerBound::of)
                .anyMatch(bound -> !bound.isFromSolver() && bound.reaches(best));
        return Optional.of(new LowerBound(best, !proved));
    }

    public boolean reaches(double cost) {
        return cost - value <= TOLERANCE * Math.max(1, Math.abs(cost));
    }

    /** As {@code boundSource} in a plan. */
    public String source() {
        return isFromSolver ? "solver" : "prices";
    }
}
