package org.palletpool.model.problem;

/**
 * The function phi that prices a debt left open. It is the one definition from which the backends, the exports and the
 * verifier derive a lane's cost.
 *
 * <p>To add a penalty, extend this class. The function must be convex and non-decreasing, with {@code of(0) == 0}. It
 * is read at whole numbers only, and taken to run straight between them.
 */
public abstract class Penalty {
    /** {@code phi(y) = |y|}. */
    public static final Penalty LINEAR = new Penalty("linear") {
        @Override
        public double of(long pallets) {
            return (double) pallets;
        }

        @Override
        public double step(long pallets) {
            return 1;
        }
    };

    /** {@code phi(y) = y^2}. */
    public static final Penalty QUADRATIC = new Penalty("quadratic") {
        @Override
        public double of(long pallets) {
            return (double) pallets * pallets;
        }

        @Override
        public double step(long pallets) {
            return 2.0 * pallets + 1;
        }
    };

    private final String name;

    protected Penalty(String name) {
        this.name = name;
    }

    /** What output calls it. */
    public final String name() {
        return name;
    }

    /** The mu that holds when a user names none. */
    public final double defaultMu() {
        return equals(LINEAR) ? 50 : 1;
    }

    /** The penalty for a debt of this many pallets, which is never negative. */
    public abstract double of(long pallets);

    /** What the debt's next pallet adds. Override it if the difference loses digits for large debts. */
    public double step(long pallets) {
        return of(pallets + 1) - of(pallets);
    }
}
