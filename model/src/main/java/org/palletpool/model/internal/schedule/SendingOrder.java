package org.palletpool.model.internal.schedule;

import java.util.Arrays;
import org.palletpool.model.internal.graph.Pairs;

/**
 * The order in which each node serves its arcs, so that no cycle loses its last pallet before it is done.
 *
 * <p>Arcs within a component come first. The last of them leads towards a node where pallets stay or leave the
 * component. These last exits form a forest, which is what lets a walk use every arc of an Eulerian graph (van
 * Aardenne-Ehrenfest and de Bruijn). Otherwise small loads come first, so that many arcs are served early.
 */
final class SendingOrder {
    private static final int POSITION_BITS = 29;
    private static final int RANK_SHIFT = 60;

    private SendingOrder() {}

    /** The arcs' numbers, each node's in the range that it has in {@code arcs}. */
    static int[] of(Pairs arcs, double[] loads, double[] stock, int[] component) {
        int[] lastExit = lastExits(arcs, loads, stock, component);
        long[] keys = new long[loads.length];
        int[] order = new int[loads.length];
        for (int node = 0; node < stock.length; node++) {
            int start = arcs.start(node);
            int end = arcs.start(node + 1);
            for (int arc = start; arc < end; arc++) {
                long rank = component[arcs.second(arc)] != component[node] ? 2 : arc == lastExit[node] ? 1 : 0;
                long size = Float.floatToIntBits((float) Math.abs(loads[arc]));
                keys[arc] = (rank << RANK_SHIFT) | (size << POSITION_BITS) | (arc - start);
            }
            Arrays.sort(keys, start, end);
            for (int k = start; k < end; k++) {
                order[k] = start + (int) (keys[k] & ((1 << POSITION_BITS) - 1));
            }
        }
        return order;
    }

    /** A breadth-first search against the arcs. A node that needs no last exit has -1. */
    private static int[] lastExits(Pairs arcs, double[] loads, double[] stock, int[] component) {
        int nodes = stock.length;
        double[] kept = stock.clone();
        boolean[] reached = new boolean[nodes];
        int[] firstIn = new int[nodes];
        int[] nextIn = new int[loads.length];
        Arrays.fill(firstIn, -1);
        for (int arc = 0; arc < loads.length; arc++) {
            int from = arcs.first(arc);
            int to = arcs.second(arc);
            kept[to] += loads[arc];
            if (component[from] == component[to]) {
                kept[from] -= loads[arc];
                nextIn[arc] = firstIn[to];
                firstIn[to] = arc;
            }
        }
        int[] queue = new int[nodes];
        int size = 0;
        for (int node = 0; node < nodes; node++) {
            if (kept[node] > WaveSchedule.ROUNDING) {
                reached[node] = true;
                queue[size++] = node;
            }
        }
        int[] lastExit = new int[nodes];
        Arrays.fill(lastExit, -1);
        for (int k = 0; k < size; k++) {
            for (int arc = firstIn[queue[k]]; arc >= 0; arc = nextIn[arc]) {
                int from = arcs.first(arc);
                if (!reached[from]) {
                    reached[from] = true;
                    lastExit[from] = arc;
                    queue[size++] = from;
                }
            }
        }
        return lastExit;
    }
}
