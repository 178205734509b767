package org.palletpool.solvers.analysis;

import org.palletpool.model.problem.Problem;
import org.palletpool.solvers.Backend;

/**
 * A way to plan, period after period.
 *
 * @param problem what is asked in each period, of that period's pool in place of its own
 * @param ageing it counts only if the problem's objective weighs by age
 */
public record Policy(String name, Problem problem, Ageing ageing, Backend backend) {}
