package org.palletpool.solvers.analysis;

import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;

/**
 * A way to plan, period after period.
 *
 * @param problem what is asked in each period, of that period's pool in place of its own
 * @param ageing it counts only if the problem's objective weighs by age
 * @param clearsFirst whether the debts that run in rings are set off before each plan
 */
public record Policy(String name, Problem problem, Ageing ageing, Backend backend, boolean clearsFirst) {
    /** A policy that sets nothing off. */
    public Policy(String name, Problem problem, Ageing ageing, Backend backend) {
        this(name, problem, ageing, backend, false);
    }
}
