package org.palletpool.model.internal.encoding;

import java.util.OptionalDouble;
import org.palletpool.model.algebra.Variable;
import org.palletpool.model.internal.graph.Pairs;

/**
 * How much of a problem a formulation holds, and in what form.
 *
 * @param lanes open lanes
 * @param integral whether variables that must be whole are declared so
 * @param wholePallets whether pallets are among them
 * @param ceiling if present, pallets can be bought from nowhere at this price, so that any lanes will do
 * @param roundTrips the pairs that get a column for a round trip, if the problem has those
 */
public record Scope(
        Pairs lanes,
        Encoding encoding,
        boolean integral,
        boolean wholePallets,
        OptionalDouble ceiling,
        Pairs roundTrips) {
    /** With round trips on any of the lanes. */
    public Scope(Pairs lanes, Encoding encoding, boolean integral, boolean wholePallets, OptionalDouble ceiling) {
        this(lanes, encoding, integral, wholePallets, ceiling, lanes);
    }

    /** The kind of the variables that count pallets. */
    public Variable.Kind kind() {
        return integral && wholePallets ? Variable.Kind.INTEGER : Variable.Kind.CONTINUOUS;
    }
}
