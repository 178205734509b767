package org.palletpool.model.algebra;

import java.util.Arrays;
import java.util.List;

/** The name of a column or row: its family, and up to three indexes within it, none of them negative. */
public record Label(String family, List<Integer> indexes) {
    public Label {
        indexes = List.copyOf(indexes);
    }

    public static Label of(String family, int... indexes) {
        return new Label(family, Arrays.stream(indexes).boxed().toList());
    }

    @Override
    public String toString() {
        return indexes.isEmpty() ? family : family + indexes;
    }
}
