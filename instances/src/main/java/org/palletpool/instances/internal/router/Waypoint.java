package org.palletpool.instances.internal.router;

import org.jspecify.annotations.Nullable;
import org.palletpool.model.pool.Location.LatLon;

/**
 * The point of a matrix's row or column.
 *
 * @param place null if the router does not give it
 * @param snappedKm how far the router says that it moved the point to reach a road
 */
public record Waypoint(@Nullable LatLon place, double snappedKm) {}
