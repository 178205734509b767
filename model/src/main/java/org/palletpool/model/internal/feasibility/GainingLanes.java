package org.palletpool.model.internal.feasibility;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.palletpool.model.algebra.Label;
import org.palletpool.model.internal.rules.RuleColumn;
import org.palletpool.model.internal.storage.Roads;

/**
 * The open lanes whose load raises a weighted sum of {@link Conditions}. Without distances in that sum, they are found
 * by sorting the senders, and no tree is needed.
 */
public final class GainingLanes {
    /** Returns whether to go on with this receiver. */
    public interface Visitor {
        boolean visit(int from, int to, double gain);
    }

    private final Roads roads;
    private final int clientsPerType;
    private final double[] ofSending;
    private final double[] ofReceiving;

    /** By receiver and sender. */
    private final Map<Integer, Map<Integer, Double>> ofLanes = new HashMap<>();

    /** Those of each type follow each other, the best first. */
    private final int[] senders;

    /** Takes each column's factor in the sum. */
    public GainingLanes(Conditions conditions, double[] factors) {
        roads = conditions.problem().pool().roads();
        ofSending = new double[conditions.problem().pool().size()];
        ofReceiving = new double[ofSending.length];
        clientsPerType = ofSending.length / conditions.problem().pool().types().layers();
        for (int column = 0; column < factors.length; column++) {
            if (factors[column] != 0) {
                add(conditions.program().label(column), factors[column]);
            }
        }
        senders = IntStream.range(0, ofSending.length)
                .boxed()
                .sorted(Comparator.comparingInt(roads::firstOfType).thenComparingDouble(client -> -ofSending[client]))
                .mapToInt(client -> client)
                .toArray();
    }

    private void add(Label column, double factor) {
        List<Integer> clients = column.indexes();
        switch (RuleColumn.of(column)) {
            case OUTFLOW -> ofSending[clients.get(0)] = factor;
            case INFLOW -> ofReceiving[clients.get(0)] = factor;
            case SHIPMENT ->
                ofLanes.computeIfAbsent(clients.get(1), to -> new TreeMap<>()).put(clients.get(0), factor);
            case OWN, SHORTFALL, CONVERSION -> {}
        }
    }

    /** Visits the lanes into a client that gain more than this. Each client starts at another of the senders. */
    public void into(int to, double least, Visitor visitor) {
        Map<Integer, Double> named = ofLanes.getOrDefault(to, Map.of());
        IntPredicate goesOn = from -> {
            double gain = ofSending[from] + ofReceiving[to] + named.getOrDefault(from, 0.0);
            return !(gain > least && roads.isOpen(from, to)) || visitor.visit(from, to, gain);
        };
        boolean going = named.keySet().stream().allMatch(goesOn::test);
        int[] listed = roads.geometry() == null ? roads.partners(to).toArray() : null;
        int count = listed != null ? listed.length : sendersThatGain(to, least);
        for (int k = 0; k < count && going; k++) {
            int turn = (int) ((7919L * to + k) % count);
            int from = listed != null ? listed[turn] : senders[roads.firstOfType(to) + turn];
            going = named.containsKey(from) || goesOn.test(from);
        }
    }

    private int sendersThatGain(int to, double least) {
        int first = roads.firstOfType(to);
        int gaining = first;
        for (int others = first + clientsPerType; gaining < others; ) {
            int middle = (gaining + others) >>> 1;
            if (ofSending[senders[middle]] + ofReceiving[to] > least) {
                gaining = middle + 1;
            } else {
                others = middle;
            }
        }
        return gaining - first;
    }
}
