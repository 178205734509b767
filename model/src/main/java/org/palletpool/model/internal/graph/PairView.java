package org.palletpool.model.internal.graph;

/** Some ordered pairs, by position. */
public interface PairView {
    int size();

    int from(int pair);

    int to(int pair);
}
