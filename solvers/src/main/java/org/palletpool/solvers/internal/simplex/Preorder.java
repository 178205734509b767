package org.palletpool.solvers.internal.simplex;

/** The nodes of the spanning tree in depth-first order, as a ring, so that every subtree is one stretch of it. */
final class Preorder {
    final int[] next;
    final int[] previous;

    /** The last node of each subtree. */
    final int[] last;

    private final int[] parent;

    Preorder(int[] parent) {
        this.parent = parent;
        next = new int[parent.length];
        previous = new int[parent.length];
        last = new int[parent.length];
    }

    /** Takes all nodes but the root, which is the highest, each after its parent. */
    void arrange(int[] topDown) {
        int root = parent.length - 1;
        link(root, root);
        last[root] = root;
        for (int node : topDown) {
            link(node, next[parent[node]]);
            link(parent[node], node);
            last[node] = node;
        }
        for (int k = topDown.length - 1; k >= 0; k--) {
            last[parent[topDown[k]]] = last[topDown[k]];
        }
    }

    /**
     * Moves the subtree of {@code stem[top]} below a new parent, to hang from {@code stem[0]}. The parents must still
     * be the old ones.
     */
    void move(int[] stem, int top, int newParent) {
        cutOut(stem[top]);
        int end = turnOver(stem, top);
        link(end, next[newParent]);
        link(newParent, stem[0]);
        replaceLast(newParent, newParent, end);
    }

    private void cutOut(int node) {
        link(previous[node], next[last[node]]);
        replaceLast(parent[node], last[node], previous[node]);
    }

    /** Lines up each stem node, with its descendants off the stem, behind its former child. Returns the last node. */
    private int turnOver(int[] stem, int top) {
        int end = last[stem[0]];
        int afterChild = next[end];
        int beforeChild = previous[stem[0]];
        for (int k = 1; k <= top; k++) {
            int node = stem[k];
            int beforeNode = previous[node];
            link(end, node);
            end = beforeChild;
            if (last[node] != last[stem[k - 1]]) {
                link(end, afterChild);
                end = last[node];
                afterChild = next[end];
            }
            beforeChild = beforeNode;
        }
        for (int k = 0; k <= top; k++) {
            last[stem[k]] = end;
        }
        return end;
    }

    private void replaceLast(int lowest, int oldLast, int newLast) {
        for (int node = lowest; node != SpanningTree.NONE && last[node] == oldLast; node = parent[node]) {
            last[node] = newLast;
        }
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
