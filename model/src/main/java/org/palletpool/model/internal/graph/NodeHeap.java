package org.palletpool.model.internal.graph;

import java.util.Arrays;

/** The queue of Dijkstra's algorithm: a binary heap of nodes by their distance. */
public final class NodeHeap {
    /** Infinite for a node that has not been reached. */
    public final double[] distance;

    private final int[] heap;
    private final int[] position;
    private int size;

    public NodeHeap(int nodes) {
        distance = new double[nodes];
        heap = new int[nodes];
        position = new int[nodes];
    }

    public void clear() {
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Takes a distance below the node's last. The node must not have been popped. */
    public void lower(int node, double to) {
        int at = distance[node] == Double.POSITIVE_INFINITY ? size++ : position[node];
        distance[node] = to;
        for (; at > 0 && distance[heap[(at - 1) / 2]] > to; at = (at - 1) / 2) {
            place(heap[(at - 1) / 2], at);
        }
        place(node, at);
    }

    public int pop() {
        int nearest = heap[0];
        int moved = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && distance[heap[child + 1]] < distance[heap[child]] ? 1 : 0;
            if (distance[heap[child]] >= distance[moved]) {
                break;
            }
            place(heap[child], at);
            at = child;
        }
        place(moved, at);
        return nearest;
    }

    private void place(int node, int at) {
        heap[at] = node;
        position[node] = at;
    }
}
