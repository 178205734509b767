/** Cost scaling on convex arcs. Start at {@code CostScaling}. It knows nodes and arcs, and nothing of pallets. */
@NullMarked
package org.palletpool.solvers.internal.scaling;

import org.jspecify.annotations.NullMarked;
