package org.palletpool.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** The range of the model's numbers, and how messages spell them. */
public final class Numbers {
    /** No input is larger, so that sums of pallets stay exact in a double and costs stay finite. */
    public static final long LARGEST = 1_000_000_000_000_000L;

    /** The most pallets in a pool, all balances and debts together. Up to here, a double counts them exactly. */
    public static final long MOST_PALLETS = 1L << 53;

    /** Each is a layer of the network. */
    public static final int MOST_TYPES = 100;

    private Numbers() {}

    /** Returns the value if it lies in {@code [0, LARGEST]}. */
    public static double requireNonNegative(String what, double value) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " " + plain(value) + " is negative");
        }
        return requireBetween(what, value, 0, (double) LARGEST) + 0.0; // adding zero turns -0.0 into 0.0
    }

    /** Returns the value if it is a whole number in {@code [0, LARGEST]}. */
    public static long requireWhole(String what, double value) {
        if (requireNonNegative(what, value) != Math.rint(value)) {
            throw new IllegalArgumentException(what + " " + plain(value) + " is not a whole number");
        }
        return (long) value;
    }

    /** Returns the value if it lies in {@code [least, most]}. */
    public static double requireBetween(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    what + " " + plain(value) + " is not between " + plain(least) + " and " + plain(most));
        }
        return value;
    }

    /** Spells a number to six digits. */
    public static String rounded(double value) {
        return plain(BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
    }

    /** Spells a number the same way in every locale, without a needless fraction or exponent. */
    public static String plain(double value) {
        if (!Double.isFinite(value) || (value != 0 && Math.abs(value) < 1e-9) || Math.abs(value) > 1e18) {
            return Double.toString(value);
        }
        String text = Double.toString(value + 0.0);
        if (text.indexOf('E') < 0) {
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The number with the fewest digits in the middle half of a range. */
    public static double roundest(double from, double to) {
        double middle = (from + to) / 2;
        for (int digits = 1; digits < 17; digits++) {
            double round = new BigDecimal(middle).round(new MathContext(digits)).doubleValue();
            if (Math.abs(round - middle) <= (to - from) / 4) {
                return round;
            }
        }
        return middle;
    }
}
