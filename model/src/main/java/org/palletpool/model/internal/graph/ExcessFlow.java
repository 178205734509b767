package org.palletpool.model.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A maximum flow from surpluses to deficits among a few nodes, by Edmonds and Karp's shortest paths. */
public final class ExcessFlow {
    private final long[] left;
    private final double[][] room;

    private ExcessFlow(long[] balances, double[][] room) {
        left = balances.clone();
        this.room = room;
    }

    /** What is left of the deficits. It uses up the room from each node to each, which is whole or infinite. */
    public static long deficitLeft(long[] balances, double[][] room) {
        ExcessFlow flow = new ExcessFlow(balances, room);
        boolean found = true;
        while (found) {
            found = flow.augments();
        }
        return Arrays.stream(flow.left).map(total -> Math.max(0, -total)).sum();
    }

    private boolean augments() {
        int[] before = new int[left.length];
        Arrays.setAll(before, node -> left[node] > 0 ? node : -1);
        Queue<Integer> queue = IntStream.range(0, left.length)
                .filter(node -> left[node] > 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            if (left[node] < 0) {
                push(node, before);
                return true;
            }
            for (int next = 0; next < left.length; next++) {
                if (before[next] < 0 && room[node][next] > 0) {
                    before[next] = node;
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
        for (int node = end; node != start; node = before[node]) {
            room[before[node]][node] -= (double) pallets;
            room[node][before[node]] += (double) pallets;
        }
        left[start] -= pallets;
        left[end] += pallets;
    }
}
