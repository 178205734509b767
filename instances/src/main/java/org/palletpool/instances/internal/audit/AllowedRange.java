package org.palletpool.instances.internal.audit;

import org.palletpool.model.internal.Numbers;

/** The values that a stated figure may have. Either end may be infinite. */
record AllowedRange(double least, double most) {
    static final AllowedRange ANY = new AllowedRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static AllowedRange at(double value) {
        return new AllowedRange(value, value);
    }

    /** Takes a value outside the range. */
    String complaint(double stated) {
        String side = stated < least ? "at least " : "at most ";
        double end = stated < least ? least : most;
        String right = Double.isFinite(end) ? (least == most ? "" : side) + Numbers.plain(end) : "none";
        return "is " + right + ", not " + Numbers.plain(stated);
    }
}
