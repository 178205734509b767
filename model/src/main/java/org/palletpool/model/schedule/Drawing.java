package org.palletpool.model.schedule;

/**
 * What it takes to draw the same scenarios round a forecast again.
 *
 * @param spread the standard deviation of a draw, as a share of the forecast
 */
public record Drawing(int scenarios, double spread, long seed) {}
