package org.palletpool.instances.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.palletpool.instances.internal.content.PlanFigure;
import org.palletpool.instances.internal.content.SavedSettings;
import org.palletpool.instances.internal.table.StatedCell;
import org.palletpool.model.result.Status;
import org.palletpool.model.verify.Violation;

/**
 * The claims of a saved plan: all that it states beside its shipments and prices. A reader fills it in, and the audit
 * checks it.
 */
public final class PlanClaims {
    /** A total, which a summary could state twice. */
    public record Total(PlanFigure figure, double value) {}

    /** A row of the shipments that lists its trucks, and perhaps how full they are. */
    public record TruckRow(int from, int to, double pallets, long trucks, StatedCell fill) {
        TruckRow withoutFill() {
            return new TruckRow(from, to, pallets, trucks, new StatedCell(""));
        }
    }

    public Optional<Status> status = Optional.empty();
    public Optional<StatedObjective> objective = Optional.empty();

    /** Empty for a solver's solution. */
    public Optional<SavedSettings> settings = Optional.empty();

    /** Whether the settings are those of a summary. */
    public boolean hasSummary;

    /** Whether the file says that its prices prove its bound. */
    public boolean boundFromPrices;

    /** Whether it says that its bound is a solver's word. */
    public boolean boundFromSolver;

    public final StatedRules rules = new StatedRules();
    public SetOffReader.Stated setOff = SetOffReader.Stated.NONE;

    /** Of the solve without the set-off, if that is not the plan's own. */
    public Optional<Status> statusWithoutSetOff = Optional.empty();

    /** Without the objective. */
    public final List<Total> totals = new ArrayList<>();

    public final List<TruckRow> truckRows = new ArrayList<>();

    /** What one more pallet is worth at each client, or none. */
    public final Map<Integer, StatedCell> palletWorth = new LinkedHashMap<>();

    /** Empty unless the plan is a written workbook or folder. */
    public Optional<StatedLimits> bindingLimits = Optional.empty();

    /** Whether the file itself says what goes unmet, as a JSON plan may. */
    boolean statesUnmet;

    /** What is wrong under any settings. */
    public final List<Violation> violations = new ArrayList<>();

    void add(PlanFigure figure, double value) {
        if (figure == PlanFigure.OBJECTIVE && objective.isEmpty()) {
            objective = Optional.of(StatedObjective.exactly(value));
        } else {
            totals.add(new Total(figure, value));
        }
    }

    public boolean isOptimal() {
        return status.equals(Optional.of(Status.OPTIMAL));
    }
}
