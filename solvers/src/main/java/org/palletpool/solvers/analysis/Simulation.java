package org.palletpool.solvers.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.pool.Scenario;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.SolveOptions;
import org.palletpool.solvers.UnsupportedProblemException;

/**
 * Policies side by side on the same balances. Each period adds its balances to the stock and the unmet need that the
 * last one left, solves, verifies, books the shipments against the debts, and ages those that stay open. A policy with a {@link Lookahead} solves a schedule, and carries out its first period.
 */
public final class Simulation {
    /** Hears of every solve, on the simulating thread. A simulation keeps figures, so this is the way to the plans. */
    @FunctionalInterface
    public interface Listener {
        /** The period's number counts from 0. The ages in the result's pool are those that the objective counted. Of a schedule, the result is the first period. */
        void solved(Policy policy, int period, Result result);
    }

    private final Scenario scenario;
    private final List<Course> courses;
    private final List<String> warnings;
    private final Duration time;

    private Simulation(Scenario scenario, List<Planner> planners, Duration time) {
        this.scenario = scenario;
        this.courses = planners.stream().map(Planner::course).toList();
        this.warnings = SimulationWarnings.of(
                scenario.pool(),
                courses,
                planners.stream().map(Planner::warnings).toList());
        this.time = time;
    }

    /** Simulates quietly, and solves each period to the end. */
    public static Simulation run(Scenario scenario, List<Policy> policies) {
        return run(scenario, policies, SolveOptions.defaults(), (policy, period, result) -> {});
    }

    /**
     * Takes all policies through a period before the next. If the thread is interrupted, this returns the periods so far
     * and leaves the flag set.
     *
     * @param options for each single solve
     * @throws IllegalArgumentException if there is no period or no policy, two policies have the same name, or a forecast does not cover the scenario
     * @throws UnsupportedProblemException if a backend refuses its problem, a horizon cannot be scheduled, a plan splits a pallet, or the books outgrow
     *     a pool's numbers
     */
    public static Simulation run(Scenario scenario, List<Policy> policies, SolveOptions options, Listener listener) {
        check(scenario, policies);
        long start = System.nanoTime();
        Pool opening = Ageing.withKnownAges(scenario.pool());
        List<Planner> planners = new ArrayList<>();
        policies.forEach(policy -> planners.add(new Planner(policy, scenario, opening, options)));
        for (int period = 0;
                period < scenario.periods().size() && planners.stream().anyMatch(Simulation::goesOn);
                period++) {
            long[] balances = scenario.balances(period);
            for (int k = 0; k < planners.size(); k++) {
                if (goesOn(planners.get(k))) {
                    Result result = planners.get(k).plan(period, balances);
                    listener.solved(policies.get(k), period, result);
                }
            }
        }
        return new Simulation(scenario, planners, Duration.ofNanos(System.nanoTime() - start));
    }

    private static boolean goesOn(Planner planner) {
        return planner.canGoOn() && !Thread.currentThread().isInterrupted();
    }

    private static void check(Scenario scenario, List<Policy> policies) {
        if (scenario.periods().isEmpty() || policies.isEmpty()) {
            throw new IllegalArgumentException("a simulation needs at least one period and one policy");
        }
        Set<String> names = new HashSet<>();
        for (Policy policy : policies) {
            if (!names.add(policy.name())) {
                throw new IllegalArgumentException("two policies are named '" + policy.name() + "'");
            }
            if (policy.lookahead().filter(ahead -> !ahead.covers(scenario)).isPresent()) {
                throw new IllegalArgumentException("the forecast of policy '" + policy.name()
                        + "' has other clients or fewer periods than the simulation");
            }
        }
    }

    public Scenario scenario() {
        return scenario;
    }

    /** One for each policy, in their order. */
    public List<Course> courses() {
        return courses;
    }

    /** What the user should know about the pool, the policies and their plans. */
    public List<String> warnings() {
        return warnings;
    }

    public Duration time() {
        return time;
    }
}
