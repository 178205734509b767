package org.palletpool.model.formulation;

import static org.palletpool.model.algebra.Expression.constant;
import static org.palletpool.model.algebra.Expression.sum;
import static org.palletpool.model.internal.naming.Symbol.BALANCE;
import static org.palletpool.model.internal.naming.Symbol.CONVERT;
import static org.palletpool.model.internal.naming.Symbol.RECEIVED;
import static org.palletpool.model.internal.naming.Symbol.SENT;
import static org.palletpool.model.internal.naming.Symbol.SHORTAGE;
import static org.palletpool.model.internal.naming.Symbol.UNMET;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.encoding.Encoding.Encoded;
import org.palletpool.model.internal.encoding.Scope;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.internal.storage.ConversionArcs;
import org.palletpool.model.problem.Problem;

/** The model, line by line. The numbers (1) to (3) are those of the paper's equations. */
final class Equations {
    private Equations() {}

    static void state(Problem problem, Scope scope, Program program, ProgramIndex index) {
        // (3)  at_least <= x_ij <= its limit, and (1)  minimise  sum (d_ij + surcharge) x_ij + mu * sum w_ij phi(p_ij -
        // x_ij)
        Pairs lanes = scope.lanes();
        for (int k = 0; k < lanes.size(); k++) {
            int i = lanes.first(k);
            int j = lanes.second(k);
            ArcCost lane = problem.lanes().lane(i, j);
            Encoded x = scope.encoding().encode(program, scope.kind(), i, j, lane);
            program.minimise(x.load().times(lane.unitCost()).plus(x.penalty().times(lane.weight())));
            index.addLane(k, x);
        }
        program.minimise(constant(fixedPenalty(problem, lanes)));

        // 0 <= unmet_i <= its cap, where the pool is short or pallets can be bought
        List<Variable> unmet = new ArrayList<>();
        for (int i = 0; i < problem.pool().size(); i++) {
            if (problem.mostUnmet(i) > 0) {
                unmet.add(index.addUnmet(
                        i,
                        UNMET.in(program, scope.kind())
                                .between(0, (double) problem.mostUnmet(i))
                                .add(i)));
            }
        }

        // 0 <= y <= capacity for each step of a conversion, and  minimise  cost * y
        ConversionArcs conversions = problem.pool().types().arcs();
        for (int pair = 0; pair < conversions.pairs().size(); pair++) {
            for (int k = conversions.firstStep(pair); k < conversions.firstStep(pair + 1); k++) {
                ConversionArcs.Step step = conversions.steps().get(k);
                Variable y = CONVERT.in(program, scope.kind())
                        .between(0, step.capacity())
                        .add(step.from(), step.to(), k - conversions.firstStep(pair));
                program.minimise(y.times(step.cost()));
                index.addConversion(step, y);
            }
        }

        // (2)  sum_j x_ji - sum_j x_ij + r_i + unmet_i + what is converted to i, less from it >= 0
        for (int i = 0; i < problem.pool().size(); i++) {
            double r = (double) problem.pool().client(i).balance();
            Expression stock = index.inflow(i)
                    .minus(index.outflow(i))
                    .plus(r)
                    .plus(index.unmet(i))
                    .plus(index.converted(i));
            index.addBalance(
                    i, BALANCE.require(program, stock.plus(index.bought()).atLeast(0), i));
        }

        // sum unmet_i = S, or else minimise  cost * sum unmet_i
        if (problem.shortageCost().isPresent()) {
            program.minimise(sum(unmet).times(problem.shortageCost().getAsDouble()));
        } else if (!unmet.isEmpty()) {
            SHORTAGE.require(program, sum(unmet).equalTo((double) problem.totalUnmet()));
        }
    }

    /** The clients' limits count round trips too, so they come after those. */
    static void stateLimits(Problem problem, Program program, ProgramIndex index) {
        // sum_j x_ij <= max_sent, and <= max(0, r_i) without relaying;  sum_j x_ji <= max_received
        for (int i = 0; i < problem.pool().size(); i++) {
            if (Double.isFinite(problem.mostSent(i))) {
                index.sentRow[i] = SENT.require(program, index.outflow(i).atMost(problem.mostSent(i)), i);
            }
            if (Double.isFinite(problem.mostReceived(i))) {
                index.receivedRow[i] = RECEIVED.require(program, index.inflow(i).atMost(problem.mostReceived(i)), i);
            }
        }
    }

    /**
     * A debt whose lane is closed stays as it is. Under net accounting, the two lanes of a pair count its penalty
     * twice, which is taken off again.
     */
    private static double fixedPenalty(Problem problem, Pairs lanes) {
        Pairs debts = problem.lanes().listedLanes();
        double penalty = 0;
        for (int k = 0; k < debts.size(); k++) {
            ArcCost lane = problem.lanes().listedLane(k);
            int due = problem.lanes().countsPenalty(k) ? 1 : 0;
            int counted = lanes.find(debts.first(k), debts.second(k)) >= 0 ? 1 : 0;
            penalty += (due - counted) * lane.penalty((double) lane.lower());
        }
        return penalty;
    }
}
