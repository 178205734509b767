package org.palletpool.model.internal.schedule;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;

/**
 * A flow's loads, cut into parts that each move in one wave. A node sends only what it held when the wave began.
 *
 * <p>A node serves its arcs in their {@link SendingOrder}, each whole as soon as it can. It splits a load only on a
 * cycle, and only if nothing is on its way to it. A wave visits just the nodes that the last one reached, and an arc
 * has a bounded number of parts, so the time is that of sorting the arcs. Only cycles that run out of parts cost
 * more: their length, once for each.
 */
public final class WaveSchedule {
    /** The most waves in which one arc is used. Without a limit, one pallet could lap a cycle 10^15 times. */
    public static final int MOST_PARTS = 50;

    /** As much as the verifier lets a row be missed. */
    static final double ROUNDING = 1e-6;

    private final Pairs arcs;
    private final int[] component;
    private final boolean[] isSupplied;

    // Each arc's parts are a linked list, the latest first.
    private final int[] lastPart;
    private int[] earlierPart;
    private int[] waveOfPart;
    private double[] loadOfPart;
    private int parts;
    private int waves;

    /** Takes each arc's load, and what each node holds at the start. */
    public WaveSchedule(Pairs arcs, double[] loads, double[] stock) {
        this.arcs = arcs;
        component = StrongComponents.of(stock.length, arcs);
        isSupplied = new boolean[stock.length];
        for (int node = 0; node < stock.length; node++) {
            isSupplied[component[node]] |= stock[node] > ROUNDING;
        }
        for (int arc = 0; arc < loads.length; arc++) {
            isSupplied[component[arcs.second(arc)]] |= !isOnCycle(arc) && loads[arc] > ROUNDING;
        }
        lastPart = new int[loads.length];
        Arrays.fill(lastPart, -1);
        earlierPart = new int[loads.length];
        waveOfPart = new int[loads.length];
        loadOfPart = new double[loads.length];
        new Run(loads, stock).toTheEnd();
    }

    public int waves() {
        return waves;
    }

    /** The arc's latest part. Every arc has one. */
    public int lastPart(int arc) {
        return lastPart[arc];
    }

    /** The same arc's part before this one, or -1. */
    public int earlierPart(int part) {
        return earlierPart[part];
    }

    /** From 1, or 0 for a part that never moves. */
    public int wave(int part) {
        return waveOfPart[part];
    }

    public double load(int part) {
        return loadOfPart[part];
    }

    /** The node that stands for all those that share a cycle with this one. */
    public int component(int node) {
        return component[node];
    }

    /** Whether any pallet starts in the node's component, or enters it. */
    public boolean isSupplied(int node) {
        return isSupplied[component[node]];
    }

    private boolean isOnCycle(int arc) {
        return component[arcs.first(arc)] == component[arcs.second(arc)];
    }

    private void addPart(int arc, int wave, double load) {
        if (parts == waveOfPart.length) {
            int room = parts + parts / 2 + 1;
            earlierPart = Arrays.copyOf(earlierPart, room);
            waveOfPart = Arrays.copyOf(waveOfPart, room);
            loadOfPart = Arrays.copyOf(loadOfPart, room);
        }
        earlierPart[parts] = lastPart[arc];
        waveOfPart[parts] = wave;
        loadOfPart[parts] = load;
        lastPart[arc] = parts++;
        waves = Math.max(waves, wave);
    }

    /** The state while the waves run. */
    private final class Run {
        private final double[] left;
        private final double[] held;
        private final double[] arriving;
        private final int[] order;
        private final int[] next;
        private final int[] awaitedArcs;
        private final int[] closingArcs;
        private final int[] splits;
        private final boolean[] isDone;
        private final boolean[] isReached;
        private final int[] reached;
        private int reachedCount;

        Run(double[] loads, double[] stock) {
            int nodes = stock.length;
            left = loads.clone();
            held = stock.clone();
            arriving = new double[nodes];
            order = SendingOrder.of(arcs, loads, stock, component);
            next = new int[nodes];
            awaitedArcs = new int[nodes];
            closingArcs = new int[nodes];
            splits = new int[nodes];
            isDone = new boolean[loads.length];
            isReached = new boolean[nodes];
            reached = new int[nodes];
            for (int node = 0; node < nodes; node++) {
                next[node] = arcs.start(node);
            }
            for (int arc = 0; arc < loads.length; arc++) {
                awaitedArcs[arcs.second(arc)]++;
            }
        }

        void toTheEnd() {
            for (int arc = 0; arc < left.length; arc++) {
                if (isOnCycle(arc) && !isSupplied(arcs.first(arc)) && left[arc] > ROUNDING) {
                    strand(arc, 0);
                }
            }
            if (!runWaves()) {
                // Giving up the laps that remain frees the pallets for those who wait beyond the cycles.
                double[] withoutCycles = CycleRemoval.apply(held.length, arcs, left);
                for (int arc = 0; arc < left.length; arc++) {
                    if (withoutCycles[arc] < left[arc]) {
                        strand(arc, withoutCycles[arc] > ROUNDING ? withoutCycles[arc] : 0);
                    }
                }
                runWaves();
            }
        }

        private void strand(int arc, double rest) {
            addPart(arc, 0, left[arc] - rest);
            left[arc] = rest;
            if (rest == 0) {
                isDone[arc] = true;
                awaitedArcs[arcs.second(arc)]--;
            }
        }

        /** Runs until nothing moves, and says whether all has. */
        private boolean runWaves() {
            int[] senders = new int[held.length];
            for (int node = 0; node < senders.length; node++) {
                senders[node] = node;
            }
            int count = senders.length;
            while (count > 0) {
                int wave = waves + 1;
                for (int k = 0; k < count; k++) {
                    sendWholeLoads(senders[k], wave);
                }
                for (int k = 0; k < count; k++) {
                    sendPart(senders[k], wave);
                }
                count = reachedCount;
                reachedCount = 0;
                for (int k = 0; k < count; k++) {
                    senders[k] = reached[k];
                    unload(reached[k]);
                }
            }
            return Arrays.stream(awaitedArcs).allMatch(awaited -> awaited == 0);
        }

        private void sendWholeLoads(int node, int wave) {
            for (; next[node] < arcs.start(node + 1); next[node]++) {
                int arc = order[next[node]];
                if (!isDone[arc]) {
                    // Once all has arrived, what still lacks is rounding, or a fault that the verifier names.
                    if (left[arc] > Math.max(0, held[node]) + ROUNDING && awaitedArcs[node] > 0) {
                        return;
                    }
                    send(arc, wave, left[arc]);
                    isDone[arc] = true;
                    closingArcs[arcs.second(arc)]++;
                }
                splits[node] = 0;
            }
        }

        private void sendPart(int node, int wave) {
            if (next[node] < arcs.start(node + 1) && !isReached[node] && held[node] > ROUNDING) {
                int arc = order[next[node]];
                if (isOnCycle(arc) && splits[node] < MOST_PARTS - 1) {
                    splits[node]++;
                    send(arc, wave, held[node]);
                }
            }
        }

        private void send(int arc, int wave, double load) {
            int to = arcs.second(arc);
            addPart(arc, wave, load);
            left[arc] -= load;
            held[arcs.first(arc)] -= load;
            arriving[to] += load;
            if (!isReached[to]) {
                isReached[to] = true;
                reached[reachedCount++] = to;
            }
        }

        private void unload(int node) {
            held[node] += arriving[node];
            arriving[node] = 0;
            awaitedArcs[node] -= closingArcs[node];
            closingArcs[node] = 0;
            isReached[node] = false;
        }
    }
}
