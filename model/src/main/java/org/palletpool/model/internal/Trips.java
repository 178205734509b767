package org.palletpool.model.internal;

/** A view of some lanes, by the numbers of their clients. */
public interface Trips {
    int size();

    int from(int trip);

    int to(int trip);
}
