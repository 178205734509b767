package org.palletpool.model.pool;

/**
 * The length of a lane as a distance table gives it.
 *
 * @param distance {@link Pool#CLOSED} if nothing can be shipped on it
 */
public record ListedDistance(String from, String to, double distance) {}
