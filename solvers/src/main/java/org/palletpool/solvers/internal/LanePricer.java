package org.palletpool.solvers.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Tariff;

/**
 * Finds each client's best few plain lanes, round after round. It looks from both ends, since a depot needs far more
 * lanes than its own best few.
 *
 * <p>A lane can only begin to pay if the price falls at its start or rises at its end. So after the first round it looks
 * only from there, and from the clients that had more to offer than was taken. It starts afresh if smaller gains count.
 */
public final class LanePricer {
    /** Tells the lanes that are not to be offered. Any thread may ask. */
    public interface Known {
        Known NOTHING = (from, to) -> false;

        boolean has(int from, int to);
    }

    private final Lanes lanes;
    private final Known known;
    private final int[] tour;
    private final BestOffers out;
    private final BestOffers in;
    private @Nullable Tariff lastTariff;
    private double lastLeastGain;

    /** Once told to stop, a search ends early and its result is incomplete. */
    public LanePricer(Lanes lanes, int lanesEach, Known known, BooleanSupplier stop) {
        this.lanes = lanes;
        this.known = known;
        tour = lanes.tour();
        out = new BestOffers(tour, lanesEach, stop);
        in = new BestOffers(tour, lanesEach, stop);
    }

    /** The lanes whose first pallet gains more than this. The caller must take them all before it asks again. */
    public LaneList payingLanes(Tariff tariff, double leastGain) {
        Tariff last = leastGain >= lastLeastGain ? lastTariff : null;
        out.find(
                LaneSearch.outgoing(lanes, tariff),
                known,
                leastGain,
                from -> last == null || out.isFull(from) || tariff.sendsCheaperThan(last, from));
        in.find(
                LaneSearch.incoming(lanes, tariff),
                (to, from) -> known.has(from, to),
                leastGain,
                to -> last == null || in.isFull(to) || tariff.receivesDearerThan(last, to));
        lastTariff = tariff;
        lastLeastGain = leastGain;
        LaneList best = new LaneList();
        for (int client : tour) {
            collect(client, best);
        }
        return best;
    }

    private void collect(int client, LaneList best) {
        for (int rank = 0; rank < out.count(client); rank++) {
            best.add(client, out.partner(client, rank));
        }
        for (int rank = 0; rank < in.count(client); rank++) {
            int sender = in.partner(client, rank);
            if (!out.includes(sender, client)) {
                best.add(sender, client);
            }
        }
    }
}
