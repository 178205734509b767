package org.palletpool.model.internal.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.palletpool.model.internal.cost.LaneCosts;
import org.palletpool.model.internal.geometry.Candidates;

/** A {@link LaneSearch} in each type of a pool, for callers that number the accounts of all types in one row. */
public final class LayeredSearch {
    private final List<LaneSearch> searches = new ArrayList<>();
    private final int sites;

    private LayeredSearch(
            LaneCosts lanes, ReducedCosts reduced, BiFunction<LaneCosts, ReducedCosts, LaneSearch> search) {
        sites = lanes.layers().get(0).clients();
        for (LaneCosts layer : lanes.layers()) {
            searches.add(search.apply(layer, reduced.among(searches.size() * sites, sites)));
        }
    }

    public static LayeredSearch outgoing(LaneCosts lanes, ReducedCosts reduced) {
        return new LayeredSearch(lanes, reduced, LaneSearch::outgoing);
    }

    public static LayeredSearch incoming(LaneCosts lanes, ReducedCosts reduced) {
        return new LayeredSearch(lanes, reduced, LaneSearch::incoming);
    }

    /** By the sites of that type. */
    public LaneSearch inType(int type) {
        return searches.get(type);
    }

    public double bestGain(int account) {
        return searches.get(account / sites).bestGain(account % sites);
    }

    public void at(int account, Candidates candidates) {
        int first = account - account % sites;
        searches.get(account / sites).at(account - first, first == 0 ? candidates : new Shifted(candidates, first));
    }

    private record Shifted(Candidates candidates, int first) implements Candidates {
        @Override
        public double floor() {
            return candidates.floor();
        }

        @Override
        public void offer(int partner, double gain) {
            candidates.offer(first + partner, gain);
        }

        @Override
        public boolean hasEnough() {
            return candidates.hasEnough();
        }
    }
}
