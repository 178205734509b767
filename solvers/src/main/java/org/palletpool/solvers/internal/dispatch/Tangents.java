package org.palletpool.solvers.internal.dispatch;

import static org.palletpool.model.internal.naming.Symbol.IDLE;
import static org.palletpool.model.internal.naming.Symbol.OPEN;
import static org.palletpool.model.internal.naming.Symbol.PENALTY;
import static org.palletpool.model.internal.naming.Symbol.TANGENT;
import static org.palletpool.model.internal.naming.Symbol.X;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.formulation.Formulation;
import org.palletpool.model.internal.cost.ArcCost;
import org.palletpool.model.internal.cost.PenaltyFunction;
import org.palletpool.model.internal.encoding.Encoding;
import org.palletpool.model.internal.graph.Pairs;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Problem;

/**
 * A curved penalty as the highest of some of its tangents, so that a solver of linear programs can branch on it. That
 * never overstates the penalty, so the solver's bound holds, and tangents are added until its plan is priced right (outer
 * approximation). Each tangent is scaled by how far the lane is open, so a fraction of a truck or lot does not get the
 * whole curve.
 */
final class Tangents implements Encoding {
    /** Two columns follow the load, without rows as yet: its penalty, and how far the lane is left idle. */
    @Override
    public Encoded encode(Program program, Variable.Kind kind, int i, int j, ArcCost lane) {
        Variable x =
                X.in(program, kind).between((double) lane.lower(), lane.limit()).add(i, j);
        Variable penalty = PENALTY.in(program, Variable.Kind.CONTINUOUS).add(i, j);
        IDLE.in(program, Variable.Kind.CONTINUOUS).between(0, 1).add(i, j);
        return new Encoded(x, penalty.times(1 / magnification(lane)), x.column(), 1);
    }

    /** By how much the tangents may understate a penalty: relative to it, or to one unit of the objective. */
    private static final double RESOLUTION = 2e-8;

    private static final double MOST_MAGNIFIED = 0x1p24;

    /** Beyond so many lanes, those without a debt start with few tangents. */
    private static final int FEW_LANES = 1000;

    private final Problem problem;
    private final Pairs lanes;
    private final PenaltyFunction phi;

    /** About the largest load that a lane gets. */
    private final double farthest;

    /** For each lane, the loads at which a tangent touches. Between whole pallets it is the secant to the next one. */
    private final List<NavigableSet<Double>> touching = new ArrayList<>();

    Tangents(Problem problem, Pairs lanes) {
        this.problem = problem;
        this.lanes = lanes;
        phi = problem.lanes().phi();
        farthest = (double) Math.max(ProgramScaling.largestBalance(problem), Math.max(1, 2 * problem.minLot()));
        for (int k = 0; k < lanes.size(); k++) {
            touching.add(new TreeSet<>(List.of(0.0)));
            double target = (double) Math.max(0, lane(k).target());
            double growth = lanes.size() <= FEW_LANES ? 1.5 : 3;
            for (double step = Math.ceil(farthest / 200); step <= farthest; step = Math.ceil(step * growth)) {
                touchIfOff(k, target + step);
            }
            for (int eighths = 1; eighths <= 8; eighths++) {
                touchIfOff(k, Math.floor(target * eighths / 8));
            }
        }
    }

    /**
     * A penalty's column holds it this many times. The solver may miss a row by a fixed amount, which a large weight would
     * otherwise turn into a gap. Only a smooth penalty has values that small.
     */
    double magnification(ArcCost lane) {
        double room = MOST_MAGNIFIED / phi.at(Math.max(farthest, Math.abs((double) lane.target())));
        return phi.isSmooth() ? Math.max(1, Math.min(lane.weight(), room)) : 1;
    }

    private ArcCost lane(int k) {
        return problem.lanes().lane(lanes.first(k), lanes.second(k));
    }

    void addTo(Formulation formulation) {
        Program program = formulation.program();
        for (int k = 0; k < lanes.size(); k++) {
            Variable x = program.variable(formulation.firstColumn(k));
            Variable penalty = program.variable(formulation.firstColumn(k) + 1);
            Variable idle = program.variable(formulation.firstColumn(k) + 2);
            OPEN.require(program, idle.plus(formulation.use(k)).atLeast(1), lanes.first(k), lanes.second(k));
            ArcCost shape = lane(k).shape();
            int number = 0;
            for (double load : touching.get(k)) {
                double slope = shape.slopeAbove(load);
                double atZero = shape.penalty(load) - slope * load;
                double rise = Math.max(0, shape.penalty(0) - atZero);
                Expression tangent = x.times(slope).plus(idle.times(rise)).plus(atZero);
                TANGENT.require(
                        program,
                        penalty.atLeast(tangent.times(magnification(lane(k)))),
                        lanes.first(k),
                        lanes.second(k),
                        number++);
            }
        }
    }

    /** Adds tangents where these values of the formulation's columns are priced too low. Returns whether it did. */
    boolean refine(Formulation formulation, double[] values) {
        boolean added = false;
        for (int k = 0; k < lanes.size(); k++) {
            added |= touchAround(k, Formulation.cleaned(values[formulation.firstColumn(k)], !phi.isSmooth()));
        }
        return added;
    }

    void refine(Plan plan) {
        for (int k = 0; k < lanes.size(); k++) {
            touchAround(k, plan.shipped(lanes.first(k), lanes.second(k)));
        }
    }

    /** The next optimum would only move a little way off, so the neighbourhood gets tangents too. */
    private boolean touchAround(int k, double load) {
        if (!touchIfOff(k, Math.max(0, load))) {
            return false;
        }
        for (int step = 1; step <= 16; step *= 4) {
            touchIfOff(k, load + step);
            touchIfOff(k, Math.max(0, load - step));
        }
        return true;
    }

    private boolean touchIfOff(int k, double load) {
        ArcCost lane = lane(k);
        ArcCost shape = lane.shape();
        NavigableSet<Double> loads = touching.get(k);
        Double below = loads.floor(load);
        Double above = loads.ceiling(load);
        double stated = Math.max(
                tangent(shape, below == null ? 0 : below, load), tangent(shape, above == null ? 0 : above, load));
        double penalty = shape.penalty(load);
        return lane.weight() > 0
                && penalty - stated > RESOLUTION * Math.max(Math.min(1, 1 / lane.weight()), penalty)
                && loads.add(phi.isSmooth() ? load : Math.floor(load));
    }

    private static double tangent(ArcCost shape, double at, double load) {
        return shape.penalty(at) + shape.slopeAbove(at) * (load - at);
    }
}
