package org.palletpool.model.algebra;

import java.util.Arrays;
import java.util.List;
import org.palletpool.model.internal.Internal;

/** The name of a column or row: its family, and up to three indexes within it, none of them negative. */
public record Label(String family, List<Integer> indexes) {
    public Label {
        indexes = List.copyOf(indexes);
    }

    public static Label of(String family, int... indexes) {
        return new Label(family, Arrays.stream(indexes).boxed().toList());
    }

    /** The {@link #indexes} as an array. */
    @Internal
    public int[] indexArray() {
        return indexes.stream().mapToInt(index -> index).toArray();
    }

    @Override
    public String toString() {
        return indexes.isEmpty() ? family : family + indexes;
    }
}
