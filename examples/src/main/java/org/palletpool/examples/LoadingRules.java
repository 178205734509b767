package org.palletpool.examples;

import java.nio.file.Path;
import java.util.Locale;
import org.palletpool.instances.Pools;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.pool.Pool;
import org.palletpool.model.problem.Objective;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shipment;
import org.palletpool.model.problem.Terms;
import org.palletpool.model.result.Result;
import org.palletpool.solvers.Backends;

/** Adds two rules to the sample pool, and shows what each costs. Run it from the root of the checkout. */
public final class LoadingRules {
    private static final String GELSENKIRCHEN = "K1007";
    private static final String MUENSTER = "K1002";

    private LoadingRules() {}

    public static void main(String[] args) {
        Pool pool = Pools.read(Path.of("instances/data/westfalen"));
        Problem free = Problem.of(pool, Objective.linear(50));
        Problem limited = free.withRule(LoadingRules::narrowRamp);
        Problem staffed = limited.withRule(LoadingRules::extraShifts);

        solve("No rules", free);
        solve("At most 200 pallets out of Gelsenkirchen", limited);
        Plan plan = solve("And extra shifts in Muenster", staffed);
        System.out.printf(Locale.ROOT, "  extra shifts: %.0f%n", plan.value("shifts"));
    }

    private static void narrowRamp(Terms terms) {
        terms.require("ramp", terms.outflow(GELSENKIRCHEN).atMost(200));
    }

    /** The depot loads 800 pallets, and 100 more with each extra shift, which costs as much as 1,000 pallet-km. */
    private static void extraShifts(Terms terms) {
        Variable shifts = terms.variable("shifts", Variable.Kind.INTEGER, 0, 5);
        terms.require(
                "loading", terms.outflow(MUENSTER).atMost(shifts.times(100).plus(800)));
        terms.minimise(shifts.times(1000));
    }

    private static Plan solve(String title, Problem problem) {
        Result result = Backends.bestFor(problem).solve(problem);
        Plan plan = result.plan().orElseThrow(() -> new IllegalStateException(result.explanation()));
        System.out.printf(
                Locale.ROOT,
                "%s: %s at %.0f, by %s%n  out of Gelsenkirchen: %.0f, out of Muenster: %.0f%n",
                title,
                result.status(),
                result.verdict().orElseThrow().objective(),
                result.backend(),
                outflow(plan, GELSENKIRCHEN),
                outflow(plan, MUENSTER));
        return plan;
    }

    private static double outflow(Plan plan, String client) {
        return plan.shipments().stream()
                .filter(shipment -> shipment.from().equals(client))
                .mapToDouble(Shipment::pallets)
                .sum();
    }
}
