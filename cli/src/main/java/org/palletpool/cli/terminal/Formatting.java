package org.palletpool.cli.terminal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** The formats of numbers and constants for people, the same in every locale. */
public final class Formatting {
    private Formatting() {}

    /** "1,234.50", or more decimals for a cost below 1. */
    public static String cost(double cost) {
        if (!Double.isFinite(cost)) {
            return "infinite";
        }
        boolean small = Math.abs(cost) < 1 && Math.abs(cost) >= 1e-6;
        return decimal(cost, small ? 6 : 2);
    }

    /** "1,234.50", to the cent. */
    public static String euros(double euros) {
        return Double.isFinite(euros) ? decimal(euros, 2) : "infinite";
    }

    /** "1,234", or "1,234.57" if it is not whole. */
    public static String amount(double amount) {
        return decimal(amount, amount == Math.rint(amount) ? 0 : 2);
    }

    /** "1 client", "1,234 clients". */
    public static String count(int count, String noun) {
        return amount(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String distance(double distance) {
        return decimal(distance, 1);
    }

    /** Down to 0.0001%, the gap within which a plan is optimal. */
    public static String percent(double share) {
        return exact(Math.rint(share * 1e6) / 1e4) + "%";
    }

    /** Rounded up, so that a bound stays one. */
    public static String percentAtMost(double share) {
        return BigDecimal.valueOf(100 * share)
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    /** Seven digits, which can be typed in an option. */
    public static String mu(double mu) {
        return exact(BigDecimal.valueOf(mu).round(new MathContext(7)).doubleValue());
    }

    public static String seconds(Duration duration) {
        return decimal(duration.toMillis() / 1000.0, 2) + " s";
    }

    /** Every digit, as it would be typed in an option. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Goes through {@link BigDecimal}, which has no "-0.00". */
    private static String decimal(double value, int decimals) {
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
        // Null spells numbers as Locale.ROOT does, but loads no locale data.
        return String.format((Locale) null, "%,." + decimals + "f", rounded);
    }

    /** A constant as users type and read it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
