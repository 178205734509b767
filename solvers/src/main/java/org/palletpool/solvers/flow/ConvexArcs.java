package org.palletpool.solvers.flow;

import java.util.Arrays;
import org.palletpool.model.internal.Curve;

/**
 * Arcs that cost {@code distance * x + weight * phi(target - x)} for {@code x} pallets, in flat arrays. Loads are whole
 * numbers of a unit, which is a pallet or a power-of-two fraction of one, so they add up exactly.
 */
final class ConvexArcs {
    final double unit;
    int size;
    int[] tail = {};
    int[] head = {};
    long[] load = {};
    long[] capacity = {};
    double[] distance = {};
    private double[] weight = {};
    private double[] target = {};
    private final Curve phi;

    ConvexArcs(Curve phi, double unit) {
        this.phi = phi;
        this.unit = unit;
    }

    /** Adds an empty arc with no bound. */
    int add(int from, int to, double length, double factor, long owed) {
        if (size == tail.length) {
            grow(size + size / 2 + 1024);
        }
        tail[size] = from;
        head[size] = to;
        load[size] = 0;
        capacity[size] = Arcs.UNBOUNDED;
        distance[size] = length;
        weight[size] = factor;
        target[size] = (double) owed;
        return size++;
    }

    void copy(int from, int to) {
        tail[to] = tail[from];
        head[to] = head[from];
        load[to] = load[from];
        capacity[to] = capacity[from];
        distance[to] = distance[from];
        weight[to] = weight[from];
        target[to] = target[from];
    }

    double pallets(int arc) {
        return (double) load[arc] * unit;
    }

    boolean isFree(int arc) {
        return distance[arc] == 0 && weight[arc] == 0;
    }

    /** A negative target mirrors the debt of the opposite arc, which is where that debt counts. */
    double cost(int arc) {
        double penalty = target[arc] < 0 ? phi.change(target[arc], pallets(arc)) : phi.at(target[arc] - pallets(arc));
        return distance[arc] * pallets(arc) + weight[arc] * penalty;
    }

    /** What one more unit costs, per pallet. Infinite if the arc is full. */
    double costOfMore(int arc) {
        return load[arc] == capacity[arc] ? Double.POSITIVE_INFINITY : slopeAbove(arc, load[arc]);
    }

    /** What one unit less costs, per pallet, which is usually a saving. Infinite if the arc is empty. */
    double costOfLess(int arc) {
        return load[arc] == 0 ? Double.POSITIVE_INFINITY : -slopeAbove(arc, load[arc] - 1);
    }

    /** What a pallet costs once there are very many. Infinite if the arc curves for ever, or has a bound. */
    double finalCost(int arc) {
        if (capacity[arc] < Arcs.UNBOUNDED) {
            return Double.POSITIVE_INFINITY;
        }
        return distance[arc] + (weight[arc] == 0 ? 0 : weight[arc] * phi.finalSlope());
    }

    private double slopeAbove(int arc, long units) {
        return distance[arc] + weight[arc] * phi.slopeAbove(((double) units + 0.5) * unit - target[arc]);
    }

    /** The load that does best if each pallet gains this much by the trip. */
    long bestLoad(int arc, double gain) {
        double margin = gain - distance[arc];
        if (weight[arc] == 0) {
            return margin > 0 ? capacity[arc] : 0;
        }
        double best = Math.rint((target[arc] + phi.whereSlopeIs(margin / weight[arc])) / unit);
        return Math.max(0, Math.min(capacity[arc], (long) best));
    }

    /** What the arc loses by not having another load, if each pallet gains this much. */
    double regret(int arc, double gain, long other) {
        double more = (double) (other - load[arc]) * unit;
        return (gain - distance[arc]) * more - weight[arc] * phi.change(target[arc] - pallets(arc), more);
    }

    private void grow(int length) {
        tail = Arrays.copyOf(tail, length);
        head = Arrays.copyOf(head, length);
        load = Arrays.copyOf(load, length);
        capacity = Arrays.copyOf(capacity, length);
        distance = Arrays.copyOf(distance, length);
        weight = Arrays.copyOf(weight, length);
        target = Arrays.copyOf(target, length);
    }
}
