package org.palletpool.instances.internal.schema;

import org.palletpool.instances.internal.text.Spelling;

/** A column of a table, which is also a field of a JSON row. */
public enum Column {
    ID(Kind.CLIENT),
    NAME(Kind.TEXT),
    CLASS(Kind.TEXT),
    BALANCE(Kind.PALLETS),
    STOCK(Kind.PALLETS),
    DEMAND(Kind.PALLETS),
    LAT(Kind.DEGREES),
    LON(Kind.DEGREES),
    X(Kind.LENGTH),
    Y(Kind.LENGTH),
    POSTCODE(Kind.TEXT),
    COUNTRY(Kind.TEXT),
    DETOUR(Kind.FACTOR),
    DEBTOR(Kind.CLIENT),
    CREDITOR(Kind.CLIENT),
    PALLETS(Kind.PALLETS),
    AGE(Kind.TIME),
    SINCE(Kind.DATE),
    WEIGHT(Kind.FACTOR),
    DATE(Kind.DATE),
    PERIOD(Kind.DATE),
    FROM(Kind.CLIENT),
    TO(Kind.CLIENT),
    DISTANCE(Kind.LENGTH),
    BEFORE(Kind.PALLETS),
    CANCELLED(Kind.PALLETS),
    AFTER(Kind.PALLETS),
    CAPACITY(Kind.PALLETS),
    TRUCKS(Kind.PALLETS);

    /** What a column's cells hold. */
    public enum Kind {
        CLIENT,
        TEXT,
        DATE,
        PALLETS,
        DEGREES,
        LENGTH,
        TIME,
        FACTOR
    }

    private final Kind kind;

    Column(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public boolean holdsNumbers() {
        return kind != Kind.CLIENT && kind != Kind.TEXT && kind != Kind.DATE;
    }

    /** The name that files give it. */
    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
