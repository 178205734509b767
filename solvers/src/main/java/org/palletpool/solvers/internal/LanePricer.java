package org.palletpool.solvers.internal;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.palletpool.model.internal.LaneList;
import org.palletpool.model.internal.LaneSearch;
import org.palletpool.model.internal.Lanes;
import org.palletpool.model.internal.Tariff;

/**
 * Finds a few paying plain lanes out of each client, round after round. A depot needs far more than a few, so each
 * receiver then picks a few from the senders that had more to offer.
 *
 * <p>After the first round, it looks only where the prices have moved apart. It starts afresh if smaller gains count.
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
        out = BestOffers.goodFew(tour, lanesEach, stop);
        in = BestOffers.goodFew(tour, lanesEach, stop);
    }

    /** The lanes whose first pallet gains more than this. The caller must take them all before it asks again. */
    public LaneList payingLanes(Tariff tariff, double leastGain) {
        Tariff last = leastGain >= lastLeastGain ? lastTariff : null;
        LaneSearch outgoing = last == null
                ? LaneSearch.outgoing(lanes, tariff)
                : LaneSearch.outgoingSince(last, out::isFull, lanes, tariff);
        out.find(outgoing, known, leastGain);
        lastTariff = tariff;
        lastLeastGain = leastGain;
        boolean hasMore = out.isAnyFull();
        if (hasMore) {
            LaneSearch incoming = outgoing.reversed(tariff.onlyFrom(out::isFull));
            in.find(incoming, (to, from) -> known.has(from, to), leastGain);
        }
        LaneList best = new LaneList();
        for (int client : tour) {
            collectOut(client, best);
            if (hasMore) {
                collectIn(client, best);
            }
        }
        return best;
    }

    private void collectOut(int client, LaneList best) {
        for (int rank = 0; rank < out.count(client); rank++) {
            best.add(client, out.partner(client, rank));
        }
    }

    private void collectIn(int client, LaneList best) {
        for (int rank = 0; rank < in.count(client); rank++) {
            int sender = in.partner(client, rank);
            if (!out.includes(sender, client)) {
                best.add(sender, client);
            }
        }
    }
}
