package org.palletpool.solvers.internal.scheduling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.palletpool.model.internal.storage.Ledger;
import org.palletpool.model.pool.Debt;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Result;
import org.palletpool.model.result.Status;
import org.palletpool.model.schedule.ScenarioTree;
import org.palletpool.model.schedule.Schedule;
import org.palletpool.model.schedule.ScheduleProblem;

/** The schedule in which each period gets its own best plan, given no more than an {@link Outlook} on those that follow. */
final class PeriodByPeriod {
    /** What a period leaves: each client's stock less its open need, and the debts by pair, with the lower client first. */
    private record Books(IntToLongFunction balance, Map<List<Integer>, Long> debts) {}

    private final ScheduleProblem problem;
    private final Problem settings;
    private final Pool opening;
    private final List<Books> books = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();
    private Optional<Result> obstacle = Optional.empty();

    /** @param search solves one period */
    PeriodByPeriod(ScheduleProblem problem, IntFunction<Outlook> outlooks, Function<Problem, Claim> search) {
        this.problem = problem;
        settings = problem.settings().withDomain(Domain.INTEGER);
        opening = settings.pool();
        for (int node = 0; node < problem.tree().nodes().size() && obstacle.isEmpty(); node++) {
            plan(node, outlooks.apply(node), search);
        }
    }

    private void plan(int node, Outlook outlook, Function<Problem, Claim> search) {
        int parent = problem.tree().nodes().get(node).parent();
        Books before = parent == ScenarioTree.NONE ? openingBooks() : books.get(parent);
        long[] balances = problem.tree().balances(node);
        Arrays.setAll(
                balances,
                i -> balances[i]
                        + before.balance.applyAsLong(i)
                        - outlook.reserve().applyAsLong(i));
        Map<List<Integer>, Long> debts = new LinkedHashMap<>(before.debts);
        outlook.drift().forEach((ends, pallets) -> debts.merge(ends, pallets, Long::sum));
        Problem period = settings.withPool(opening.withAccounts(balances, debts(debts)))
                .withObjective(settings.objective()
                        .withMu(outlook.periods() * settings.objective().mu()));
        Claim claim = problem.firstPeriod()
                .filter(settled -> parent == ScenarioTree.NONE)
                .map(Claim::feasible)
                .orElseGet(() -> search.apply(period));
        if (claim.plan().isEmpty() || claim.status() == Status.INFEASIBLE) {
            obstacle = Optional.of(new Result(period, "flow", claim, Duration.ZERO));
            return;
        }
        Plan plan = claim.plan().get().forPool(period.pool());
        plans.add(plan.forPool(problem.ofNode(node).pool())
                .buyingUnmet(settings.shortageCost().isPresent()));
        books.add(after(plan, before, outlook));
    }

    private Books openingBooks() {
        Map<List<Integer>, Long> debts = new LinkedHashMap<>();
        Ledger ledger = opening.ledger();
        for (int k = 0; k < ledger.pairs().size(); k++) {
            add(debts, ledger.pairs().first(k), ledger.pairs().second(k), ledger.pallets(k));
        }
        return new Books(client -> 0, debts);
    }

    private static void add(Map<List<Integer>, Long> debts, int debtor, int creditor, long pallets) {
        debts.merge(
                List.of(Math.min(debtor, creditor), Math.max(debtor, creditor)),
                debtor < creditor ? pallets : -pallets,
                Long::sum);
    }

    /** Each pair keeps the age and the weight that it opened with. */
    private List<Debt> debts(Map<List<Integer>, Long> byPair) {
        Ledger ledger = opening.ledger();
        List<Debt> debts = new ArrayList<>();
        byPair.forEach((ends, pallets) -> {
            int first = Math.max(
                    ledger.pairs().find(ends.get(0), ends.get(1)),
                    ledger.pairs().find(ends.get(1), ends.get(0)));
            double age = first < 0 ? settings.objective().newDebtAge() : ledger.age(first);
            debts.add(new Debt(
                    opening.client(ends.get(0)).id(),
                    opening.client(ends.get(1)).id(),
                    pallets,
                    Double.isNaN(age) ? OptionalDouble.empty() : OptionalDouble.of(age),
                    first < 0 ? 1 : ledger.weight(first)));
        });
        return debts;
    }

    private Books after(Plan plan, Books before, Outlook outlook) {
        Map<List<Integer>, Long> debts = new LinkedHashMap<>(before.debts);
        for (int k = 0; k < plan.lanes().size(); k++) {
            add(debts, plan.lanes().second(k), plan.lanes().first(k), Math.round(plan.load(k)));
        }
        double[] stock = plan.closingStock();
        return new Books(
                i -> outlook.reserve().applyAsLong(i)
                        + Math.round(stock[i] - (settings.shortageCost().isPresent() ? 0 : plan.unmet(i))),
                debts);
    }

    /** The plans up to the first period without one, and empty ones from there on. */
    Schedule schedule() {
        return new Schedule(
                problem,
                IntStream.range(0, problem.tree().nodes().size())
                        .mapToObj(node -> node < plans.size()
                                ? plans.get(node)
                                : Plan.builder(problem.ofNode(node).pool()).build())
                        .toList());
    }

    /** Why the period at which it stopped has no plan after those before it. */
    Optional<String> obstacle() {
        return obstacle.filter(result -> result.status() == Status.INFEASIBLE)
                .map(result -> "Planned period by period, it fails in "
                        + problem.tree().describe(plans.size()) + ": " + result.explanation());
    }
}
