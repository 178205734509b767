package org.palletpool.model.schedule;

import java.util.List;
import java.util.stream.IntStream;
import org.palletpool.model.problem.Plan;

/**
 * A plan for each node of a problem's tree. A schedule is immutable, and need not be feasible: that is for the verifier to say.
 *
 * <p>Each plan is for the pool {@linkplain ScheduleProblem#ofNode of its node}, which has only that period's new balances. Its
 * unmet need is all that is open after the period. Its prices and multipliers are those of the period's rows if it comes
 * about, and so do not shrink with its probability.
 *
 * @param plans in the order of the nodes
 */
public record Schedule(ScheduleProblem problem, List<Plan> plans) {
    /** Throws {@link IllegalArgumentException} unless each node has a plan for its own pool. */
    public Schedule {
        plans = List.copyOf(plans);
        if (plans.size() != problem.tree().nodes().size()) {
            throw new IllegalArgumentException(
                    plans.size() + " plans for " + problem.tree().nodes().size() + " nodes");
        }
        for (int node = 0; node < plans.size(); node++) {
            if (!plans.get(node).pool().equals(problem.ofNode(node).pool())) {
                throw new IllegalArgumentException("the plan for "
                        + problem.tree().describe(node) + " was built for another pool than that node's");
            }
        }
    }

    /** This schedule with the prices and multipliers of another. */
    public Schedule withPricesOf(Schedule other) {
        return new Schedule(
                problem,
                IntStream.range(0, plans.size())
                        .mapToObj(node -> plans.get(node).withPricesOf(other.plans.get(node)))
                        .toList());
    }
}
