package org.palletpool.model.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What columns and rows have in common, in flat arrays: a label and two bounds. */
final class Entries {
    private static final int MOST_INDEXES = 3;
    private static final int WIDTH = 1 + MOST_INDEXES;
    private static final int ABSENT = -1;

    private final List<String> families = new ArrayList<>();
    private final Map<String, Integer> familyNumbers = new HashMap<>();
    private int[] labels = {};
    private double[] bounds = {};
    private int size;

    int size() {
        return size;
    }

    /** Returns the new entry's number. */
    int add(String family, int[] indexes, double lower, double upper) {
        boolean fits = indexes.length <= MOST_INDEXES;
        for (int index : indexes) {
            fits &= index >= 0;
        }
        if (!fits) {
            throw new IllegalArgumentException(Label.of(family, indexes) + " has too many indexes, or a negative one");
        }
        if (!(lower <= upper) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(
                    Label.of(family, indexes) + " has no value between " + lower + " and " + upper);
        }
        if (2 * size == bounds.length) {
            labels = Arrays.copyOf(labels, WIDTH * Program.grown(size));
            bounds = Arrays.copyOf(bounds, 2 * Program.grown(size));
        }
        labels[WIDTH * size] = numberOf(family);
        for (int k = 0; k < MOST_INDEXES; k++) {
            labels[WIDTH * size + 1 + k] = k < indexes.length ? indexes[k] : ABSENT;
        }
        bounds[2 * size] = lower;
        bounds[2 * size + 1] = upper;
        return size++;
    }

    private int numberOf(String family) {
        Integer known = familyNumbers.get(family);
        if (known != null) {
            return known;
        }
        familyNumbers.put(family, families.size());
        families.add(family);
        return families.size() - 1;
    }

    Label label(int entry) {
        int first = WIDTH * Objects.checkIndex(entry, size);
        List<Integer> indexes = new ArrayList<>(MOST_INDEXES);
        for (int k = first + 1; k < first + WIDTH && labels[k] != ABSENT; k++) {
            indexes.add(labels[k]);
        }
        return new Label(families.get(labels[first]), indexes);
    }

    double lower(int entry) {
        return bounds[2 * entry];
    }

    double upper(int entry) {
        return bounds[2 * entry + 1];
    }
}
