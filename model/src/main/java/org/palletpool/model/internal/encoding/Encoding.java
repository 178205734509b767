package org.palletpool.model.internal.encoding;

import static org.palletpool.model.internal.naming.Symbol.DEVIATION;
import static org.palletpool.model.internal.naming.Symbol.OVERPAID;
import static org.palletpool.model.internal.naming.Symbol.OWED;
import static org.palletpool.model.internal.naming.Symbol.PIECE;
import static org.palletpool.model.internal.naming.Symbol.X;

import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;

/** A way to write a lane's load x and its penalty {@code phi(p - x)} in a program. See {@link Secants} for a third. */
public interface Encoding {
    /** {@code |p - x|} as a deviation variable, which is at least {@code p - x} and at least {@code x - p}. */
    Encoding DEVIATIONS = (program, kind, i, j, lane) -> {
        Variable x =
                X.in(program, kind).between((double) lane.lower(), lane.limit()).add(i, j);
        double p = (double) lane.target();
        double below = lane.shape().weightBelow();
        double above = lane.shape().weightAbove();
        if (p <= 0) {
            return new Encoded(x, x.minus(p).times(above), x.column(), 1);
        }
        Variable deviation = DEVIATION.in(program, Variable.Kind.CONTINUOUS).add(i, j);
        OWED.require(program, deviation.plus(x.times(below)).atLeast(below * p), i, j);
        OVERPAID.require(program, deviation.minus(x.times(above)).atLeast(-above * p), i, j);
        return new Encoded(x, deviation, x.column(), 1);
    };

    /** {@code (p - x)^2}, multiplied out. Where the weight changes at p, the load is a piece up to p and one beyond. */
    Encoding SQUARES = (program, kind, i, j, lane) -> {
        double p = (double) lane.target();
        double lower = (double) lane.lower();
        double below = lane.shape().weightBelow();
        double above = lane.shape().weightAbove();
        if (below == above || p <= lower || p >= lane.limit()) {
            Variable x = X.in(program, kind).between(lower, lane.limit()).add(i, j);
            return new Encoded(x, square(p, x).times(p <= lower ? above : below), x.column(), 1);
        }
        Variable upTo = PIECE.in(program, kind).between(lower, p).add(i, j, 0);
        Variable beyond = PIECE.in(program, kind).between(0, lane.limit() - p).add(i, j, 1);
        return new Encoded(
                upTo.plus(beyond),
                square(p, upTo).times(below).plus(beyond.squared().times(above)),
                upTo.column(),
                2);
    };

    private static Expression square(double p, Variable x) {
        return x.squared().minus(x.times(2 * p)).plus(p * p);
    }

    /** The load is the sum of a run of columns. The penalty is that of the lane's {@link ArcCost#shape}. */
    record Encoded(Expression load, Expression penalty, int firstColumn, int columns) {}

    Encoded encode(Program program, Variable.Kind kind, int from, int to, ArcCost lane);
}
