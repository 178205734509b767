package org.palletpool.model.pool;

import java.util.OptionalLong;
import org.palletpool.model.internal.Numbers;

/**
 * What is agreed for one lane, in that direction only. Equal bounds pin a shipment.
 *
 * @param atLeast the pallets that it must carry
 * @param atMost the pallets that it may carry
 * @param surcharge added to its distance for each pallet, but not for a truck; negative for a rebate
 */
public record Contract(String from, String to, long atLeast, OptionalLong atMost, double surcharge) {
    public Contract {
        if (from.equals(to)) {
            throw new IllegalArgumentException("client '" + from + "' cannot have a contract with itself");
        }
        Numbers.requireNonNegative("at_least", (double) atLeast);
        if (atMost.isPresent()
                && Numbers.requireNonNegative("at_most", (double) atMost.getAsLong()) < (double) atLeast) {
            throw new IllegalArgumentException("at_least " + atLeast + " is above at_most " + atMost.getAsLong());
        }
        surcharge = Numbers.requireBetween("surcharge", surcharge, (double) -Numbers.LARGEST, (double) Numbers.LARGEST)
                + 0.0;
    }

    /** A contract that asks for nothing yet. */
    public static Contract on(String from, String to) {
        return new Contract(from, to, 0, OptionalLong.empty(), 0);
    }

    public Contract withAtLeast(long pallets) {
        return new Contract(from, to, pallets, atMost, surcharge);
    }

    public Contract withAtMost(long pallets) {
        return new Contract(from, to, atLeast, OptionalLong.of(pallets), surcharge);
    }

    public Contract withSurcharge(double perPallet) {
        return new Contract(from, to, atLeast, atMost, perPallet);
    }
}
