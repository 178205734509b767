package org.palletpool.instances;

import org.palletpool.model.internal.Numbers;

/** The values that a stated figure may have. Either end may be infinite. */
record Range(double least, double most) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Range at(double value) {
        return new Range(value, value);
    }

    /** Takes a value outside the range. */
    String complaint(double stated) {
        String side = stated < least ? "at least " : "at most ";
        double end = stated < least ? least : most;
        String right = Double.isFinite(end) ? (least == most ? "" : side) + Numbers.plain(end) : "none";
        return "is " + right + ", not " + Numbers.plain(stated);
    }
}
