package org.palletpool.model.formulation;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.horizon.Horizon;
import org.palletpool.model.internal.horizon.PairCost;
import org.palletpool.model.internal.horizon.PairScope;
import org.palletpool.model.schedule.ScenarioTree;

/**
 * The loads and the running debt of pairs through a schedule's tree, line by line. A pair has a column for its debt only at
 * the nodes where it may ship, and that stands for all nodes until the next.
 */
final class PairEquations {
    /** One column of pallets on a lane. */
    record Haul(int node, int from, int to, Variable pallets) {}

    /** One part of a pair's debt after a node: as much of it as lies between two bounds, which are on one side of 0. */
    record DebtPart(PairScope pair, int node, double from, double to, Variable pallets) {}

    final List<Haul> hauls = new ArrayList<>();
    final List<DebtPart> debtParts = new ArrayList<>();

    private final Horizon horizon;
    private final Program program;
    private final Variable.Kind kind;

    /** By node, its probability and that of all that follow it. */
    private final double[] toCome;

    PairEquations(Horizon horizon, Program program, Variable.Kind kind) {
        this.horizon = horizon;
        this.program = program;
        this.kind = kind;
        toCome = horizon.toCome(node -> 1);
    }

    void state(PairScope pair) {
        PairCost cost = pair.cost;
        boolean onlyRises = !pair.allowsAny(false) && cost.opening() >= 0 && Double.isInfinite(cost.most());
        boolean onlyFalls = !pair.allowsAny(true) && cost.opening() <= 0 && Double.isInfinite(cost.least());
        if (cost.isStraight() && (onlyRises || onlyFalls)) {
            stateOneWay(pair, onlyRises);
        } else {
            stateRunningDebt(pair);
        }
    }

    /** A debt that only grows needs no rows: each pallet bears its penalty in all periods to come. */
    private void stateOneWay(PairScope pair, boolean isBack) {
        for (int node = 0; node < toCome.length; node++) {
            program.minimise(load(pair, node, isBack).times(toCome[node] * pair.cost.penalty(isBack ? 1 : -1)));
            program.minimise(Expression.constant(horizon.probability(node) * pair.cost.penalty(pair.cost.opening())));
        }
    }

    /** D_t = D_t-1 - x_ij + x_ji, and minimise mu * w * phi(D_t) */
    private void stateRunningDebt(PairScope pair) {
        double[] lasting = toCome.clone();
        int[] latest = new int[lasting.length];
        double untouched = 0;
        for (int node = 0; node < lasting.length; node++) {
            int earlier = horizon.parent(node) == ScenarioTree.NONE ? ScenarioTree.NONE : latest[horizon.parent(node)];
            boolean ships = pair.allows(node, false) || pair.allows(node, true);
            latest[node] = ships ? node : earlier;
            if (ships && earlier != ScenarioTree.NONE) {
                lasting[earlier] -= toCome[node];
            }
            untouched += latest[node] == ScenarioTree.NONE ? horizon.probability(node) : 0;
        }
        program.minimise(Expression.constant(untouched * pair.cost.penalty(pair.cost.opening())));
        Expression[] debt = new Expression[lasting.length];
        for (int node = 0; node < debt.length; node++) {
            Expression before = horizon.parent(node) == ScenarioTree.NONE
                    ? Expression.constant(pair.cost.opening())
                    : debt[horizon.parent(node)];
            debt[node] = before;
            if (latest[node] == node) {
                Expression after = before.minus(load(pair, node, false)).plus(load(pair, node, true));
                debt[node] = side(pair, node, 1, lasting[node]).minus(side(pair, node, -1, lasting[node]));
                program.require(debt[node].equalTo(after), "debt", node, pair.first, pair.second);
            }
        }
    }

    /** minimise d * x */
    private Expression load(PairScope pair, int node, boolean isBack) {
        if (!pair.allows(node, isBack)) {
            return Expression.constant(0);
        }
        int from = isBack ? pair.second : pair.first;
        int to = isBack ? pair.first : pair.second;
        Variable x = program.family("x", kind).add(node, from, to);
        program.minimise(x.times(horizon.probability(node) * (isBack ? pair.cost.back() : pair.cost.there())));
        hauls.add(new Haul(node, from, to, x));
        return x;
    }

    /** What the first client owes if the sign is 1, and what the second does if it is -1. */
    private Expression side(PairScope pair, int node, int sign, double periods) {
        PairCost cost = pair.cost;
        double most = sign > 0 ? cost.most() : -cost.least();
        if (sign * cost.opening() <= 0 && !pair.allowsAny(sign > 0)) {
            return Expression.constant(0);
        }
        if (cost.isStraight() || pair.breakpoints(node).isEmpty()) {
            Variable owed = part(pair, node, sign, 0, most);
            program.minimise((cost.isStraight() ? owed : owed.squared()).times(periods * cost.penalty(sign)));
            return owed;
        }
        List<Variable> pieces = new ArrayList<>();
        double begin = 0;
        for (long breakpoint : sign > 0
                ? pair.breakpoints(node).tailSet(0L, false)
                : pair.breakpoints(node).headSet(0L, false).descendingSet()) {
            double end = Math.min(most, (double) Math.abs(breakpoint));
            if (end > begin) {
                pieces.add(part(pair, node, sign, begin, end));
                program.minimise(pieces.get(pieces.size() - 1)
                        .times(periods * (cost.penalty(sign * end) - cost.penalty(sign * begin)) / (end - begin)));
            }
            begin = end;
        }
        return Expression.sum(pieces);
    }

    private Variable part(PairScope pair, int node, int sign, double begin, double end) {
        Variable pallets = program.family(begin == 0 ? "owed" : "owedbeyond" + (long) begin, Variable.Kind.CONTINUOUS)
                .between(0, end - begin)
                .add(node, sign > 0 ? pair.first : pair.second, sign > 0 ? pair.second : pair.first);
        debtParts.add(new DebtPart(pair, node, sign * begin, sign * end, pallets));
        return pallets;
    }
}
