package org.palletpool.model.result;

import org.palletpool.model.internal.Internal;

/**
 * The counts that a backend last reported in a solve.
 *
 * @param rounds how often it looked for better lanes
 * @param lanes the lanes that it worked with
 * @param iterations its own steps, such as simplex pivots
 */
@Internal
public record SearchEffort(int rounds, long lanes, long iterations) {}
