/** The network simplex. Start at {@code NetworkSimplex}. It knows nodes and arcs, and nothing of pallets. */
@NullMarked
package org.palletpool.solvers.internal.simplex;

import org.jspecify.annotations.NullMarked;
