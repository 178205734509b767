package org.palletpool.instances;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.palletpool.model.internal.Numbers;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Trucks;
import org.palletpool.model.verify.Violation;

/** The trucks that a saved plan lists. The verifier counts its own, but a dispatcher orders these. */
final class StatedTrucks {
    private record Lane(int from, int to) {}

    private final Map<Lane, Double> counts = new LinkedHashMap<>();

    void add(int from, int to, long trucks) {
        counts.merge(new Lane(from, to), (double) trucks, Double::sum);
    }

    boolean isEmpty() {
        return counts.isEmpty();
    }

    /** The lanes whose pallets do not fit into their trucks. */
    List<Violation> overloaded(Plan plan, Trucks trucks) {
        List<Violation> violations = new ArrayList<>();
        counts.forEach((lane, listed) -> {
            double pallets = plan.shipped(lane.from(), lane.to());
            double needed = (double) trucks.count(pallets);
            if (listed < needed) {
                violations.add(new Violation(
                        "trucks[" + plan.pool().client(lane.from()).id() + ","
                                + plan.pool().client(lane.to()).id() + "]",
                        needed - listed,
                        "is " + Numbers.plain(listed) + ", but " + Numbers.plain(pallets) + " pallets need "
                                + Numbers.plain(needed)));
            }
        });
        return violations;
    }
}
