package org.palletpool.solvers;

import java.time.Duration;

/**
 * How far a solve has come. Nobody knows beforehand how many rounds it takes.
 *
 * @param round how often the backend has looked for better lanes; 0 while it works out where to start
 * @param lanes the lanes that it is working with
 * @param iterations its own steps, such as simplex pivots
 */
public record Progress(Duration elapsed, int round, long lanes, long iterations) {}
