package org.palletpool.solvers.internal.dispatch;

import java.util.SplittableRandom;

/** A closed walk over the arcs, and the search for how many pallets to push round it. */
final class Cycle {
    private final ArcLoads loads;
    private final boolean curved;
    private final int[] arcs;

    /** For each arc of the network, how often the pallets run along it, less how often against it. */
    private final int[] direction;

    private final boolean[] listed;

    /** For each of {@link ArcLoads#roomAtClient}, by how much a push of one pallet lessens it. */
    private final int[] handled;

    private int sense;
    private int size;
    private long pallets;
    private double cost;

    Cycle(ArcLoads loads, boolean curved) {
        this.loads = loads;
        this.curved = curved;
        arcs = new int[loads.arcs()];
        listed = new boolean[loads.arcs()];
        direction = new int[loads.arcs()];
        handled = new int[loads.roomAtClient.length];
    }

    /** Starts a walk that goes the way of the pallets, for a sense of 1, or against it, for -1. */
    void clear(int sense) {
        this.sense = sense;
        for (int k = 0; k < size; k++) {
            direction[arcs[k]] = 0;
            listed[arcs[k]] = false;
        }
        size = 0;
    }

    /** Goes on over an arc from one of its ends. An arc may come up twice. */
    void add(int arc, int from) {
        if (!listed[arc]) {
            listed[arc] = true;
            arcs[size++] = arc;
        }
        direction[arc] += loads.tail[arc] == from ? sense : -sense;
    }

    /** What the best of a few promising pushes costs. Infinite if no pallet can go round. */
    double choosePush(SplittableRandom random) {
        cost = Double.POSITIVE_INFINITY;
        long room = ArcLoads.ENDLESS;
        long fewest = 1;
        int kept = 0;
        for (int k = 0; k < size; k++) {
            int arc = arcs[k];
            listed[arc] = direction[arc] != 0;
            if (listed[arc]) {
                arcs[kept++] = arc;
                room = Math.min(room, Math.abs(direction[arc]) > 1 ? 0 : loads.room(arc, direction[arc]));
                fewest = loads.load[arc] == 0 && loads.isLane(arc) ? Math.max(1, loads.lot) : fewest;
            }
        }
        size = kept;
        room = handled.length == 0 ? room : Math.min(room, roomAtClients());
        if (room == 0 || size == 0) {
            return cost;
        }
        long firstBend = room;
        for (int k = 0; k < size; k++) {
            long bend = loads.toNextBend(arcs[k], direction[arcs[k]]);
            firstBend = bend >= fewest ? Math.min(firstBend, bend) : firstBend;
        }
        int someArc = arcs[random.nextInt(size)];
        long someBend = loads.toNextBend(someArc, direction[someArc]);
        consider(firstBend);
        if (room > firstBend && room < ArcLoads.ENDLESS / 2) {
            consider(room);
        }
        if (someBend > firstBend && someBend < room) {
            consider(someBend);
        }
        if (curved) {
            consider(Math.min(room, Math.max(fewest, newtonStep())));
        }
        return cost;
    }

    /** The most pallets that the clients' limits let go round. */
    private long roomAtClients() {
        for (int k = 0; k < size; k++) {
            if (loads.isLane(arcs[k])) {
                handled[loads.tail[arcs[k]]] += direction[arcs[k]];
                handled[loads.root + loads.head[arcs[k]]] += direction[arcs[k]];
            }
        }
        long room = ArcLoads.ENDLESS;
        for (int k = 0; k < size; k++) {
            if (loads.isLane(arcs[k])) {
                room = Math.min(
                        room, Math.min(takeRoom(loads.tail[arcs[k]]), takeRoom(loads.root + loads.head[arcs[k]])));
            }
        }
        return room;
    }

    private long takeRoom(int limit) {
        int more = handled[limit];
        handled[limit] = 0;
        return more > 0 ? Math.max(0, loads.roomAtClient[limit] / more) : ArcLoads.ENDLESS;
    }

    /** Where the cost without trucks would be least, if it kept curving as it does now. */
    private long newtonStep() {
        double first = 0;
        double second = 0;
        for (int k = 0; k < size; k++) {
            first += loads.marginalCost(arcs[k], direction[arcs[k]], 0);
            second += loads.marginalCost(arcs[k], direction[arcs[k]], 1);
        }
        return second > first ? (long) Math.min(Math.ceil(-first / (second - first)), Integer.MAX_VALUE) : 0;
    }

    private void consider(long push) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += loads.costOfAdding(arcs[k], direction[arcs[k]] * push);
        }
        // Between clients on one spot pallets could go round for nothing, and people want the quiet plan.
        if (sum < cost && (sum != 0 || !addsPallets())) {
            cost = sum;
            pallets = push;
        }
    }

    private boolean addsPallets() {
        int lanes = 0;
        for (int k = 0; k < size; k++) {
            lanes += loads.isLane(arcs[k]) ? direction[arcs[k]] : 0;
        }
        return lanes > 0;
    }

    /** Carries out the push that was chosen. */
    void push() {
        for (int k = 0; k < size; k++) {
            loads.add(arcs[k], direction[arcs[k]] * pallets);
        }
    }
}
