package org.palletpool.model.internal.encoding;

import static org.palletpool.model.internal.naming.Symbol.DEVIATION;
import static org.palletpool.model.internal.naming.Symbol.OVERPAID;
import static org.palletpool.model.internal.naming.Symbol.OWED;
import static org.palletpool.model.internal.naming.Symbol.X;

import org.palletpool.model.algebra.Expression;
import org.palletpool.model.algebra.Family;
import org.palletpool.model.algebra.Program;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.cost.ArcCost;

/** A way to write a lane's load x and its penalty {@code phi(p - x)} in a program. See {@link Secants} for a third. */
public interface Encoding {
    /** {@code |p - x|} as a deviation variable, which is at least {@code p - x} and at least {@code x - p}. */
    Encoding DEVIATIONS = (program, kind, i, j, lane) -> {
        Variable x = X.in(program, kind).between(0, lane.limit()).add(i, j);
        double p = (double) lane.target();
        if (p <= 0) {
            return new Encoded(x, x.minus(p), x.column(), 1);
        }
        Family deviations = DEVIATION.in(program, Variable.Kind.CONTINUOUS);
        Variable deviation = deviations.add(i, j);
        OWED.require(program, deviation.plus(x).atLeast(p), i, j);
        OVERPAID.require(program, deviation.minus(x).atLeast(-p), i, j);
        return new Encoded(x, deviation, x.column(), 1);
    };

    /** {@code (p - x)^2}, multiplied out. */
    Encoding SQUARES = (program, kind, i, j, lane) -> {
        Variable x = X.in(program, kind).between(0, lane.limit()).add(i, j);
        double p = (double) lane.target();
        return new Encoded(x, x.squared().minus(x.times(2 * p)).plus(p * p), x.column(), 1);
    };

    /** The load is the sum of a run of columns. */
    record Encoded(Expression load, Expression penalty, int firstColumn, int columns) {}

    Encoded encode(Program program, Variable.Kind kind, int from, int to, ArcCost lane);
}
