package org.palletpool.instances.internal;

/** A column of a CSV table, which is also a field of a JSON row. */
public enum Column {
    ID,
    NAME,
    CLASS,
    BALANCE,
    LAT,
    LON,
    X,
    Y,
    DEBTOR,
    CREDITOR,
    PALLETS,
    AGE,
    SINCE,
    WEIGHT,
    FROM,
    TO,
    DISTANCE,
    CAPACITY;

    boolean holdsText() {
        return switch (this) {
            case ID, NAME, CLASS, DEBTOR, CREDITOR, SINCE, FROM, TO -> true;
            default -> false;
        };
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
