package org.palletpool.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Conflict;
import org.palletpool.model.verify.Verdict;
import org.palletpool.solvers.Attempt.Answered;
import org.palletpool.solvers.Attempt.Unanswered;
import org.palletpool.solvers.CrossCheck.Entry;
import org.palletpool.solvers.CrossCheck.Outcome;

/** What the backends of a cross-check have established together. Only proof counts, never a majority. */
final class Evidence {
    /** The verifier's relative tolerance for objectives. */
    private static final double TOLERANCE = 1e-6;

    private record VerifiedPlan(String backend, double objective) {
        boolean isCheaperThan(double cost) {
            return relativeGap(cost, objective) > TOLERANCE;
        }
    }

    private final Optional<VerifiedPlan> cheapest;
    private final OptionalDouble lowerBound;
    private final boolean provesInfeasibility;

    Evidence(List<Attempt> attempts) {
        List<Result> results = attempts.stream()
                .filter(Answered.class::isInstance)
                .map(attempt -> ((Answered) attempt).result())
                .toList();
        cheapest = results.stream()
                .flatMap(result ->
                        result
                                .verdict()
                                .map(verdict -> new VerifiedPlan(result.backend(), verdict.objective()))
                                .stream())
                .min(Comparator.comparingDouble(VerifiedPlan::objective));
        lowerBound = results.stream()
                .flatMap(result -> result.verdict().stream())
                .mapToDouble(Verdict::lowerBound)
                .filter(bound -> Double.isFinite(bound) && planBelow(bound).isEmpty())
                .max();
        provesInfeasibility = results.stream()
                .anyMatch(result -> result.bottleneck().isPresent()
                        || result.conflict().filter(Conflict::isProved).isPresent());
    }

    OptionalDouble lowerBound() {
        return lowerBound;
    }

    Entry judge(Attempt attempt) {
        if (attempt instanceof Unanswered unanswered) {
            return new Entry(attempt, unanswered.outcome(), unanswered.reason(), OptionalDouble.empty());
        }
        Answered answer = (Answered) attempt;
        Result result = answer.result();
        Optional<String> refutation = refutation(answer);
        if (refutation.isPresent()) {
            return new Entry(attempt, Outcome.REFUTED, refutation.get(), gap(result));
        }
        if (!result.isUnconfirmed()) {
            return new Entry(attempt, Outcome.CONFIRMED, result.explanation(), gap(result));
        }
        return isProvedByOthers(answer)
                ? new Entry(attempt, Outcome.CONFIRMED, "What another backend found confirms its claim.", gap(result))
                : new Entry(attempt, Outcome.FAILED, result.explanation(), gap(result));
    }

    private Optional<String> refutation(Answered answer) {
        Status claimed = answer.claim().status();
        if (claimed == Status.INFEASIBLE) {
            return cheapest.map(plan -> contradiction(answer, "that no plan exists", plan));
        }
        if (answer.result().verdict().isEmpty()) {
            return answer.claim().plan().map(rejected -> answer.result().explanation());
        }
        Verdict verdict = answer.result().verdict().get();
        return claimed == Status.OPTIMAL ? refutationOfOptimum(answer, verdict) : refutationOfBound(answer, verdict);
    }

    private Optional<String> refutationOfOptimum(Answered answer, Verdict verdict) {
        String claim = "that " + Numbers.plain(verdict.objective()) + " is optimal";
        Optional<String> cheaperChange = isProvedByOthers(answer) ? Optional.empty() : verdict.refutation();
        return planBelow(verdict.objective())
                .map(plan -> contradiction(answer, claim, plan))
                .or(() -> cheaperChange.map(change -> contradiction(answer, claim, change)));
    }

    private Optional<String> refutationOfBound(Answered answer, Verdict verdict) {
        double bound = Math.max(verdict.lowerBound(), answer.claim().bound());
        return planBelow(bound).map(plan -> contradiction(answer, "a lower bound of " + Numbers.plain(bound), plan));
    }

    private boolean isProvedByOthers(Answered answer) {
        return switch (answer.claim().status()) {
            case OPTIMAL -> gap(answer.result()).orElse(Double.POSITIVE_INFINITY) <= TOLERANCE;
            case INFEASIBLE -> provesInfeasibility;
            case FEASIBLE, UNKNOWN -> false;
        };
    }

    private Optional<VerifiedPlan> planBelow(double cost) {
        return cheapest.filter(plan -> plan.isCheaperThan(cost));
    }

    private OptionalDouble gap(Result result) {
        return result.verdict().isPresent() && lowerBound.isPresent()
                ? OptionalDouble.of(relativeGap(result.verdict().get().objective(), lowerBound.getAsDouble()))
                : OptionalDouble.empty();
    }

    private static double relativeGap(double upper, double lower) {
        return Math.max(0, upper - lower) / Math.max(1, Math.abs(upper));
    }

    private static String contradiction(Answered answer, String claim, VerifiedPlan plan) {
        return contradiction(
                answer, claim, "the verified plan of " + plan.backend() + " costs " + Numbers.plain(plan.objective()));
    }

    private static String contradiction(Answered answer, String claim, String fact) {
        return "Backend " + answer.backend() + " claims " + claim + ", but " + fact + ".";
    }
}
