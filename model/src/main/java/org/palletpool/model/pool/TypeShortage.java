package org.palletpool.model.pool;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.palletpool.model.internal.storage.ConversionArcs;

/** The shortage of a pool with conversions: what a maximum flow among its few types leaves of their deficits. */
final class TypeShortage {
    private final long[] left;

    /** What can still be converted from one type to another. */
    private final double[][] room;

    private TypeShortage(long[] totals, PalletTypes types) {
        left = totals.clone();
        room = new double[totals.length][totals.length];
        for (ConversionArcs.Step step : types.arcs().steps()) {
            room[types.typeOf(step.from())][types.typeOf(step.to())] += step.capacity();
        }
    }

    /** Takes the sum of the balances in each type. */
    static long of(long[] totals, PalletTypes types) {
        TypeShortage flow = new TypeShortage(totals, types);
        boolean found = true;
        while (found) {
            found = flow.augments();
        }
        return Arrays.stream(flow.left).map(total -> Math.max(0, -total)).sum();
    }

    /** Along a shortest path from a surplus to a deficit, as Edmonds and Karp do. */
    private boolean augments() {
        int[] before = new int[left.length];
        Arrays.setAll(before, type -> left[type] > 0 ? type : -1);
        Queue<Integer> queue = IntStream.range(0, left.length)
                .filter(type -> left[type] > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!queue.isEmpty()) {
            int type = queue.remove();
            if (left[type] < 0) {
                push(type, before);
                return true;
            }
            for (int next = 0; next < left.length; next++) {
                if (before[next] < 0 && room[type][next] > 0) {
                    before[next] = type;
                    queue.add(next);
                }
            }
        }
        return false;
    }

    private void push(int end, int[] before) {
        long pallets = -left[end];
        int start = end;
        for (; before[start] != start; start = before[start]) {
            pallets = Math.min(pallets, (long) room[before[start]][start]);
        }
        pallets = Math.min(pallets, left[start]);
        for (int type = end; type != start; type = before[type]) {
            room[before[type]][type] -= (double) pallets;
            room[type][before[type]] += (double) pallets;
        }
        left[start] -= pallets;
        left[end] += pallets;
    }
}
