package org.palletpool.model.problem;

import java.math.BigDecimal;
import java.math.MathContext;

/** Conversions between pallet-km and euros. They work in decimals, so that 0.70 over 0.01 is 70 and no less. */
final class Euros {
    private Euros() {}

    static double of(double palletKm, double kmCost) {
        if (!Double.isFinite(palletKm * kmCost)) {
            return palletKm * kmCost;
        }
        return BigDecimal.valueOf(palletKm)
                .multiply(BigDecimal.valueOf(kmCost), MathContext.DECIMAL64)
                .doubleValue();
    }

    static double inPalletKm(double euros, double kmCost) {
        return BigDecimal.valueOf(euros)
                .divide(BigDecimal.valueOf(kmCost), new MathContext(10))
                .doubleValue();
    }
}
