package org.palletpool.instances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Violation;

/** All that a saved plan states beside its shipments and prices. A reader fills it in, and an {@link Audit} checks it. */
final class Claims {
    /** A total, which a summary could state twice. */
    record Total(Figure figure, double value) {}

    /** A row of the shipments that lists its trucks, and perhaps how full they are. */
    record TruckRow(int from, int to, double pallets, long trucks, StatedCell fill) {
        TruckRow withoutFill() {
            return new TruckRow(from, to, pallets, trucks, new StatedCell(""));
        }
    }

    Optional<Status> status = Optional.empty();
    Optional<StatedObjective> objective = Optional.empty();

    /** Empty for a solver's solution. */
    Optional<Settings> settings = Optional.empty();

    /** Whether the settings are those of a summary. */
    boolean hasSummary;

    /** Whether the file says that its prices prove its bound. */
    boolean boundFromPrices;

    SetOffReader.Stated setOff = SetOffReader.Stated.NONE;

    /** Of the solve without the set-off, if that is not the plan's own. */
    Optional<Status> statusWithoutSetOff = Optional.empty();

    /** Without the objective. */
    final List<Total> totals = new ArrayList<>();

    final List<TruckRow> truckRows = new ArrayList<>();

    /** What one more pallet is worth at each client, or none. */
    final Map<Integer, StatedCell> palletWorth = new LinkedHashMap<>();

    /** What is wrong under any settings. */
    final List<Violation> violations = new ArrayList<>();

    void add(Figure figure, double value) {
        if (figure == Figure.OBJECTIVE && objective.isEmpty()) {
            objective = Optional.of(StatedObjective.exactly(value));
        } else {
            totals.add(new Total(figure, value));
        }
    }

    boolean isOptimal() {
        return status.equals(Optional.of(Status.OPTIMAL));
    }
}
