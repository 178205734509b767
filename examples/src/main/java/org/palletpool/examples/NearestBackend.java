package org.palletpool.examples;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.palletpool.instances.Pools;
import org.palletpool.model.pool.Client;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.result.Claim;
import org.palletpool.model.result.Limit;
import org.palletpool.solvers.Ability;
import org.palletpool.solvers.Backend;
import org.palletpool.solvers.Backends;
import org.palletpool.solvers.CrossCheck;
import org.palletpool.solvers.Run;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/** A third party's backend: each client in turn takes what it needs from the nearest that have pallets to spare. */
public final class NearestBackend extends Backend {
    @Override
    public String name() {
        return "nearest";
    }

    @Override
    public Set<Ability> abilities() {
        return Set.of(Ability.LINEAR_PENALTY);
    }

    @Override
    protected Claim search(Problem problem, Run run) {
        if (!run.options().solverOptions().isEmpty()) {
            throw new UnsupportedProblemException("backend nearest takes no options");
        }
        Pool pool = problem.pool();
        long[] stock = pool.clients().stream().mapToLong(Client::balance).toArray();
        Plan.Builder plan = Plan.builder(pool);
        long unmet = 0;
        for (int to = 0; to < pool.size(); to++) {
            Optional<Limit> limit = run.limitReached();
            if (limit.isPresent()) {
                return Claim.stopped(limit.get(), null);
            }
            for (int from : suppliers(pool, stock, to)) {
                long pallets = Math.min(stock[from], -stock[to]);
                plan.ship(from, to, (double) pallets);
                stock[from] -= pallets;
                stock[to] += pallets;
            }
            long lacking = Math.max(0, -stock[to]);
            plan.leaveUnmet(to, (double) lacking);
            unmet += lacking;
        }
        // It claims no more than it knows. The verifier works out what the plan costs.
        return unmet == problem.totalUnmet() ? Claim.feasible(plan.build()) : Claim.failed("some need is out of reach");
    }

    /** Who could serve this client's need, nearest first. */
    private static List<Integer> suppliers(Pool pool, long[] stock, int to) {
        return IntStream.range(0, pool.size())
                .filter(from -> stock[to] < 0 && stock[from] > 0 && pool.distance(from, to) != Pool.CLOSED)
                .boxed()
                .sorted(Comparator.comparingDouble(from -> pool.distance(from, to)))
                .toList();
    }

    /** Shows what it loses on the sample pool. Run it from the root of the checkout. */
    public static void main(String[] args) {
        Problem problem = Problem.of(Pools.read(Path.of("instances/data/westfalen")), Objective.linear(50));
        List<Backend> backends = List.of(Backends.named("flow"), new NearestBackend());
        for (CrossCheck.Entry entry :
                CrossCheck.run(problem, backends, SolveOptions.defaults()).entries()) {
            double percent = 100 * entry.gap().orElseThrow();
            System.out.printf(Locale.ROOT, "%s: %s, gap %.1f%%%n", entry.backend(), entry.outcome(), percent);
        }
    }
}
