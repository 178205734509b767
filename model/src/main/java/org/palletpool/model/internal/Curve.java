package org.palletpool.model.internal;

import org.palletpool.model.problem.Domain;
import org.palletpool.model.problem.Penalty;

/** A penalty as an even convex function of the deviation from a debt, in whole or in fractional pallets. */
public final class Curve {
    /** More pallets than any pool holds. */
    private static final long ENDLESS = 1L << 54;

    private final Penalty penalty;
    private final boolean linear;
    private final boolean quadratic;
    private final boolean smooth;

    Curve(Penalty penalty, Domain domain) {
        this.penalty = penalty;
        this.linear = penalty.equals(Penalty.LINEAR);
        this.quadratic = penalty.equals(Penalty.QUADRATIC);
        this.smooth = quadratic && domain == Domain.CONTINUOUS;
    }

    public boolean isLinear() {
        return linear;
    }

    public double at(double deviation) {
        double size = Math.abs(deviation);
        if (quadratic) {
            return size * size;
        }
        long whole = (long) size;
        return penalty.of(whole) + (size == (double) whole ? 0 : (size - (double) whole) * penalty.step(whole));
    }

    /** {@code at(target - load) - at(target)}, without losing a small load beside a large debt. */
    public double change(double target, double load) {
        return quadratic ? load * (load - 2 * target) : at(target - load) - at(target);
    }

    /** The rise from a whole deviation, which is not negative, to the next. */
    public double step(long deviation) {
        return penalty.step(deviation);
    }

    /** The slope just above a deviation of either sign. */
    public double slopeAbove(double deviation) {
        long whole = (long) Math.floor(deviation);
        return smooth ? 2 * deviation : whole >= 0 ? penalty.step(whole) : -penalty.step(-whole - 1);
    }

    /** The slope at which the curve leaves zero. */
    public double firstSlope() {
        return smooth ? 0 : penalty.step(0);
    }

    /** The lowest deviation y that minimises {@code at(y) - slope * y}. It may be infinite on either side. */
    public double whereSlopeIs(double slope) {
        if (smooth) {
            return slope / 2;
        }
        if (quadratic) {
            return Math.ceil((slope - 1) / 2);
        }
        return slope > 0 ? stepsBelow(slope) : -stepsBelow(Math.nextUp(-slope));
    }

    private double stepsBelow(double slope) {
        if (linear) {
            return slope > 1 ? Double.POSITIVE_INFINITY : 0;
        }
        long below = 0;
        long beyond = 0;
        while (penalty.step(beyond) < slope) {
            if (beyond > ENDLESS) {
                return Double.POSITIVE_INFINITY;
            }
            below = beyond + 1;
            beyond = 2 * beyond + 1;
        }
        while (below < beyond) {
            long middle = (below + beyond) >>> 1;
            if (penalty.step(middle) < slope) {
                below = middle + 1;
            } else {
                beyond = middle;
            }
        }
        return (double) below;
    }
}
