package org.palletpool.model.internal.geometry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A balanced tree of boxes round places. Box 1 holds them all, box {@code b} splits into {@code 2b} and {@code 2b + 1},
 * and each box is a run of {@link #order}. Its maker {@link #split splits} them from the top, and then {@link #close
 * closes} the tree.
 */
final class BoxTree {
    final int firstLeaf;
    final int[] begin;
    final int[] end;
    final int[] order;

    /** Where each place stands in the order, and in which box. */
    final int[] rank;

    final int[] leaf;

    BoxTree(int places, int mostInALeaf) {
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * ((places + mostInALeaf - 1) / mostInALeaf) - 1));
        begin = new int[count()];
        end = new int[count()];
        end[1] = places;
        order = new int[places];
        Arrays.setAll(order, place -> place);
        rank = new int[places];
        leaf = new int[places];
    }

    /** One more than the number of the last box. */
    int count() {
        return 2 * firstLeaf;
    }

    /** Halves a box by its places' keys. */
    void split(int box, double[] key) {
        int middle = (begin[box] + end[box]) >>> 1;
        select(key, begin[box], end[box] - 1, middle);
        begin[2 * box] = begin[box];
        end[2 * box] = middle;
        begin[2 * box + 1] = middle;
        end[2 * box + 1] = end[box];
    }

    /** From now on, the places go by these numbers. */
    void close(IntUnaryOperator renumbered) {
        for (int box = firstLeaf; box < count(); box++) {
            enter(box, renumbered);
        }
    }

    private void enter(int box, IntUnaryOperator renumbered) {
        for (int position = begin[box]; position < end[box]; position++) {
            int place = renumbered.applyAsInt(order[position]);
            order[position] = place;
            rank[place] = position;
            leaf[place] = box;
        }
    }

    /** For each box, the highest of its places' values. */
    double[] highest(double[] valueAt) {
        double[] highest = new double[count()];
        for (int box = count() - 1; box >= 1; box--) {
            highest[box] =
                    box >= firstLeaf ? highestIn(box, valueAt) : Math.max(highest[2 * box], highest[2 * box + 1]);
        }
        return highest;
    }

    private double highestIn(int box, double[] valueAt) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int k = begin[box]; k < end[box]; k++) {
            highest = valueAt[order[k]] > highest ? valueAt[order[k]] : highest;
        }
        return highest;
    }

    /** Hoare's quickselect. It stops at equal keys, so clients on one spot split evenly. */
    private void select(double[] key, int low, int high, int wanted) {
        while (low < high) {
            // A scrambled pivot, so that no natural order of the input is a worst case.
            long scrambled = (low * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL) >>> 33;
            double pivot = key[order[low + (int) (scrambled % (high - low + 1))]];
            int left = low;
            int right = high;
            while (left <= right) {
                while (key[order[left]] < pivot) {
                    left++;
                }
                while (key[order[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            low = right < wanted ? left : low;
            high = wanted < left ? right : high;
        }
    }
}
