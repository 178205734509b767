package org.palletpool.cli;

import java.util.List;
import java.util.Optional;
import org.palletpool.instances.SavedPlan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Verdict;
import org.palletpool.model.verify.Verifier;

/** What a saved plan says about itself, held against the verifier's verdict. */
record Audit(Problem problem, SavedPlan saved, Verdict verdict) {
    enum Outcome {
        OPTIMAL,
        FEASIBLE,
        REJECTED
    }

    static Audit of(Problem problem, SavedPlan saved) {
        Verdict verdict = saved.objective().isPresent()
                ? Verifier.verify(problem, saved.plan(), saved.objective().getAsDouble())
                : Verifier.verify(problem, saved.plan());
        return new Audit(problem, saved, verdict);
    }

    Outcome outcome() {
        if (verdict.isOptimal()) {
            return Outcome.OPTIMAL;
        }
        boolean claimsOptimal = saved.status().equals(Optional.of(Status.OPTIMAL));
        return verdict.isFeasible() && !claimsOptimal ? Outcome.FEASIBLE : Outcome.REJECTED;
    }

    boolean isAccepted() {
        return outcome() != Outcome.REJECTED;
    }

    String explanation() {
        if (!verdict.isFeasible()) {
            return "The plan fails " + Figures.count(verdict.violations().size(), "check") + ".";
        }
        return switch (outcome()) {
            case OPTIMAL -> "Every balance holds, and no plan is cheaper than the lower bound.";
            case FEASIBLE -> "Every balance holds. A cheaper plan may exist: " + missingProof() + ".";
            case REJECTED -> "The plan is feasible, but its claim to be optimal is not proved: " + missingProof() + ".";
        };
    }

    private String missingProof() {
        if (!saved.plan().hasPrices()) {
            return "the file has no prices";
        }
        return verdict.priceFlaw().orElseGet(() -> "its prices leave a gap of " + Figures.percent(verdict.gap()));
    }

    List<String> warnings() {
        return problem.pool().warnings();
    }
}
