package org.palletpool.solvers.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.warning.Warnings;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.problem.NextPeriod;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.ScheduleResult;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScheduleProblem;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/** One policy's accounts, period after period. They hold the real ages, and only the objective sees those of the ageing rule. */
final class Planner {
    private final Policy policy;
    private final Scenario truth;
    private final SolveOptions options;
    private final List<Period> periods = new ArrayList<>();

    /** By the words before its first number, the first warning of a kind and the periods that gave one. */
    private final Map<String, Remark> remarks = new LinkedHashMap<>();

    private Pool books;
    private @Nullable Result obstacle;
    private boolean ruleChangedAnAge;
    private long setOff;

    private record Remark(String period, String text, int periods) {}

    Planner(Policy policy, Scenario truth, Pool opening, SolveOptions options) {
        this.truth = truth;
        this.policy = policy;
        this.options = options;
        books = opening.withBalances(new long[opening.size()]);
    }

    boolean canGoOn() {
        return obstacle == null;
    }

    /** Plans one period, and carries the plan out unless it is an obstacle or was cut short by an interruption. */
    Result plan(int number, long[] fresh) {
        String period = truth.periods().get(number);
        long[] balances = new long[fresh.length];
        Arrays.setAll(balances, i -> books.client(i).balance() + fresh[i]);
        Pool stocked = withinRange(period, () -> books.withBalances(balances));
        Pool opening = policy.clearsFirst() ? Clearing.greatest(stocked).after() : stocked;
        Pool seen = isAgeWeighted() ? policy.ageing().counted(opening) : opening;
        ruleChangedAnAge |= !seen.equals(opening);
        Decision decision = decide(number, seen);
        Result result = decision.result();
        if (Thread.currentThread().isInterrupted() && decision.status() != Status.OPTIMAL) {
            return result;
        }
        if (result.plan().isEmpty() || result.isUnconfirmed()) {
            obstacle = result;
        } else {
            carryOut(period, decision, opening);
            setOff += stocked.totalDebt() - opening.totalDebt();
        }
        return result;
    }

    private Decision decide(int period, Pool present) {
        return policy.lookahead()
                .filter(lookahead -> lookahead.horizonAt(period, truth) > 1)
                .flatMap(lookahead -> scheduled(lookahead, period, present))
                .orElseGet(() ->
                        Decision.of(policy.backend().solve(policy.problem().withPool(present), options)));
    }

    /** Empty if no schedule exists. What rules it out may lie in a later period, and may never come true. */
    private Optional<Decision> scheduled(Lookahead lookahead, int period, Pool present) {
        ScheduleResult schedule = policy.backend().schedule(scheduleProblem(lookahead, period, present), options);
        if (schedule.status() == Status.INFEASIBLE) {
            remark(
                    truth.periods().get(period),
                    "No schedule serves all that the policy saw ahead, so the period was planned by itself.");
            return Optional.empty();
        }
        return Optional.of(Decision.of(schedule));
    }

    private ScheduleProblem scheduleProblem(Lookahead lookahead, int period, Pool present) {
        try {
            return ScheduleProblem.of(policy.problem(), lookahead.treeAt(period, present, truth));
        } catch (IllegalArgumentException refusal) {
            throw new UnsupportedProblemException(
                    "policy '" + policy.name() + "' cannot look ahead: " + refusal.getMessage());
        }
    }

    private boolean isAgeWeighted() {
        return policy.problem().objective().isAgeWeighted();
    }

    private void carryOut(String period, Decision decision, Pool opening) {
        Result result = decision.result();
        Plan plan = result.plan().orElseThrow();
        books = withinRange(period, () -> NextPeriod.after(plan.forPool(opening)))
                .orElseThrow(() -> new UnsupportedProblemException("the plan for period " + period
                        + " splits a pallet, and only whole ones can be carried forward; use --domain integer"));
        periods.add(new Period(period, decision, books));
        Warnings.about(result.problem(), plan).forEach(warning -> remark(period, warning));
    }

    private void remark(String period, String warning) {
        remarks.merge(
                warning.split("\\d", 2)[0],
                new Remark(period, warning, 1),
                (first, again) -> new Remark(first.period(), first.text(), first.periods() + 1));
    }

    private static <T> T withinRange(String period, Supplier<T> booking) {
        try {
            return booking.get();
        } catch (IllegalArgumentException tooLarge) {
            throw new UnsupportedProblemException("period " + period + " cannot be booked: " + tooLarge.getMessage());
        }
    }

    Course course() {
        return new Course(policy, periods, books, obstacle);
    }

    /** Without those about the pool, which are the same for every policy. */
    List<String> warnings() {
        Problem problem = policy.problem();
        List<String> warnings = new ArrayList<>(Warnings.about(problem));
        warnings.removeAll(problem.pool().warnings());
        if (!policy.ageing().equals(Ageing.LINEAR) && !isAgeWeighted()) {
            warnings.add("The ageing " + policy.ageing() + " has no effect, since debts are not weighted by age.");
        } else if (!policy.ageing().equals(Ageing.LINEAR) && !ruleChangedAnAge && !periods.isEmpty()) {
            warnings.add("No debt grew old enough for the ageing " + policy.ageing() + " to differ from linear.");
        }
        if (isAgeWeighted()
                && policy.lookahead().filter(ahead -> ahead.horizon() > 1).isPresent()) {
            warnings.add("Each schedule keeps the weights that the debts have in its first period, "
                    + "so it does not foresee that they age.");
        }
        if (policy.clearsFirst()) {
            warnings.add("The debts that run in rings were set off before each plan, which cancelled "
                    + Phrases.count((double) setOff, "pallet") + " in all.");
        }
        for (Remark remark : remarks.values()) {
            String others =
                    remark.periods() == 1 ? "" : " (and " + Phrases.count(remark.periods() - 1, "later one") + ")";
            warnings.add("In period " + remark.period() + others + ": " + remark.text());
        }
        return warnings;
    }
}
