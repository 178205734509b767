package org.palletpool.solvers.internal.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.encoding.ClientNodes;
import org.palletpool.model.internal.encoding.PoolNetwork;
import org.palletpool.model.internal.graph.BellmanFord;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.network.Flow;
import org.palletpool.model.internal.network.ResidualArcs;
import org.palletpool.model.problem.Plan;
import org.palletpool.solvers.Solution;

/** A restricted formulation and its optimum. */
final class ProgramOptimum {
    /** How much of a solver's noise to forgive when deriving prices, in this order: in prices, and in pallets. */
    private static final double[][] LEEWAYS = {{1e-12, 1e-6}, {1e-9, 1e-5}, {1e-8, 1e-3}, {1e-6, 1e-2}};

    private final Formulation formulation;
    private final Program program;
    private final Solution solution;
    private final double[] values;
    private final PoolNetwork pool;

    ProgramOptimum(Formulation formulation, Solution solution, PoolNetwork pool) {
        this.formulation = formulation;
        this.program = formulation.program();
        this.solution = solution;
        this.values = solution.values().orElseThrow();
        this.pool = pool;
    }

    double mostBought() {
        return formulation.boughtColumns().stream()
                .mapToDouble(column -> values[column])
                .max()
                .orElse(0);
    }

    double[] ruleValues() {
        int first = formulation.firstRuleColumn();
        return Arrays.copyOfRange(
                values, first, first + formulation.problem().rules().program().columns());
    }

    /** The plan with the solver's duals, or else with derived prices. Empty if those refute it. */
    Optional<Plan> plan() {
        if (solution.duals().isPresent()) {
            return Optional.of(formulation.plan(values, solution.duals().get()));
        }
        for (double[] leeway : LEEWAYS) {
            BellmanFord least = residualNetwork(leeway[0], leeway[1]);
            if (least.settle().isEmpty()) {
                return Optional.of(pool.priced(
                        formulation.plan(values), least.prices(pool.network().nodes())));
            }
        }
        return Optional.empty();
    }

    /** Without rules, every column is an arc: along a lane, or from the root. The network has the rest. */
    private BellmanFord residualNetwork(double tolerance, double noise) {
        int root = pool.network().nodes();
        BellmanFord least = new BellmanFord(root + 1, pool.network()::keepsSurplus, tolerance);
        ClientNodes clients = pool.clients();
        Pairs lanes = formulation.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            for (int column = formulation.firstColumn(k);
                    column < formulation.endColumn(k) && clients.connects(lanes.first(k), lanes.second(k));
                    column++) {
                allow(least, clients.sender(lanes.first(k)), clients.receiver(lanes.second(k)), column, noise);
            }
        }
        Flow flow = pool.flow(formulation.plan(values));
        double[] excess = flow.excess();
        for (int i = 0; i < clients.size(); i++) {
            int bought = formulation.boughtColumns().get(i);
            allow(least, root, clients.home(i), bought, noise);
            excess[clients.home(i)] += values[bought];
        }
        for (int node = 0; node < root; node++) {
            if (excess[node] > noise) {
                least.addArc(root, node, 0);
            }
        }
        new ResidualArcs(flow, noise).forEachBesideLanes((from, to, cost, lessens) -> least.addArc(from, to, cost));
        return least;
    }

    /** An integer's square is measured over the next whole step. */
    private void allow(BellmanFord least, int from, int to, int column, double noise) {
        boolean integer = program.isInteger(column);
        double value = integer ? Math.rint(values[column]) : values[column];
        double step = integer ? 1 : 2 * noise;
        if (value < program.upper(column) - noise) {
            least.addArc(from, to, program.cost(column) + program.squareCost(column) * (2 * value + step));
        }
        if (value > program.lower(column) + noise) {
            least.addArc(to, from, -program.cost(column) - program.squareCost(column) * (2 * value - step));
        }
    }

    /** The same point and basis in a formulation with more lanes or finer pieces, whose other columns are the same. */
    Solution carriedTo(Formulation next) {
        Program larger = next.program();
        BitSet basis = solution.basis().orElseGet(BitSet::new);
        double[] start = new double[larger.columns()];
        BitSet basic = new BitSet();
        Pairs lanes = formulation.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            carryLane(k, next, next.lanes().find(lanes.first(k), lanes.second(k)), basis, start, basic);
        }
        int others = lanes.size() == 0 ? 0 : formulation.endColumn(lanes.size() - 1);
        int shift = larger.columns() - program.columns();
        System.arraycopy(values, others, start, others + shift, values.length - others);
        basis.stream().filter(index -> index >= others).forEach(index -> basic.set(index + shift));
        Solution carried = Solution.optimal(start);
        return solution.basis().isPresent() ? carried.withBasis(basic) : carried;
    }

    /** Pours the lane's load into its new pieces. If it was basic, so is the piece that the load ends in. */
    private void carryLane(int lane, Formulation next, int nextLane, BitSet basis, double[] start, BitSet basic) {
        double left = 0;
        boolean wasBasic = false;
        for (int column = formulation.firstColumn(lane); column < formulation.endColumn(lane); column++) {
            left += values[column];
            wasBasic |= basis.get(column);
        }
        int end = next.endColumn(nextLane);
        for (int column = next.firstColumn(nextLane); column < end; column++) {
            start[column] = Math.max(0, Math.min(left, next.program().upper(column)));
            left -= start[column];
            if (wasBasic && (left <= 0 || column == end - 1)) {
                basic.set(column);
                wasBasic = false;
            }
        }
    }
}
