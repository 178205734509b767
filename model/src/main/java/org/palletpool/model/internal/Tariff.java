package org.palletpool.model.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.problem.Plan;

/** What a pallet gains by a trip: the difference of two prices, less what the added rules charge on the way. */
public final class Tariff {
    private final double[] prices;
    final double[] sending;
    final double[] receiving;
    private final double[] goingShort;
    private final Map<Integer, Map<Integer, Double>> laneCharges;
    private final Trips trips;

    /** Prices alone. */
    public Tariff(double[] prices) {
        this(prices, prices, prices, prices);
    }

    private Tariff(double[] prices, double[] sending, double[] receiving, double[] goingShort) {
        this(prices, sending, receiving, goingShort, new HashMap<>(), new LaneList());
    }

    private Tariff(
            double[] prices,
            double[] sending,
            double[] receiving,
            double[] goingShort,
            Map<Integer, Map<Integer, Double>> laneCharges,
            Trips trips) {
        this.laneCharges = laneCharges;
        this.trips = trips;
        this.prices = prices;
        this.sending = sending;
        this.receiving = receiving;
        this.goingShort = goingShort;
    }

    /** Prices at which no lane pays unless it runs from a sender to a receiver. */
    public static Tariff between(double[] prices, IntPredicate sends, IntPredicate receives) {
        Tariff tariff = new Tariff(prices, prices.clone(), prices.clone(), prices);
        for (int i = 0; i < prices.length; i++) {
            tariff.sending[i] = sends.test(i) ? prices[i] : Double.POSITIVE_INFINITY;
            tariff.receiving[i] = receives.test(i) ? prices[i] : Double.NEGATIVE_INFINITY;
        }
        return tariff;
    }

    /** A plan's prices and multipliers; zeros where it has none. */
    public static Tariff of(Rules rules, Plan plan) {
        double[] prices = new double[plan.pool().size()];
        if (plan.hasPrices()) {
            Arrays.setAll(prices, plan::price);
        }
        if (rules.isEmpty()) {
            return new Tariff(prices).along(plan.lanes());
        }
        Tariff tariff = new Tariff(prices, prices.clone(), prices.clone(), prices.clone());
        double[] charges = rules.reducedCosts(rules.values(plan), plan);
        for (int column = 0; column < charges.length; column++) {
            tariff.charge(rules.program().label(column), charges[column]);
        }
        return tariff;
    }

    /** Names the lanes that are in use at these prices. That only speeds up a {@link LaneSearch}. */
    public Tariff along(Trips used) {
        return new Tariff(prices, sending, receiving, goingShort, laneCharges, used);
    }

    Trips trips() {
        return trips;
    }

    /** This tariff, except that no lane pays unless it starts at one of these senders. */
    public Tariff onlyFrom(IntPredicate sends) {
        double[] fewer = new double[sending.length];
        for (int i = 0; i < fewer.length; i++) {
            fewer[i] = sends.test(i) ? sending[i] : Double.POSITIVE_INFINITY;
        }
        return new Tariff(prices, fewer, receiving, goingShort, laneCharges, trips);
    }

    /** This tariff with the prices of sending and receiving times a factor. */
    public Tariff times(double factor) {
        DoubleUnaryOperator scaled = price -> factor * price;
        return new Tariff(
                prices,
                Arrays.stream(sending).map(scaled).toArray(),
                Arrays.stream(receiving).map(scaled).toArray(),
                goingShort,
                laneCharges,
                trips);
    }

    /** What a pallet that leaves the client gives up. */
    public double sending(int client) {
        return sending[client];
    }

    private void charge(Label label, double charge) {
        List<Integer> clients = label.indexes();
        switch (Link.of(label)) {
            case OUTFLOW -> sending[clients.get(0)] += charge;
            case INFLOW -> receiving[clients.get(0)] -= charge;
            case SHORTFALL -> goingShort[clients.get(0)] -= charge;
            case SHIPMENT ->
                laneCharges
                        .computeIfAbsent(clients.get(0), from -> new HashMap<>())
                        .put(clients.get(1), charge);
            case OWN -> {}
        }
    }

    /** The multipliers of the balance rows. Do not change the array. */
    public double[] prices() {
        return prices;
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

    /** What one more pallet of unmet need gains at a client. */
    public double gainOfGoingShort(int client) {
        return goingShort[client];
    }

    /** The charges on single lanes out of a client, by receiver. A {@link LaneSearch} does not know them. */
    public Map<Integer, Double> chargedLanes(int from) {
        return laneCharges.isEmpty() ? Map.of() : laneCharges.getOrDefault(from, Map.of());
    }
}
