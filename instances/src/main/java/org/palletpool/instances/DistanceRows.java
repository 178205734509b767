package org.palletpool.instances;

import org.palletpool.instances.internal.Errors;
import org.palletpool.instances.internal.table.Column;
import org.palletpool.instances.internal.table.Row;
import org.palletpool.instances.internal.table.Source;
import org.palletpool.model.internal.storage.Capacities;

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
        add(
                roster.index().in(row, Column.FROM),
                roster.index().in(row, Column.TO),
                row.distance(Column.DISTANCE),
                row.limit(Column.CAPACITY));
    }

    void add(int from, int to, double distance) {
        add(from, to, distance, Capacities.UNLIMITED);
    }

    private void add(int from, int to, double distance, double capacity) {
        roster.pool().distance(from, to, distance, capacity);
        hasLanes |= from != to;
    }

    boolean hasLanes() {
        return hasLanes;
    }
}
