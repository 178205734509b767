package org.palletpool.model.schedule;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.problem.Accounting;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;
import org.palletpool.model.problem.Shortage;

/**
 * A {@link Problem} over all nodes of a {@link ScenarioTree}, whose objective is the expected cost. It is immutable.
 *
 * <p>Stock, unmet need and debts are carried from period to period. Accounting is always net, and each pair keeps its opening
 * weight. Limits, contracts, trucks and rules hold in each period, and a credit limit bounds the debt itself.
 */
public final class ScheduleProblem {
    private final Problem settings;
    private final ScenarioTree tree;
    private final List<Problem> ofNodes;
    private final @Nullable Plan firstPeriod;

    private ScheduleProblem(Problem settings, ScenarioTree tree, List<Problem> ofNodes, @Nullable Plan firstPeriod) {
        this.settings = settings;
        this.tree = tree;
        this.ofNodes = ofNodes;
        this.firstPeriod = firstPeriod;
    }

    /**
     * A problem's settings and rules on a tree, whose pool takes the place of the problem's.
     *
     * @throws IllegalArgumentException if its rules do not fit, or the shortage is shared pro rata over several periods
     */
    public static ScheduleProblem of(Problem problem, ScenarioTree tree) {
        if (problem.shortage() == Shortage.PRO_RATA && tree.periods().size() > 1) {
            throw new IllegalArgumentException(
                    "shares pro rata depend on the need that is carried on, so a schedule cannot take them; use ration, or a shortage cost");
        }
        Problem net = problem.withObjective(problem.objective().withAccounting(Accounting.NET))
                .withPool(tree.pool());
        List<Problem> ofNodes = IntStream.range(0, tree.nodes().size())
                .mapToObj(node -> net.withPool(tree.pool().withBalances(tree.balances(node))))
                .toList();
        return new ScheduleProblem(net, tree, ofNodes, null);
    }

    /** This problem with the shipments and conversions of its first period already settled, in every scenario. */
    public ScheduleProblem withFirstPeriod(Plan settled) {
        if (settled.pool().size() != tree.pool().size()) {
            throw new IllegalArgumentException("the first period's plan is for another pool");
        }
        return new ScheduleProblem(settings, tree, ofNodes, settled);
    }

    public Optional<Plan> firstPeriod() {
        return Optional.ofNullable(firstPeriod);
    }

    /** What is asked in every period, on the tree's pool. */
    public Problem settings() {
        return settings;
    }

    public ScenarioTree tree() {
        return tree;
    }

    /** The settings on a pool with one node's new balances and the opening debts. In the first period, that is its ordinary problem. */
    public Problem ofNode(int node) {
        return ofNodes.get(node);
    }
}
