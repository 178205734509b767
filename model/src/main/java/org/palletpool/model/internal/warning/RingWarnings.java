package org.palletpool.model.internal.warning;

import java.util.ArrayList;
import java.util.List;
import org.palletpool.model.internal.Phrases;
import org.palletpool.model.internal.schedule.WaveSchedule;
import org.palletpool.model.problem.Plan;
import org.palletpool.model.problem.Waves;

/** The warnings about rings of shipments that cannot be carried out. */
final class RingWarnings {
    private static final int NAMED = 5;

    private RingWarnings() {}

    static List<String> about(Plan plan) {
        List<Waves.Ring> rings = plan.waves().blockedRings();
        List<String> warnings = new ArrayList<>();
        for (Waves.Ring ring : rings.subList(0, Math.min(NAMED, rings.size()))) {
            warnings.add(about(ring));
        }
        if (rings.size() > NAMED) {
            warnings.add("In all, " + rings.size() + " rings cannot be carried out. Their shipments have wave 0.");
        }
        return warnings;
    }

    private static String about(Waves.Ring ring) {
        String clients = Phrases.some(
                ring.clients().stream().map(client -> "'" + client.id() + "'").toList());
        String why = ring.starts()
                ? " has so few pallets that a lane would take over " + WaveSchedule.MOST_PARTS + " waves. "
                : " can never start, since none of them holds a pallet to send. ";
        return "The ring of shipments among " + clients + why + "That leaves "
                + Phrases.count(Math.rint(ring.pallets() * 1000) / 1000, "pallet")
                + " without a wave. Where debts run in a ring, --clear-first sets them off with no transport.";
    }
}
