package org.palletpool.instances;

import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.Spelling;
import org.palletpool.instances.internal.table.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Source;

/** Turns rows into a pool's distances. */
final class DistanceRows {
    private final Roster roster;
    private final Errors errors;
    private boolean hasLanes;

    DistanceRows(Roster roster, Errors errors) {
        this.roster = roster;
        this.errors = errors;
    }

    void read(Source source) {
        source.read(
                this::add, roster.index(), matrix -> new DistanceMatrix(matrix, this, roster.index(), errors).read());
    }

    private void add(Row row) {
        if (row.has(Column.CAPACITY)) {
            throw new IllegalArgumentException("capacity " + Spelling.quote(row.text(Column.CAPACITY))
                    + " is not supported; leave it empty to plan without a limit on this lane");
        }
        add(roster.index().in(row, Column.FROM), roster.index().in(row, Column.TO), row.distance(Column.DISTANCE));
    }

    void add(int from, int to, double distance) {
        roster.pool().distance(from, to, distance);
        hasLanes |= from != to;
    }

    boolean hasLanes() {
        return hasLanes;
    }
}
