package org.palletpool.model.internal.pricing;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import org.palletpool.model.internal.geometry.PriceChanges;
import org.palletpool.model.internal.graph.PairList;
import org.palletpool.model.internal.graph.PairView;

/**
 * Reduced costs of a layer's lanes, given as what a unit gains by the trip: the price at which it is received, less
 * that at which it is sent, less any charge on that very lane.
 */
public final class ReducedCosts {
    private final double[] prices;
    final double[] sending;
    final double[] receiving;
    private final Map<Integer, Map<Integer, Double>> laneCharges;
    private final PairView used;

    /** With one price for each site. */
    public ReducedCosts(double[] prices) {
        this(prices, prices, prices, Map.of());
    }

    /**
     * With prices of their own for sending and receiving, which are infinite where a site cannot.
     *
     * @param laneCharges by sender and receiver
     */
    public ReducedCosts(
            double[] prices, double[] sending, double[] receiving, Map<Integer, Map<Integer, Double>> laneCharges) {
        this(prices, sending, receiving, laneCharges, new PairList());
    }

    private ReducedCosts(
            double[] prices,
            double[] sending,
            double[] receiving,
            Map<Integer, Map<Integer, Double>> laneCharges,
            PairView used) {
        this.prices = prices;
        this.sending = sending;
        this.receiving = receiving;
        this.laneCharges = laneCharges;
        this.used = used;
    }

    /** Names the lanes that are in use at these prices. That only speeds up a {@link LaneSearch}. */
    public ReducedCosts along(PairView lanes) {
        return new ReducedCosts(prices, sending, receiving, laneCharges, lanes);
    }

    PairView used() {
        return used;
    }

    /** The same, except that no lane pays unless it starts at one of these senders. */
    public ReducedCosts onlyFrom(IntPredicate sends) {
        double[] fewer = new double[sending.length];
        for (int i = 0; i < fewer.length; i++) {
            fewer[i] = sends.test(i) ? sending[i] : Double.POSITIVE_INFINITY;
        }
        return new ReducedCosts(prices, fewer, receiving, laneCharges, used);
    }

    /** The same, except that no lane pays unless it ends at one of these receivers. */
    public ReducedCosts onlyTo(IntPredicate receives) {
        double[] fewer = new double[receiving.length];
        for (int i = 0; i < fewer.length; i++) {
            fewer[i] = receives.test(i) ? receiving[i] : Double.NEGATIVE_INFINITY;
        }
        return new ReducedCosts(prices, sending, fewer, laneCharges, used);
    }

    /** Those among some sites that follow each other, which are then numbered from 0. */
    public ReducedCosts among(int first, int sites) {
        if (sites == prices.length) {
            return this;
        }
        int end = first + sites;
        PairList usedHere = new PairList();
        for (int k = 0; k < used.size(); k++) {
            if (first <= Math.min(used.from(k), used.to(k)) && Math.max(used.from(k), used.to(k)) < end) {
                usedHere.add(used.from(k) - first, used.to(k) - first);
            }
        }
        // No search knows the charges on single lanes.
        return new ReducedCosts(
                Arrays.copyOfRange(prices, first, end),
                Arrays.copyOfRange(sending, first, end),
                Arrays.copyOfRange(receiving, first, end),
                Map.of(),
                usedHere);
    }

    /** The same with the prices of sending and receiving times a factor. */
    public ReducedCosts times(double factor) {
        return new ReducedCosts(prices, times(sending, factor), times(receiving, factor), laneCharges, used);
    }

    private static double[] times(double[] prices, double factor) {
        double[] scaled = new double[prices.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = factor * prices[i];
        }
        return scaled;
    }

    /** The senders that are due are searched as if for the first time. */
    public PriceChanges changesSince(ReducedCosts earlier, IntPredicate due) {
        double[] sendingRise = new double[sending.length];
        double[] receivingRise = new double[sending.length];
        for (int i = 0; i < sending.length; i++) {
            sendingRise[i] = sending[i] == earlier.sending[i] ? 0 : sending[i] - earlier.sending[i];
            receivingRise[i] = receiving[i] == earlier.receiving[i] ? 0 : receiving[i] - earlier.receiving[i];
        }
        return new PriceChanges(sendingRise, receivingRise, Math.max(highestPrice(), earlier.highestPrice()), due);
    }

    /** What a unit that leaves the site gives up. */
    public double sending(int site) {
        return sending[site];
    }

    public double highestPrice() {
        double highest = 0;
        for (double price : prices) {
            highest = price > highest ? price : highest;
        }
        return highest;
    }

    public double gain(int from, int to) {
        double gain = receiving[to] - sending[from];
        return laneCharges.isEmpty() ? gain : gain - chargedLanes(from).getOrDefault(to, 0.0);
    }

    /** What a unit gains by coming to a site and leaving it again. Only a rule makes that positive. */
    public double gainOfPassing(int site) {
        return receiving[site] - sending[site];
    }

    /** The charges on single lanes out of a site, by receiver. A {@link LaneSearch} does not know them. */
    public Map<Integer, Double> chargedLanes(int from) {
        return laneCharges.isEmpty() ? Map.of() : laneCharges.getOrDefault(from, Map.of());
    }
}
